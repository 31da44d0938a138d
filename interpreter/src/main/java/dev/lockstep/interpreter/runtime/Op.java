package dev.lockstep.interpreter.runtime;

import java.util.Locale;

/**
 * The operations of the prelude that Java code refers to. {@code TO_STRING} is {@code ToString}.
 */
public enum Op {
  ADD_DISPOSABLE_RESOURCE,
  CALL,
  CONSTRUCT,
  CREATE_ARRAY_FROM_LIST,
  CREATE_ASYNC_FROM_SYNC_ITERATOR,
  CREATE_DATA_PROPERTY,
  CREATE_DATA_PROPERTY_OR_THROW,
  CREATE_ITERATOR_RESULT_OBJECT,
  CREATE_LIST_FROM_ARRAY_LIKE,
  DELETE_PROPERTY_OR_THROW,
  DISPOSE_STACK,
  DISPOSE_STACK_ASYNC,
  GET,
  GET_ITERATOR,
  GET_ITERATOR_DIRECT,
  GET_ITERATOR_FROM_METHOD,
  GET_METHOD,
  GET_PROTOTYPE_FROM_CONSTRUCTOR,
  GET_V,
  HAS_OWN_PROPERTY,
  HAS_PROPERTY,
  INVOKE,
  IS_STRICTLY_EQUAL,
  ITERATOR_CLOSE,
  ITERATOR_CLOSE_AFTER_THROW,
  ITERATOR_STEP,
  ITERATOR_STEP_VALUE,
  LENGTH_OF_ARRAY_LIKE,
  NEW_ERROR,
  ORDINARY_HAS_INSTANCE,
  ORDINARY_TO_PRIMITIVE,
  REQUIRE_DEFINED,
  REQUIRE_OBJECT_COERCIBLE,
  SAME_VALUE_ZERO,
  SET,
  SPECIES_CONSTRUCTOR,
  TO_BIG_INT,
  TO_BOOLEAN,
  TO_INDEX,
  TO_INT32,
  TO_INTEGER_OR_INFINITY,
  TO_LENGTH,
  TO_NUMBER,
  TO_NUMERIC,
  TO_OBJECT,
  TO_PRIMITIVE,
  TO_PROPERTY_KEY,
  TO_STRING,
  TO_UINT32;

  private final String id = camelCase(name());

  /** The name of the definition in the prelude. */
  public String id() {
    return id;
  }

  private static String camelCase(String constant) {
    var id = new StringBuilder();
    for (String word : constant.split("_", -1)) {
      id.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return id.toString();
  }
}
