/** Puts the built-in corpora on disk: fetches, checks and caches them. */
package dev.lockstep.harness.corpus.store;
