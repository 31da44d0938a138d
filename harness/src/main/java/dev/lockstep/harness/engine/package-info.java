/** What an engine is asked to run, and what came of it. */
package dev.lockstep.harness.engine;
