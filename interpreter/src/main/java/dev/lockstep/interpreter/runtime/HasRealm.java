package dev.lockstep.interpreter.runtime;

/** A function object, for sec-getfunctionrealm. */
public interface HasRealm {
  Realm functionRealm();
}
