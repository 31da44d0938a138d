package dev.lockstep.interpreter.machine.node;

import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Closure;

/** Code, with the values or cells of its free variables. */
public final class CompiledClosure extends Closure {
  final Value[] captured;
  private final Code code;

  public CompiledClosure(Code code, Value... captured) {
    this.code = code;
    this.captured = captured;
  }

  @Override
  public Value apply(Value... arguments) {
    Code.Compiled body = code.compiled();
    Value[] frame = newFrame(body, arguments.length);
    System.arraycopy(arguments, 0, frame, 1, arguments.length);
    return body.run(frame);
  }

  @Override
  public Value apply(Value callee, Value receiver, Value newTarget, Value arguments) {
    Code.Compiled body = code.compiled();
    Value[] frame = newFrame(body, 4);
    frame[1] = callee;
    frame[2] = receiver;
    frame[3] = newTarget;
    frame[4] = arguments;
    return body.run(frame);
  }

  /** Evaluates the operands straight into the new frame. */
  Value applyTo(Node[] operands, Value[] callerFrame) {
    Code.Compiled body = code.compiled();
    Value[] frame = newFrame(body, operands.length);
    for (int index = 0; index < operands.length; index++) {
      frame[index + 1] = Node.valueOf(operands[index], callerFrame);
    }
    return body.run(frame);
  }

  Code.Compiled body() {
    return code.compiled();
  }

  Value[] newFrame(Code.Compiled body, int argumentCount) {
    requireArity(body.parameters.length, argumentCount);
    var frame = new Value[body.frameSize];
    frame[Code.CLOSURE_SLOT] = this;
    return frame;
  }
}
