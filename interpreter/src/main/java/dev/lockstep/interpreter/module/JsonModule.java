package dev.lockstep.interpreter.module;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.Str;
import dev.lockstep.interpreter.value.spec.Cell;
import java.util.Set;

/** sec-parse-json-module */
final class JsonModule extends ModuleRecord {
  private final Cell value;

  JsonModule(Realm realm, String source) {
    super(realm);
    value = new Cell(realm.intrinsic(Intrinsic.JSON_PARSE).call(UNDEFINED, Str.of(source)));
  }

  @Override
  Set<String> exportedNames(Set<ModuleRecord> visited) {
    return Set.of("default");
  }

  @Override
  Resolution resolveExport(String exportName, Set<Asked> asked) {
    return exportName.equals("default") ? new Resolution.Found(value) : Resolution.Failed.MISSING;
  }
}
