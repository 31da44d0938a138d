package dev.lockstep.interpreter.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** sec-ecmascript-language-types-symbol-type */
public final class Sym extends PropertyKey {
  public static final Sym ASYNC_DISPOSE = new Sym("Symbol.asyncDispose");
  public static final Sym ASYNC_ITERATOR = new Sym("Symbol.asyncIterator");
  public static final Sym DISPOSE = new Sym("Symbol.dispose");
  public static final Sym HAS_INSTANCE = new Sym("Symbol.hasInstance");
  public static final Sym IS_CONCAT_SPREADABLE = new Sym("Symbol.isConcatSpreadable");
  public static final Sym ITERATOR = new Sym("Symbol.iterator");
  public static final Sym MATCH = new Sym("Symbol.match");
  public static final Sym MATCH_ALL = new Sym("Symbol.matchAll");
  public static final Sym REPLACE = new Sym("Symbol.replace");
  public static final Sym SEARCH = new Sym("Symbol.search");
  public static final Sym SPECIES = new Sym("Symbol.species");
  public static final Sym SPLIT = new Sym("Symbol.split");
  public static final Sym TO_PRIMITIVE = new Sym("Symbol.toPrimitive");
  public static final Sym TO_STRING_TAG = new Sym("Symbol.toStringTag");
  public static final Sym UNSCOPABLES = new Sym("Symbol.unscopables");

  /** sec-well-known-symbols */
  public static final List<Sym> WELL_KNOWN =
      List.of(
          ASYNC_DISPOSE,
          ASYNC_ITERATOR,
          DISPOSE,
          HAS_INSTANCE,
          IS_CONCAT_SPREADABLE,
          ITERATOR,
          MATCH,
          MATCH_ALL,
          REPLACE,
          SEARCH,
          SPECIES,
          SPLIT,
          TO_PRIMITIVE,
          TO_STRING_TAG,
          UNSCOPABLES);

  private final @Nullable String description;

  public Sym(@Nullable String description) {
    super(-1);
    this.description = description;
  }

  public @Nullable String description() {
    return description;
  }

  /** The name of a function that is stored under this symbol. */
  public String functionName() {
    return description == null ? "" : "[" + description + "]";
  }

  /** sec-symboldescriptivestring */
  @Override
  public String toString() {
    return "Symbol(" + (description == null ? "" : description) + ")";
  }
}
