/** The static checks behind {@code sandbox} and {@code subset}. No public API. */
package dev.lockstep.interpreter.check;
