package dev.lockstep.interpreter.machine.node;

import dev.lockstep.interpreter.runtime.Thrown;
import dev.lockstep.interpreter.value.Value;

/** {@code try-catch} */
public final class TryCatchNode extends Node {
  private final Node body;
  private final Location.InFrame exception;
  private final Node handler;

  public TryCatchNode(Node body, Location.InFrame exception, Node handler) {
    this.body = body;
    this.exception = exception;
    this.handler = handler;
    noteParts(body, handler);
  }

  @Override
  public Value run(Value[] frame) {
    try {
      return body.run(frame);
    } catch (Thrown thrown) {
      return handle(frame, thrown);
    }
  }

  @Override
  Value resume(Value[] frame, int point, Value sent) {
    if (!body.reaches(point)) {
      return handler.resume(frame, point, sent);
    }
    try {
      return body.resume(frame, point, sent);
    } catch (Thrown thrown) {
      return handle(frame, thrown);
    }
  }

  private Value handle(Value[] frame, Thrown thrown) {
    exception.bind(frame, thrown.value());
    return handler.run(frame);
  }
}
