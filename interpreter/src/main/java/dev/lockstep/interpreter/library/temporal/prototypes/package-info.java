/** The prototypes of the eight types. They read the arguments, and leave the rest to the types. */
package dev.lockstep.interpreter.library.temporal.prototypes;
