package dev.lockstep.interpreter.machine.shortcut;

import dev.lockstep.interpreter.machine.node.Condition;
import dev.lockstep.interpreter.machine.node.Constant;
import dev.lockstep.interpreter.machine.node.Node;
import dev.lockstep.interpreter.runtime.Agent;
import dev.lockstep.interpreter.runtime.Op;
import dev.lockstep.interpreter.value.Bool;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.PropertyKey;
import dev.lockstep.interpreter.value.Shape;
import dev.lockstep.interpreter.value.SpecValue;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Closure;
import dev.lockstep.interpreter.value.spec.Uninitialized;
import org.jspecify.annotations.Nullable;

/** Variables that are past their dead zone, and globals that are plain data properties. */
final class VariableShortcuts {
  private VariableShortcuts() {}

  static Node initialized(Closure definition, Node variable, Node name) {
    return new Node() {
      @Override
      public Value run(Value[] frame) {
        Value value = valueOf(variable, frame);
        Value text = valueOf(name, frame);
        return value instanceof Uninitialized ? definition.apply(value, text) : value;
      }
    };
  }

  /** Null unless the name and the strictness are constants, as the desugaring makes them. */
  static @Nullable Node global(Op operation, Agent agent, Closure definition, Node[] in) {
    PropertyKey name = PropertyShortcuts.namedKey(in[0]);
    if (name == null || !(in[in.length - 1] instanceof Constant)) {
      return null;
    }
    var global = new Global(agent, name);
    return switch (operation) {
      case GET_GLOBAL ->
          new Node() {
            @Override
            public Value run(Value[] frame) {
              Value value = global.read();
              return value != null ? value : definition.apply(runAll(in, frame));
            }
          };
      case HAS_GLOBAL ->
          new Condition() {
            @Override
            public boolean test(Value[] frame) {
              return global.read() != null || Bool.TRUE.equals(definition.apply(name));
            }
          };
      default ->
          new Node() {
            @Override
            public Value run(Value[] frame) {
              Value resolved = valueOf(in[1], frame);
              Value value = valueOf(in[2], frame);
              return Bool.TRUE.equals(resolved) && global.write(value)
                  ? value
                  : definition.apply(name, resolved, value, valueOf(in[3], frame));
            }
          };
    };
  }

  private static final class Global {
    private final Agent agent;
    private final PropertyCache declared;
    private final PropertyCache property;

    Global(Agent agent, PropertyKey name) {
      this.agent = agent;
      this.declared = new PropertyCache(name);
      this.property = new PropertyCache(name);
    }

    /** Null if the name is missing, inherited, an accessor or in its dead zone. */
    @Nullable Value read() {
      JsObject holder = agent.realm().globalDeclarations();
      Shape.Slot slot = declared.ownSlot(holder);
      if (slot == null) {
        holder = agent.realm().globalObject();
        slot = property.ownSlot(holder);
      }
      Value content = slot == null ? null : holder.slot(slot.index());
      return content instanceof SpecValue ? null : content;
    }

    boolean write(Value value) {
      JsObject declarations = agent.realm().globalDeclarations();
      return declared.ownSlot(declarations) == null
          ? property.overwrite(agent.realm().globalObject(), value)
          : read() != null && declared.overwrite(declarations, value);
    }
  }
}
