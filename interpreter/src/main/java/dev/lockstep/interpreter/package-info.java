/**
 * The reference semantics as a library. This package is the public API; the packages below it are
 * the stages of the implementation and may change in any release.
 */
package dev.lockstep.interpreter;
