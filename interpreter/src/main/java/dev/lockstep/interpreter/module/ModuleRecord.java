package dev.lockstep.interpreter.module;

import static dev.lockstep.interpreter.value.spec.Uninitialized.UNINITIALIZED;

import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.spec.Cell;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** sec-abstract-module-records */
abstract sealed class ModuleRecord permits CyclicModule, JsonModule {
  /** sec-resolveexport gives one of these. */
  sealed interface Resolution {
    /** Two resolutions are the same binding exactly if they have the same cell. */
    record Found(Cell cell) implements Resolution {}

    enum Failed implements Resolution {
      MISSING,
      AMBIGUOUS
    }
  }

  /** A request that {@link #resolveExport} is already working on. */
  record Asked(ModuleRecord module, String exportName) {}

  final Realm realm;
  private @Nullable Cell namespace;

  ModuleRecord(Realm realm) {
    this.realm = realm;
  }

  /** sec-getexportednames */
  abstract Set<String> exportedNames(Set<ModuleRecord> visited);

  abstract Resolution resolveExport(String exportName, Set<Asked> asked);

  /**
   * sec-getmodulenamespace, as a binding. It exists before its content, which may include itself.
   */
  final Cell namespace() {
    if (namespace == null) {
      namespace = new Cell(UNINITIALIZED);
      var exports = new TreeMap<String, Cell>();
      for (String name : exportedNames(new HashSet<>())) {
        if (resolveExport(name, new HashSet<>()) instanceof Resolution.Found found) {
          exports.put(name, found.cell());
        }
      }
      namespace.set(new NamespaceObject(realm.agent(), exports));
    }
    return namespace;
  }
}
