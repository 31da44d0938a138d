/** What the desugaring knows about names before a program runs. */
package dev.lockstep.interpreter.desugar.scope;
