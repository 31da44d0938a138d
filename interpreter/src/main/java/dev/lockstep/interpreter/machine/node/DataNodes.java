package dev.lockstep.interpreter.machine.node;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.runtime.Agent;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Thrown;
import dev.lockstep.interpreter.value.Num;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Cell;
import dev.lockstep.interpreter.value.spec.RecordValue;
import dev.lockstep.interpreter.value.spec.Stuck;
import java.util.List;

/** The nodes for records, cells, counters, intrinsics and {@code throw}. */
public final class DataNodes {
  private DataNodes() {}

  public static Node intrinsic(Agent agent, Intrinsic name) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        return agent.realm().intrinsic(name);
      }
    };
  }

  public static Node cellOf(Location variable) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        return variable.content(frame);
      }
    };
  }

  public static Node alias(Location.InFrame variable, Node cell) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        frame[variable.slot] = Stuck.unless(Cell.class, cell.run(frame));
        return UNDEFINED;
      }
    };
  }

  /** Changes a variable that holds a number, and gives the old one. Any other goes the long way. */
  public static Node postfixUpdate(Location variable, int change, Node general) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        if (!(valueOf(variable, frame) instanceof Num old)) {
          return general.run(frame);
        }
        variable.write(frame, Num.of(old.value() + change));
        return old;
      }
    };
  }

  public static Node newRecord(List<String> fields, Node[] values) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        return new RecordValue(fields, runAll(values, frame));
      }
    };
  }

  public static Node field(Node record, String name) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        return Stuck.unless(RecordValue.class, valueOf(record, frame)).get(name);
      }
    };
  }

  public static Node setField(Node record, String name, Node value) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        Value target = valueOf(record, frame);
        Value result = value.run(frame);
        Stuck.unless(RecordValue.class, target).set(name, result);
        return result;
      }
    };
  }

  public static Node raise(Node value) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        throw new Thrown(value.run(frame));
      }
    };
  }

  /** A term that has no rule is a fault only if it is reached. */
  public static Node stuck(Stuck fault) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        throw fault;
      }
    };
  }
}
