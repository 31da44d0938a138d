package dev.lockstep.interpreter.runtime;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** sec-well-known-intrinsic-objects, with the global object and test262's host object. */
public enum Intrinsic {
  GLOBAL_OBJECT("GlobalObject", Area.LANGUAGE),
  EVAL("eval", Area.LANGUAGE),
  THROW_TYPE_ERROR("ThrowTypeError", Area.LANGUAGE),
  FUNCTION("Function", Area.LANGUAGE),
  GENERATOR_FUNCTION("GeneratorFunction", Area.LANGUAGE),
  GENERATOR_FUNCTION_PROTOTYPE("GeneratorFunction.prototype", Area.LANGUAGE),
  GENERATOR_PROTOTYPE("GeneratorPrototype", Area.LANGUAGE),
  ASYNC_FUNCTION("AsyncFunction", Area.LANGUAGE),
  ASYNC_FUNCTION_PROTOTYPE("AsyncFunction.prototype", Area.LANGUAGE),
  ASYNC_GENERATOR_FUNCTION("AsyncGeneratorFunction", Area.LANGUAGE),
  ASYNC_GENERATOR_FUNCTION_PROTOTYPE("AsyncGeneratorFunction.prototype", Area.LANGUAGE),
  ASYNC_GENERATOR_PROTOTYPE("AsyncGeneratorPrototype", Area.LANGUAGE),
  TEST262_HOST("Test262Host", Area.LANGUAGE),
  OBJECT("Object", Area.OBJECTS),
  OBJECT_PROTOTYPE("Object.prototype", Area.OBJECTS),
  OBJECT_PROTOTYPE_TO_STRING("Object.prototype.toString", Area.OBJECTS),
  FUNCTION_PROTOTYPE("Function.prototype", Area.OBJECTS),
  BOOLEAN("Boolean", Area.OBJECTS),
  BOOLEAN_PROTOTYPE("Boolean.prototype", Area.OBJECTS),
  SYMBOL("Symbol", Area.OBJECTS),
  SYMBOL_PROTOTYPE("Symbol.prototype", Area.OBJECTS),
  ERROR("Error", Area.OBJECTS),
  ERROR_PROTOTYPE("Error.prototype", Area.OBJECTS),
  EVAL_ERROR("EvalError", Area.OBJECTS),
  EVAL_ERROR_PROTOTYPE("EvalError.prototype", Area.OBJECTS),
  RANGE_ERROR("RangeError", Area.OBJECTS),
  RANGE_ERROR_PROTOTYPE("RangeError.prototype", Area.OBJECTS),
  REFERENCE_ERROR("ReferenceError", Area.OBJECTS),
  REFERENCE_ERROR_PROTOTYPE("ReferenceError.prototype", Area.OBJECTS),
  SYNTAX_ERROR("SyntaxError", Area.OBJECTS),
  SYNTAX_ERROR_PROTOTYPE("SyntaxError.prototype", Area.OBJECTS),
  TYPE_ERROR("TypeError", Area.OBJECTS),
  TYPE_ERROR_PROTOTYPE("TypeError.prototype", Area.OBJECTS),
  URI_ERROR("URIError", Area.OBJECTS),
  URI_ERROR_PROTOTYPE("URIError.prototype", Area.OBJECTS),
  AGGREGATE_ERROR("AggregateError", Area.OBJECTS),
  AGGREGATE_ERROR_PROTOTYPE("AggregateError.prototype", Area.OBJECTS),
  SUPPRESSED_ERROR("SuppressedError", Area.OBJECTS),
  SUPPRESSED_ERROR_PROTOTYPE("SuppressedError.prototype", Area.OBJECTS),
  REFLECT("Reflect", Area.OBJECTS),
  PROXY("Proxy", Area.OBJECTS),
  JSON("JSON", Area.OBJECTS),
  JSON_PARSE("JSON.parse", Area.OBJECTS),
  NUMBER("Number", Area.OBJECTS),
  NUMBER_PROTOTYPE("Number.prototype", Area.OBJECTS),
  BIGINT("BigInt", Area.OBJECTS),
  BIGINT_PROTOTYPE("BigInt.prototype", Area.OBJECTS),
  MATH("Math", Area.OBJECTS),
  DATE("Date", Area.OBJECTS),
  DATE_PROTOTYPE("Date.prototype", Area.OBJECTS),
  IS_FINITE("isFinite", Area.OBJECTS),
  IS_NAN("isNaN", Area.OBJECTS),
  PARSE_FLOAT("parseFloat", Area.OBJECTS),
  PARSE_INT("parseInt", Area.OBJECTS),
  STRING("String", Area.TEXT),
  STRING_PROTOTYPE("String.prototype", Area.TEXT),
  STRING_ITERATOR_PROTOTYPE("StringIteratorPrototype", Area.TEXT),
  REGEXP("RegExp", Area.TEXT),
  REGEXP_PROTOTYPE("RegExp.prototype", Area.TEXT),
  REGEXP_STRING_ITERATOR_PROTOTYPE("RegExpStringIteratorPrototype", Area.TEXT),
  DECODE_URI("decodeURI", Area.TEXT),
  DECODE_URI_COMPONENT("decodeURIComponent", Area.TEXT),
  ENCODE_URI("encodeURI", Area.TEXT),
  ENCODE_URI_COMPONENT("encodeURIComponent", Area.TEXT),
  ESCAPE("escape", Area.TEXT),
  UNESCAPE("unescape", Area.TEXT),
  ARRAY("Array", Area.ARRAYS),
  ARRAY_PROTOTYPE("Array.prototype", Area.ARRAYS),
  ARRAY_PROTOTYPE_VALUES("Array.prototype.values", Area.ARRAYS),
  ARRAY_PROTOTYPE_TO_STRING("Array.prototype.toString", Area.ARRAYS),
  ARRAY_ITERATOR_PROTOTYPE("ArrayIteratorPrototype", Area.ARRAYS),
  TYPED_ARRAY("TypedArray", Area.ARRAYS),
  TYPED_ARRAY_PROTOTYPE("TypedArray.prototype", Area.ARRAYS),
  INT8_ARRAY("Int8Array", Area.ARRAYS),
  INT8_ARRAY_PROTOTYPE("Int8Array.prototype", Area.ARRAYS),
  UINT8_ARRAY("Uint8Array", Area.ARRAYS),
  UINT8_ARRAY_PROTOTYPE("Uint8Array.prototype", Area.ARRAYS),
  UINT8_CLAMPED_ARRAY("Uint8ClampedArray", Area.ARRAYS),
  UINT8_CLAMPED_ARRAY_PROTOTYPE("Uint8ClampedArray.prototype", Area.ARRAYS),
  INT16_ARRAY("Int16Array", Area.ARRAYS),
  INT16_ARRAY_PROTOTYPE("Int16Array.prototype", Area.ARRAYS),
  UINT16_ARRAY("Uint16Array", Area.ARRAYS),
  UINT16_ARRAY_PROTOTYPE("Uint16Array.prototype", Area.ARRAYS),
  INT32_ARRAY("Int32Array", Area.ARRAYS),
  INT32_ARRAY_PROTOTYPE("Int32Array.prototype", Area.ARRAYS),
  UINT32_ARRAY("Uint32Array", Area.ARRAYS),
  UINT32_ARRAY_PROTOTYPE("Uint32Array.prototype", Area.ARRAYS),
  BIGINT64_ARRAY("BigInt64Array", Area.ARRAYS),
  BIGINT64_ARRAY_PROTOTYPE("BigInt64Array.prototype", Area.ARRAYS),
  BIGUINT64_ARRAY("BigUint64Array", Area.ARRAYS),
  BIGUINT64_ARRAY_PROTOTYPE("BigUint64Array.prototype", Area.ARRAYS),
  FLOAT16_ARRAY("Float16Array", Area.ARRAYS),
  FLOAT16_ARRAY_PROTOTYPE("Float16Array.prototype", Area.ARRAYS),
  FLOAT32_ARRAY("Float32Array", Area.ARRAYS),
  FLOAT32_ARRAY_PROTOTYPE("Float32Array.prototype", Area.ARRAYS),
  FLOAT64_ARRAY("Float64Array", Area.ARRAYS),
  FLOAT64_ARRAY_PROTOTYPE("Float64Array.prototype", Area.ARRAYS),
  ARRAY_BUFFER("ArrayBuffer", Area.ARRAYS),
  ARRAY_BUFFER_PROTOTYPE("ArrayBuffer.prototype", Area.ARRAYS),
  SHARED_ARRAY_BUFFER("SharedArrayBuffer", Area.ARRAYS),
  SHARED_ARRAY_BUFFER_PROTOTYPE("SharedArrayBuffer.prototype", Area.ARRAYS),
  DATA_VIEW("DataView", Area.ARRAYS),
  DATA_VIEW_PROTOTYPE("DataView.prototype", Area.ARRAYS),
  ATOMICS("Atomics", Area.ARRAYS),
  TEST262_HOST_AGENT("Test262Host.agent", Area.ARRAYS),
  TEST262_HOST_DETACH_ARRAY_BUFFER("Test262Host.detachArrayBuffer", Area.ARRAYS),
  ITERATOR("Iterator", Area.CONTROL),
  ITERATOR_PROTOTYPE("Iterator.prototype", Area.CONTROL),
  ITERATOR_HELPER_PROTOTYPE("IteratorHelperPrototype", Area.CONTROL),
  WRAP_FOR_VALID_ITERATOR_PROTOTYPE("WrapForValidIteratorPrototype", Area.CONTROL),
  ASYNC_ITERATOR_PROTOTYPE("AsyncIteratorPrototype", Area.CONTROL),
  PROMISE("Promise", Area.CONTROL),
  PROMISE_PROTOTYPE("Promise.prototype", Area.CONTROL),
  ARRAY_FROM_ASYNC("Array.fromAsync", Area.CONTROL),
  MAP("Map", Area.CONTROL),
  MAP_PROTOTYPE("Map.prototype", Area.CONTROL),
  MAP_ITERATOR_PROTOTYPE("MapIteratorPrototype", Area.CONTROL),
  SET("Set", Area.CONTROL),
  SET_PROTOTYPE("Set.prototype", Area.CONTROL),
  SET_ITERATOR_PROTOTYPE("SetIteratorPrototype", Area.CONTROL),
  WEAK_MAP("WeakMap", Area.CONTROL),
  WEAK_MAP_PROTOTYPE("WeakMap.prototype", Area.CONTROL),
  WEAK_SET("WeakSet", Area.CONTROL),
  WEAK_SET_PROTOTYPE("WeakSet.prototype", Area.CONTROL),
  WEAK_REF("WeakRef", Area.CONTROL),
  WEAK_REF_PROTOTYPE("WeakRef.prototype", Area.CONTROL),
  FINALIZATION_REGISTRY("FinalizationRegistry", Area.CONTROL),
  FINALIZATION_REGISTRY_PROTOTYPE("FinalizationRegistry.prototype", Area.CONTROL),
  DISPOSABLE_STACK("DisposableStack", Area.CONTROL),
  DISPOSABLE_STACK_PROTOTYPE("DisposableStack.prototype", Area.CONTROL),
  ASYNC_DISPOSABLE_STACK("AsyncDisposableStack", Area.CONTROL),
  ASYNC_DISPOSABLE_STACK_PROTOTYPE("AsyncDisposableStack.prototype", Area.CONTROL),
  TEMPORAL("Temporal", Area.TEMPORAL),
  TEMPORAL_NOW("Temporal.Now", Area.TEMPORAL),
  TEMPORAL_DURATION("Temporal.Duration", Area.TEMPORAL),
  TEMPORAL_DURATION_PROTOTYPE("Temporal.Duration.prototype", Area.TEMPORAL),
  TEMPORAL_INSTANT("Temporal.Instant", Area.TEMPORAL),
  TEMPORAL_INSTANT_PROTOTYPE("Temporal.Instant.prototype", Area.TEMPORAL),
  TEMPORAL_PLAIN_DATE("Temporal.PlainDate", Area.TEMPORAL),
  TEMPORAL_PLAIN_DATE_PROTOTYPE("Temporal.PlainDate.prototype", Area.TEMPORAL),
  TEMPORAL_PLAIN_DATE_TIME("Temporal.PlainDateTime", Area.TEMPORAL),
  TEMPORAL_PLAIN_DATE_TIME_PROTOTYPE("Temporal.PlainDateTime.prototype", Area.TEMPORAL),
  TEMPORAL_PLAIN_MONTH_DAY("Temporal.PlainMonthDay", Area.TEMPORAL),
  TEMPORAL_PLAIN_MONTH_DAY_PROTOTYPE("Temporal.PlainMonthDay.prototype", Area.TEMPORAL),
  TEMPORAL_PLAIN_TIME("Temporal.PlainTime", Area.TEMPORAL),
  TEMPORAL_PLAIN_TIME_PROTOTYPE("Temporal.PlainTime.prototype", Area.TEMPORAL),
  TEMPORAL_PLAIN_YEAR_MONTH("Temporal.PlainYearMonth", Area.TEMPORAL),
  TEMPORAL_PLAIN_YEAR_MONTH_PROTOTYPE("Temporal.PlainYearMonth.prototype", Area.TEMPORAL),
  TEMPORAL_ZONED_DATE_TIME("Temporal.ZonedDateTime", Area.TEMPORAL),
  TEMPORAL_ZONED_DATE_TIME_PROTOTYPE("Temporal.ZonedDateTime.prototype", Area.TEMPORAL);

  /** The part of the library that defines an intrinsic. */
  public enum Area {
    LANGUAGE,
    OBJECTS,
    TEXT,
    ARRAYS,
    CONTROL,
    TEMPORAL
  }

  private static final Map<String, Intrinsic> BY_ID = index();

  private final String id;
  private final Area area;

  Intrinsic(String id, Area area) {
    this.id = id;
    this.area = area;
  }

  public static @Nullable Intrinsic withId(String id) {
    return BY_ID.get(id);
  }

  /** The standard's name, without its percent signs. */
  public String id() {
    return id;
  }

  public Area area() {
    return area;
  }

  /** The prototype of the instances of this constructor. */
  public Intrinsic prototype() {
    return requireNonNull(withId(id.concat(".prototype")), id);
  }

  private static Map<String, Intrinsic> index() {
    var byId = new HashMap<String, Intrinsic>();
    for (Intrinsic intrinsic : values()) {
      byId.put(intrinsic.id, intrinsic);
    }
    return Map.copyOf(byId);
  }
}
