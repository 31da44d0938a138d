/** Runs tests on the reference and on real engines, and says who is wrong and why. */
package dev.lockstep.harness;
