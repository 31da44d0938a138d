package dev.lockstep.interpreter.machine.node;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.runtime.Agent;
import dev.lockstep.interpreter.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes that pass jumps on, and that a coroutine can be resumed inside. */
public final class ControlNodes {
  private ControlNodes() {}

  /**
   * A node that does one thing with the result of its one part. Each kind has its own {@code run},
   * so that the JIT knows which {@code finish} it calls.
   */
  private abstract static class After extends Node {
    final Node part;

    After(Node part) {
      this.part = part;
      noteParts(part);
    }

    abstract Value finish(Value[] frame, Value result);

    @Override
    final Value resume(Value[] frame, int point, Value sent) {
      return finish(frame, part.resume(frame, point, sent));
    }
  }

  public static Node bind(Location.InFrame variable, Node value) {
    return new After(value) {
      @Override
      public Value run(Value[] frame) {
        return finish(frame, valueOf(part, frame));
      }

      @Override
      Value finish(Value[] frame, Value result) {
        if (!(result instanceof Jump)) {
          variable.bind(frame, result);
        }
        return result;
      }
    };
  }

  public static Node assign(Location variable, Node value) {
    return new After(value) {
      @Override
      public Value run(Value[] frame) {
        return finish(frame, valueOf(part, frame));
      }

      @Override
      Value finish(Value[] frame, Value result) {
        if (!(result instanceof Jump)) {
          variable.write(frame, result);
        }
        return result;
      }
    };
  }

  public static Node label(int number, Node body) {
    return new After(body) {
      @Override
      public Value run(Value[] frame) {
        return finish(frame, part.run(frame));
      }

      @Override
      Value finish(Value[] frame, Value result) {
        return result instanceof Jump jump && jump.target == number ? jump.value : result;
      }
    };
  }

  public static Node loop(Agent agent, Node body) {
    return new After(body) {
      @Override
      public Value run(Value[] frame) {
        return finish(frame, part.run(frame));
      }

      @Override
      Value finish(Value[] frame, Value firstResult) {
        Value result = firstResult;
        while (!(result instanceof Jump)) {
          agent.step();
          result = part.run(frame);
        }
        return result;
      }
    };
  }

  /** A break to the label with a negative number, or the suspension with any other. */
  public static Node jump(int target, Node value) {
    return new JumpNode(target, value);
  }

  public static Node sequence(List<Node> steps) {
    if (steps.size() == 1) {
      return steps.getFirst();
    }
    var flat = new ArrayList<Node>();
    for (Node step : steps) {
      flat.addAll(step instanceof SequenceNode inner ? List.of(inner.steps) : List.of(step));
    }
    return new SequenceNode(flat.toArray(new Node[0]));
  }

  public static Node branch(Node test, Node then, Node otherwise) {
    return new BranchNode(test, then, otherwise);
  }

  private static final class JumpNode extends Node {
    private final int target;
    private final Node value;

    JumpNode(int target, Node value) {
      this.target = target;
      this.value = value;
      noteJump(Math.max(target, -1));
    }

    @Override
    public Value run(Value[] frame) {
      return new Jump(target, value.run(frame));
    }

    @Override
    Value resume(Value[] frame, int point, Value sent) {
      return sent;
    }
  }

  private static final class SequenceNode extends Node {
    private final Node[] steps;

    /** The indices of the steps that hold a suspension. */
    private final int[] suspending;

    SequenceNode(Node[] steps) {
      this.steps = steps;
      noteParts(steps);
      suspending =
          reaches(0)
              ? IntStream.range(0, steps.length).filter(i -> steps[i].reaches(0)).toArray()
              : new int[0];
    }

    @Override
    public Value run(Value[] frame) {
      return runFrom(0, UNDEFINED, frame);
    }

    @Override
    Value resume(Value[] frame, int point, Value sent) {
      int index = holderOf(point);
      return runFrom(index + 1, steps[index].resume(frame, point, sent), frame);
    }

    /** By bisection, since a long generator would otherwise pass all its steps at each turn. */
    private int holderOf(int point) {
      int low = 0;
      int high = suspending.length - 1;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (steps[suspending[middle]].reaches(point)) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return suspending[low];
    }

    private Value runFrom(int start, Value previous, Value[] frame) {
      Value result = previous;
      for (int index = start; index < steps.length && !(result instanceof Jump); index++) {
        result = steps[index].run(frame);
      }
      return result;
    }
  }

  private static final class BranchNode extends Node {
    private final Node test;
    private final Node then;
    private final Node otherwise;

    BranchNode(Node test, Node then, Node otherwise) {
      this.test = test;
      this.then = then;
      this.otherwise = otherwise;
      noteParts(then, otherwise);
    }

    @Override
    public Value run(Value[] frame) {
      return test.test(frame) ? valueOf(then, frame) : valueOf(otherwise, frame);
    }

    @Override
    public boolean test(Value[] frame) {
      return test.test(frame) ? then.test(frame) : otherwise.test(frame);
    }

    @Override
    Value resume(Value[] frame, int point, Value sent) {
      return (then.reaches(point) ? then : otherwise).resume(frame, point, sent);
    }
  }
}
