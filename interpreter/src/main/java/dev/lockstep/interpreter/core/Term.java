package dev.lockstep.interpreter.core;

import dev.lockstep.interpreter.primitive.Primitive;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.value.Value;
import java.util.List;

/** A term of the core. Terms are immutable, and threads share them. */
public sealed interface Term {
  /** A form that evaluates all of its operands, from left to right, before it acts. */
  sealed interface Strict extends Term {
    List<Term> operands();
  }

  record Binding(String name, Term value) {}

  /** A primitive value, a well-known symbol, or {@code uninitialized}. */
  record Literal(Value value) implements Term {}

  /** An intrinsic object of the current realm. */
  record IntrinsicOf(Intrinsic intrinsic) implements Term {}

  record Variable(String name) implements Term {}

  /** The location of a variable, as a value. */
  record CellOf(String name) implements Term {}

  /** Gives each name a new location, in order. A value sees the names before it. */
  record Let(List<Binding> bindings, Term body) implements Term {}

  /** Like {@link Let}, but each value is a cell, which becomes the name's location. */
  record Alias(List<Binding> bindings, Term body) implements Term {}

  /** Has the value of its last term, and at least one term. */
  record Sequence(List<Term> terms) implements Term {}

  /** The test must give a boolean. */
  record If(Term test, Term then, Term otherwise) implements Term {}

  /** Repeats until a break or a throw leaves it. */
  record Loop(Term body) implements Term {}

  /** A break cannot leave a lambda or a coroutine. */
  record Label(String name, Term body) implements Term {}

  record TryCatch(Term body, String name, Term handler) implements Term {}

  /** The finalizer runs after a value, a throw or a break, but not on a suspension. */
  record TryFinally(Term body, Term finalizer) implements Term {}

  record Lambda(List<String> parameters, Term body) implements Term {}

  /** Makes a coroutine, whose body starts at the first {@link Resume}. */
  record NewCoroutine(Term body) implements Term {}

  /** Marks where in the source a term comes from. */
  record At(int line, int column, Term body) implements Term {}

  /** Runs a coroutine to its end, and suspends the enclosing one whenever it suspends. */
  record Delegate(Term coroutine) implements Term {
    /** Its meaning, in the other forms. */
    public Term expansion() {
      return DerivedForms.delegation(coroutine);
    }
  }

  /** Has the value that it assigns. */
  record Assign(String name, Term value) implements Strict {
    @Override
    public List<Term> operands() {
      return List.of(value);
    }
  }

  record Break(String label, Term value) implements Strict {
    @Override
    public List<Term> operands() {
      return List.of(value);
    }
  }

  record Throw(Term value) implements Strict {
    @Override
    public List<Term> operands() {
      return List.of(value);
    }
  }

  /** Stops the enclosing coroutine with a value, and has the value that it is resumed with. */
  record Suspend(Term value) implements Strict {
    @Override
    public List<Term> operands() {
      return List.of(value);
    }
  }

  /** Has the value that the coroutine next suspends or ends with. It runs in its own realm. */
  record Resume(Term coroutine, Term value) implements Strict {
    @Override
    public List<Term> operands() {
      return List.of(coroutine, value);
    }
  }

  /** The first operand is the closure, and the others are its arguments. */
  record Apply(List<Term> operands) implements Strict {}

  /** Applies a definition of the prelude. */
  record Operation(String name, List<Term> operands) implements Strict {}

  record PrimitiveCall(Primitive primitive, List<Term> operands) implements Strict {}

  /**
   * Calls a JavaScript function, in its realm and one level deeper. Only a script function takes a
   * new target other than undefined.
   */
  record Invoke(Term callee, Term receiver, Term newTarget, Term arguments) implements Strict {
    @Override
    public List<Term> operands() {
      return List.of(callee, receiver, newTarget, arguments);
    }
  }

  /** As a function's result, replaces that function's activation by a call. */
  record TailCall(Term callee, Term receiver, Term arguments) implements Strict {
    @Override
    public List<Term> operands() {
      return List.of(callee, receiver, arguments);
    }
  }

  record NewRecord(List<String> fields, List<Term> operands) implements Strict {}

  record Field(Term record, String name) implements Strict {
    @Override
    public List<Term> operands() {
      return List.of(record);
    }
  }

  /** Has the value that it stores. */
  record SetField(Term record, String name, Term value) implements Strict {
    @Override
    public List<Term> operands() {
      return List.of(record, value);
    }
  }
}
