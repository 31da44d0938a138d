package dev.lockstep.interpreter.machine.node;

import dev.lockstep.interpreter.runtime.Thrown;
import dev.lockstep.interpreter.value.SpecValue;
import dev.lockstep.interpreter.value.Value;

/** {@code try-finally}. How the body ended waits in a slot, since the finalizer may suspend. */
public final class TryFinallyNode extends Node {
  private static final class Interrupted extends SpecValue {
    private final Thrown thrown;

    Interrupted(Thrown thrown) {
      this.thrown = thrown;
    }
  }

  private final Node body;
  private final int outcomeSlot;
  private final Node finalizer;

  public TryFinallyNode(Node body, Location.InFrame outcome, Node finalizer) {
    this.body = body;
    this.outcomeSlot = outcome.slot;
    this.finalizer = finalizer;
    noteParts(body, finalizer);
  }

  @Override
  public Value run(Value[] frame) {
    Value outcome;
    try {
      outcome = body.run(frame);
    } catch (Thrown thrown) {
      outcome = new Interrupted(thrown);
    }
    return afterBody(frame, outcome);
  }

  @Override
  Value resume(Value[] frame, int point, Value sent) {
    if (!body.reaches(point)) {
      return afterFinalizer(frame, finalizer.resume(frame, point, sent));
    }
    Value outcome;
    try {
      outcome = body.resume(frame, point, sent);
    } catch (Thrown thrown) {
      outcome = new Interrupted(thrown);
    }
    return afterBody(frame, outcome);
  }

  private Value afterBody(Value[] frame, Value outcome) {
    if (outcome instanceof Jump jump && jump.isSuspension()) {
      return outcome;
    }
    frame[outcomeSlot] = outcome;
    return afterFinalizer(frame, finalizer.run(frame));
  }

  private Value afterFinalizer(Value[] frame, Value result) {
    if (result instanceof Jump) {
      return result;
    }
    if (frame[outcomeSlot] instanceof Interrupted interrupted) {
      throw interrupted.thrown;
    }
    return frame[outcomeSlot];
  }
}
