/** Runs a corpus on one engine from a build, with one TestNG or JUnit case for each file. */
package dev.lockstep.harness.testing;
