package dev.lockstep.interpreter.primitive;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.value.Bool;
import dev.lockstep.interpreter.value.PropertyDescriptor;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.RecordValue;
import dev.lockstep.interpreter.value.spec.Stuck;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Property descriptors as the core sees them: records with the fields that are present. */
final class DescriptorRecords {
  private static final List<String> FIELDS =
      List.of("value", "get", "set", "writable", "enumerable", "configurable");

  private DescriptorRecords() {}

  /** Undefined for no property. The result has every field, so that any can be read. */
  static Value toRecord(@Nullable PropertyDescriptor property) {
    if (property == null) {
      return UNDEFINED;
    }
    return new RecordValue(
        FIELDS,
        Objects.requireNonNullElse(property.value(), UNDEFINED),
        Objects.requireNonNullElse(property.getter(), UNDEFINED),
        Objects.requireNonNullElse(property.setter(), UNDEFINED),
        Bool.of(property.isWritable()),
        Bool.of(property.isEnumerable()),
        Bool.of(property.isConfigurable()));
  }

  static PropertyDescriptor fromRecord(RecordValue fields) {
    return new PropertyDescriptor(
        field(fields, "value"),
        field(fields, "get"),
        field(fields, "set"),
        flag(fields, "writable"),
        flag(fields, "enumerable"),
        flag(fields, "configurable"));
  }

  private static @Nullable Value field(RecordValue fields, String name) {
    return fields.has(name) ? fields.get(name) : null;
  }

  private static @Nullable Boolean flag(RecordValue fields, String name) {
    return fields.has(name) ? Stuck.unless(Bool.class, fields.get(name)).value() : null;
  }
}
