package dev.lockstep.interpreter.module;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.promise.PromiseObject;
import dev.lockstep.interpreter.promise.Promises;
import dev.lockstep.interpreter.runtime.HostHooks;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Operations;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.runtime.Thrown;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Cell;
import dev.lockstep.interpreter.value.spec.RecordValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The modules of one realm. The host finds and reads them, and each is loaded once. */
public final class ModuleLoader {
  private record Key(String name, boolean json) {}

  private final Realm realm;
  private final Operations ops;
  private final BiFunction<String, String, Value> describe;
  private final Map<Key, ModuleRecord> modules = new HashMap<>();
  private final ModuleEvaluation evaluation;

  /**
   * {@code describe} takes a module's source and name, and gives the record that it desugars to.
   */
  public ModuleLoader(Realm realm, BiFunction<String, String, Value> describe) {
    this.realm = realm;
    this.ops = realm.agent().operations();
    this.describe = describe;
    this.evaluation = new ModuleEvaluation(realm);
  }

  /** Whether the value of a term is the record of a module. */
  public static boolean describesModule(Value value) {
    return value instanceof RecordValue record && record.has("instantiate");
  }

  /** Loads and links a main module. What it returns starts the evaluation. */
  public Supplier<PromiseObject> prepare(Value description) {
    var module = new CyclicModule(realm, ModuleDescription.of(description));
    modules.put(new Key(module.description().name(), false), module);
    link(loadRequestedModules(module));
    return () -> evaluation.evaluate(module);
  }

  /** sec-ContinueDynamicImport */
  public void importDynamically(
      String referrer,
      String specifier,
      Map<String, String> attributes,
      Value resolve,
      Value reject) {
    requireSupported(attributes, ops::typeError);
    var request = new ModuleDescription.Request(specifier, attributes);
    Consumer<Value> fail = error -> ops.call(reject, UNDEFINED, error);
    var promises = new Promises(realm);
    promises.whenSettled(
        fulfilledPromise(),
        ignored -> {
          try {
            ModuleRecord module = load(referrer, request);
            promises.whenSettled(
                linkAndEvaluate(module),
                done -> ops.call(resolve, UNDEFINED, module.namespace().get()),
                fail);
          } catch (Thrown thrown) {
            fail.accept(thrown.value());
          }
        },
        fail);
  }

  private PromiseObject linkAndEvaluate(ModuleRecord module) {
    if (!(module instanceof CyclicModule cyclic)) {
      return fulfilledPromise();
    }
    link(loadRequestedModules(cyclic));
    return evaluation.evaluate(cyclic);
  }

  private PromiseObject fulfilledPromise() {
    return (PromiseObject)
        new Promises(realm).promiseResolve(realm.intrinsic(Intrinsic.PROMISE), UNDEFINED);
  }

  /** sec-LoadRequestedModules. Gives the modules still to be linked, each after those it needs. */
  private List<CyclicModule> loadRequestedModules(CyclicModule root) {
    var unlinked = new ArrayList<CyclicModule>();
    loadInner(root, new HashSet<>(), unlinked);
    return unlinked;
  }

  /** sec-InnerModuleLoading */
  private void loadInner(
      CyclicModule module, Set<CyclicModule> visited, List<CyclicModule> unlinked) {
    if (module.isLinked() || !visited.add(module)) {
      return;
    }
    var requests = module.description().requests();
    for (var request : requests.subList(module.requested().size(), requests.size())) {
      requireSupported(request.attributes(), ops::syntaxError);
      module.requested().add(load(module.description().name(), request));
    }
    module.dependencies().forEach(dependency -> loadInner(dependency, visited, unlinked));
    unlinked.add(module);
  }

  /**
   * sec-moduledeclarationlinking. Only resolving can fail, so it comes first and needs no undoing.
   */
  private static void link(List<CyclicModule> unlinked) {
    List<List<Cell>> imports = unlinked.stream().map(CyclicModule::resolveImports).toList();
    for (int index = 0; index < unlinked.size(); index++) {
      unlinked.get(index).initializeEnvironment(imports.get(index));
    }
  }

  /** sec-AllImportAttributesSupported */
  private static void requireSupported(
      Map<String, String> attributes, Function<String, Thrown> error) {
    for (String key : attributes.keySet()) {
      if (!key.equals("type")) {
        throw error.apply("The import attribute " + key + " is not supported");
      }
    }
  }

  /** sec-HostLoadImportedModule */
  private ModuleRecord load(String referrer, ModuleDescription.Request request) {
    String type = request.attributes().get("type");
    if (type != null && !type.equals("json")) {
      throw ops.typeError("Modules of the type " + type + " are not supported");
    }
    HostHooks host = realm.run().host();
    try {
      var key = new Key(host.resolveModule(referrer, request.specifier()), type != null);
      ModuleRecord module = modules.get(key);
      if (module == null) {
        String source = host.readModule(key.name());
        module =
            key.json()
                ? new JsonModule(realm, source)
                : new CyclicModule(realm, ModuleDescription.of(describe.apply(source, key.name())));
        modules.put(key, module);
      }
      return module;
    } catch (IOException failure) {
      throw ops.typeError(
          "Cannot load the module " + request.specifier() + ": " + failure.getMessage());
    }
  }
}
