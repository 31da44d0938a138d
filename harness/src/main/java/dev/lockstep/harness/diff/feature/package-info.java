/**
 * Works out what a test uses, probes what an engine has, and says when the gap explains a failure.
 */
package dev.lockstep.harness.diff.feature;
