/** The protocol between coordinator and worker, and the workers that run on a JVM. */
package dev.lockstep.harness.worker;
