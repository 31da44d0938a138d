package dev.lockstep.harness.worker;

import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Source;
import dev.lockstep.harness.engine.Termination;
import dev.lockstep.interpreter.inspect.Footprint;
import java.util.List;

/** An engine inside the worker's JVM. It keeps compiled includes from one program to the next. */
interface Embedding {
  /** Makes a fresh realm with the host that the program asks for. */
  Realm createRealm(Program program, Printer printer);

  /** Runs the worker's loop, on a thread that suits the engine. */
  default void host(Runnable loop) {
    loop.run();
  }

  /** Where one program runs. Each method lets the jobs finish before it returns or throws. */
  interface Realm extends AutoCloseable {
    /** Runs an include or a trailer, which later programs will want again. */
    void runShared(Source script) throws Abrupt;

    /** Runs the program's own source. */
    Termination.Completed runSource() throws Abrupt;

    /**
     * Asks it, from another thread, to end the program with any exception. That saves a JVM that
     * has warmed up. If it does not work, the coordinator kills the process.
     */
    default void interrupt() {}

    default Footprint footprint() {
      return Footprint.EMPTY;
    }

    default List<String> choicePoints() {
      return List.of();
    }

    @Override
    default void close() {}
  }
}
