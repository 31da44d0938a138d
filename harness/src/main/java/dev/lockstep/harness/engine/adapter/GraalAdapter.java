package dev.lockstep.harness.engine.adapter;

import static dev.lockstep.harness.engine.HostFunction.ABSTRACT_MODULE_SOURCE;
import static dev.lockstep.harness.engine.HostFunction.IS_HTML_DDA;

import dev.lockstep.harness.config.EngineDefinition;
import dev.lockstep.harness.engine.HostFunction;
import dev.lockstep.harness.engine.process.Launch;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** GraalJS, through the polyglot API. */
final class GraalAdapter implements Adapter {
  private final Jvm jvm;

  GraalAdapter(EngineDefinition definition) {
    jvm =
        Jvm.find(
            definition,
            "com.oracle.truffle.js.lang.JavaScriptLanguage",
            "(js-language|polyglot|truffle-.*|regex|collections|nativeimage|word|jniutils)-\\d.*");
  }

  @Override
  public String version() {
    return jvm.version();
  }

  @Override
  public Set<HostFunction> missingHostFunctions() {
    return Set.of(ABSTRACT_MODULE_SOURCE, IS_HTML_DDA);
  }

  @Override
  public Launch launch() {
    return jvm.launch(
        List.of("--enable-native-access=ALL-UNNAMED", "-Dsun.misc.unsafe.memory.access=allow"),
        Map.of());
  }
}
