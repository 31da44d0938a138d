package dev.lockstep.interpreter.runtime;

import dev.lockstep.interpreter.value.Sym;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the realms of one program share. Nothing in it outlives that program. */
public final class Run implements AutoCloseable {
  private final HostHooks host;
  private final Choices choices;
  private final JobQueue jobs = new JobQueue();
  private final Map<String, Sym> symbolRegistry = new HashMap<>();
  private final List<Runnable> cleanUps = new ArrayList<>();

  public Run(HostHooks host, Choices choices) {
    this.host = host;
    this.choices = choices;
  }

  public HostHooks host() {
    return host;
  }

  public Choices choices() {
    return choices;
  }

  public JobQueue jobs() {
    return jobs;
  }

  /** sec-symbol.for */
  public Sym symbolFor(String key) {
    return symbolRegistry.computeIfAbsent(key, Sym::new);
  }

  /** Whether sec-keyforsymbol finds the symbol. */
  public boolean isRegistered(Sym symbol) {
    return symbol.equals(symbolRegistry.get(symbol.description()));
  }

  /** Registers work for the end of the program, such as stopping the agents that it started. */
  public void onClose(Runnable cleanUp) {
    cleanUps.add(cleanUp);
  }

  @Override
  public void close() {
    cleanUps.forEach(Runnable::run);
    cleanUps.clear();
  }
}
