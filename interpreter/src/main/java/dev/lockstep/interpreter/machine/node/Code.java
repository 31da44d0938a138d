package dev.lockstep.interpreter.machine.node;

import dev.lockstep.interpreter.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The body of a lambda or a coroutine. It holds no object, so it serves every realm. */
public final class Code {
  /** Each frame starts with the running closure. The parameters come next. */
  public static final int CLOSURE_SLOT = 0;

  /** The result of compiling. */
  public static final class Compiled {
    final Node root;
    final Location.InFrame[] parameters;
    final int frameSize;
    private final Location.InFrame[] parametersInCells;

    public Compiled(Node root, List<Location.InFrame> parameters, int frameSize) {
      this.root = root;
      this.parameters = parameters.toArray(new Location.InFrame[0]);
      this.frameSize = frameSize;
      var inCells = new ArrayList<Location.InFrame>();
      for (Location.InFrame parameter : parameters) {
        if (parameter.inCell) {
          inCells.add(parameter);
        }
      }
      this.parametersInCells = inCells.toArray(new Location.InFrame[0]);
    }

    /** The frame holds the closure and the arguments. */
    Value run(Value[] frame) {
      for (Location.InFrame parameter : parametersInCells) {
        parameter.bind(frame, frame[parameter.slot]);
      }
      return root.run(frame);
    }
  }

  private final Supplier<Compiled> compiler;
  private @Nullable Compiled compiled;

  public Code(Supplier<Compiled> compiler) {
    this.compiler = compiler;
  }

  Compiled compiled() {
    if (compiled == null) {
      compiled = compiler.get();
    }
    return compiled;
  }
}
