package dev.lockstep.interpreter.machine.node;

import dev.lockstep.interpreter.value.Bool;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Stuck;

/**
 * A compiled term. A break or a suspension travels outwards as a {@link Jump} in place of a value.
 * Only the nodes of control flow look for one, so any other gets operands that cannot jump.
 */
public abstract class Node {
  private boolean mayJump;
  private int lastPoint = -1;

  public abstract Value run(Value[] frame);

  /** Like {@link #run}, for a node that must give a boolean. */
  public boolean test(Value[] frame) {
    return Stuck.unless(Bool.class, run(frame)).value();
  }

  /** Goes back in to the suspension with this number, which gives {@code sent}, and runs on. */
  Value resume(Value[] frame, int point, Value sent) {
    throw new Stuck("resumed a term that did not suspend");
  }

  public final boolean mayJump() {
    return mayJump;
  }

  /** Suspensions are numbered in order, so the first part that reaches a number holds it. */
  final boolean reaches(int point) {
    return lastPoint >= point;
  }

  final void noteParts(Node... parts) {
    for (Node part : parts) {
      mayJump |= part.mayJump;
      lastPoint = Math.max(lastPoint, part.lastPoint);
    }
  }

  final void noteJump(int point) {
    mayJump = true;
    lastPoint = point;
  }

  /** Runs a node. Most operands are local variables, and this reads those with no virtual call. */
  public static Value valueOf(Node operand, Value[] frame) {
    if (operand instanceof Location.InFrame local) {
      return local.run(frame);
    }
    return operand instanceof Constant constant ? constant.value() : operand.run(frame);
  }

  public static Value[] runAll(Node[] nodes, Value[] frame) {
    var values = new Value[nodes.length];
    for (int index = 0; index < values.length; index++) {
      values[index] = valueOf(nodes[index], frame);
    }
    return values;
  }
}
