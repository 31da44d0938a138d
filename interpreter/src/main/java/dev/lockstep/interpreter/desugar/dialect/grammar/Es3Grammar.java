package dev.lockstep.interpreter.desugar.dialect.grammar;

import dev.lockstep.interpreter.syntax.EarlyError;
import dev.lockstep.interpreter.syntax.lexical.Lexer;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import dev.lockstep.interpreter.syntax.tree.Node;
import dev.lockstep.interpreter.syntax.tree.ObjectMember;
import dev.lockstep.interpreter.syntax.tree.Statement;
import dev.lockstep.interpreter.syntax.tree.Trees;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rejects what the third edition's grammar cannot derive. */
public final class Es3Grammar {
  /** The words of its clause 7.5.3 that later editions set free. */
  private static final Set<String> ONCE_RESERVED =
      words(
          """
          abstract boolean byte char double final float goto implements int interface long native
          package private protected public short static synchronized throws transient volatile""");

  /** Today these may name a property. */
  private static final Set<String> STILL_RESERVED =
      words(
          """
          break case catch class const continue debugger default delete do else enum export extends
          false finally for function if import in instanceof new null return super switch this throw
          true try typeof var void while with""");

  private static final Pattern LATER_NUMBER = Pattern.compile("^0[bBoO]|_");
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(u\\{|.)");
  private static final Pattern LATER_ESCAPE = Pattern.compile("u\\{|[\\n\\r\\u2028\\u2029]");
  private static final Pattern ESCAPE_OR_CLASS =
      Pattern.compile("\\\\.|\\[(?:\\\\.|[^\\]\\\\])*+]");
  private static final Pattern LATER_GROUP = Pattern.compile("\\(\\?[^:=!]");

  private final String source;
  private final Lexer lexer;

  private Es3Grammar(String source) {
    this.source = source;
    this.lexer = new Lexer(source, true);
  }

  /** Throws an {@link EarlyError} at the first construct that came later. */
  public static void check(Node root, String source) {
    var grammar = new Es3Grammar(source);
    for (Node node : Trees.all(root)) {
      String construct = grammar.laterConstruct(node);
      if (construct != null) {
        throw new EarlyError("ES3 has no " + construct, node.span().start());
      }
    }
  }

  private @Nullable String laterConstruct(Node node) {
    String later = LaterSyntax.afterEs5(node, source);
    return later != null ? later : laterSpelling(node);
  }

  private @Nullable String laterSpelling(Node node) {
    return switch (node) {
      case Statement.Debugger statement -> "debugger statement";
      case ObjectMember.Method accessor -> "getters or setters";
      case Expression.Identifier(var span, var name) -> reservedName(name);
      case Statement.Labelled labelled -> reservedName(labelled.label());
      case FunctionNode function when function.name() != null && isReserved(function.name()) ->
          reservedName(function.name());
      case FunctionNode function -> trailingComma(function.parameters());
      case Expression.ObjectLiteral literal -> trailingComma(literal.members());
      case Expression.Call call -> trailingComma(call.arguments());
      case Expression.New creation -> trailingComma(creation.arguments());
      case Expression.NumberLiteral number
          when LATER_NUMBER.matcher(number.span().of(source)).find() ->
          "such form of number";
      case Expression.StringLiteral(var span, var value) -> laterString(span.of(source), value);
      case Expression.RegExpLiteral literal when !literal.flags().matches("[gim]*") ->
          "flags but g, i and m";
      case Expression.RegExpLiteral literal when hasLaterGroup(literal.pattern()) ->
          "named groups, modifiers or lookbehind";
      default -> null;
    };
  }

  /** The tree has a string for a property name that stands without quotes too. */
  private static @Nullable String laterString(String text, String value) {
    if (!text.startsWith("'") && !text.startsWith("\"")) {
      return reservedName(value);
    }
    return ESCAPE
            .matcher(text)
            .results()
            .anyMatch(each -> LATER_ESCAPE.matcher(each.group(1)).matches())
        ? "line continuations or escapes in braces"
        : null;
  }

  private static boolean hasLaterGroup(String pattern) {
    return LATER_GROUP.matcher(ESCAPE_OR_CLASS.matcher(pattern).replaceAll("_")).find();
  }

  private @Nullable String trailingComma(List<? extends Node> items) {
    if (items.isEmpty() || !lexer.tokenFrom(items.getLast().span().end()).is(",")) {
      return null;
    }
    return "comma at the end of this list";
  }

  private static @Nullable String reservedName(String name) {
    return isReserved(name) ? "name '" + name + "', which is a reserved word" : null;
  }

  private static boolean isReserved(String name) {
    return ONCE_RESERVED.contains(name) || STILL_RESERVED.contains(name);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+"));
  }
}
