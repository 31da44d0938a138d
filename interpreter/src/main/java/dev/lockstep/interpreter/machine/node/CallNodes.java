package dev.lockstep.interpreter.machine.node;

import dev.lockstep.interpreter.object.PendingCall;
import dev.lockstep.interpreter.object.ScriptFunction;
import dev.lockstep.interpreter.runtime.Agent;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Closure;
import dev.lockstep.interpreter.value.spec.ListValue;
import dev.lockstep.interpreter.value.spec.Stuck;
import java.util.Arrays;

/** The nodes that make and run closures and coroutines. */
public final class CallNodes {
  private CallNodes() {}

  public static Node closure(Code code, Location[] free) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        var captured = new Value[free.length];
        for (int index = 0; index < captured.length; index++) {
          captured[index] = free[index].content(frame);
        }
        return new CompiledClosure(code, captured);
      }
    };
  }

  public static Node coroutine(Agent agent, Node body) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        return new CompiledCoroutine(agent.realm(), (CompiledClosure) body.run(frame));
      }
    };
  }

  public static Node resume(Node coroutine, Node sent) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        Value target = coroutine.run(frame);
        Value value = sent.run(frame);
        return Stuck.unless(CompiledCoroutine.class, target).resume(value);
      }
    };
  }

  public static Node apply(Agent agent, Node[] operands) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        Value[] values = runAll(operands, frame);
        agent.step();
        return Stuck.unless(Closure.class, values[0])
            .apply(Arrays.copyOfRange(values, 1, values.length));
      }
    };
  }

  public static Node operation(CompiledClosure definition, Node[] operands) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        return definition.applyTo(operands, frame);
      }
    };
  }

  public static Node invoke(Node callee, Node receiver, Node newTarget, Node arguments) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        Value function = callee.run(frame);
        Value thisValue = receiver.run(frame);
        Value target = newTarget.run(frame);
        ListValue list = Stuck.unless(ListValue.class, arguments.run(frame));
        return function instanceof ScriptFunction script
            ? script.activate(thisValue, target, list)
            : PendingCall.callable(function).call(thisValue, list.items());
      }
    };
  }

  public static Node tailCall(Node callee, Node receiver, Node arguments) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        return new PendingCall(callee.run(frame), receiver.run(frame), arguments.run(frame));
      }
    };
  }
}
