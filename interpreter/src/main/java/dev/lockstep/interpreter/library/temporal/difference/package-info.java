/** The duration between two points in time, and its rounding in units whose length varies. */
package dev.lockstep.interpreter.library.temporal.difference;
