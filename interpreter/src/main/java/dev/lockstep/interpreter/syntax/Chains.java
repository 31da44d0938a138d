package dev.lockstep.interpreter.syntax;

import dev.lockstep.interpreter.syntax.Context.Permit;
import dev.lockstep.interpreter.syntax.lexical.Token;
import dev.lockstep.interpreter.syntax.tree.Expression;
import java.util.ArrayList;
import java.util.List;

/** sec-left-hand-side-expressions: chains of property accesses, calls and {@code new}. */
final class Chains {
  private final Grammar grammar;
  private final Tokens tokens;
  private int lastEvalCall = -1;

  Chains(Grammar grammar, Tokens tokens) {
    this.grammar = grammar;
    this.tokens = tokens;
  }

  boolean sawEvalCallSince(int offset) {
    return lastEvalCall >= offset;
  }

  Expression leftHandSide() {
    var chain = accesses(head(true));
    while (tokens.at("(")) {
      chain = accesses(call(chain, false));
    }
    return tokens.at("?.") ? optionalChain(chain) : chain;
  }

  /** The operand of {@code new} is no call: its arguments belong to the {@code new}. */
  private Expression head(boolean allowCall) {
    return switch (tokens.symbol()) {
      case "new" -> newExpression();
      case "super" -> superExpression(allowCall);
      case "import" -> importExpression(allowCall);
      default -> grammar.primaries.primary();
    };
  }

  private Expression accesses(Expression base) {
    var chain = base;
    while (true) {
      if (tokens.eat(".")) {
        chain = namedMember(chain, false);
      } else if (tokens.at("[")) {
        chain = computedMember(chain, false);
      } else if (tokens.at("`")) {
        var template = grammar.primaries.template(true);
        chain = new Expression.TaggedTemplate(tokens.spanFrom(chain), chain, template);
      } else {
        return chain;
      }
    }
  }

  /** sec-optional-chains */
  private Expression optionalChain(Expression base) {
    var chain = base;
    while (true) {
      boolean optional = tokens.eat("?.");
      if (tokens.at("`")) {
        throw tokens.error("An optional chain cannot tag a template");
      } else if (tokens.at("(")) {
        chain = call(chain, optional);
      } else if (tokens.at("[")) {
        chain = computedMember(chain, optional);
      } else if (optional || tokens.eat(".")) {
        chain = namedMember(chain, optional);
      } else {
        return new Expression.OptionalChain(chain.span(), chain);
      }
    }
  }

  private Expression namedMember(Expression object, boolean optional) {
    if (tokens.at(Token.Kind.PRIVATE_NAME)) {
      var name = tokens.advance();
      grammar.privateNames.use(name.text(), name.start());
      return new Expression.PrivateMember(tokens.spanFrom(object), object, name.text(), optional);
    }
    var key = grammar.members.identifierName();
    return new Expression.Member(tokens.spanFrom(object), object, key, optional);
  }

  private Expression computedMember(Expression object, boolean optional) {
    var key = computedKey();
    return new Expression.Member(tokens.spanFrom(object), object, key, optional);
  }

  private Expression computedKey() {
    tokens.expect("[");
    var key = grammar.operators.expression();
    tokens.expect("]");
    return key;
  }

  private Expression call(Expression callee, boolean optional) {
    var opener = tokens.current();
    if (Cover.unparenthesized(callee) instanceof Expression.Identifier name
        && name.name().equals("eval")) {
      lastEvalCall = opener.start();
    }
    var arguments = arguments();
    if (opener.afterNewline() && tokens.at("=>")) {
      throw new EarlyError(
          "The parameters of an arrow function cannot continue the line before", opener.start());
    }
    return new Expression.Call(tokens.spanFrom(callee), callee, arguments, optional);
  }

  private List<Expression> arguments() {
    tokens.expect("(");
    var arguments = new ArrayList<Expression>();
    while (!tokens.eat(")")) {
      arguments.add(grammar.primaries.spreadOrAssignment());
      tokens.separator(")");
    }
    return List.copyOf(arguments);
  }

  /** sec-new-operator and sec-meta-properties */
  private Expression newExpression() {
    int start = tokens.advance().start();
    if (tokens.eat(".")) {
      tokens.expect("target");
      require(Permit.NEW_TARGET, "'new.target' is allowed only in a function", start);
      return new Expression.NewTarget(tokens.spanFrom(start));
    }
    grammar.descend();
    var constructor = accesses(head(false));
    grammar.ascend();
    if (tokens.at("?.")) {
      throw tokens.error("An optional chain after 'new' needs parentheses");
    }
    List<Expression> arguments = tokens.at("(") ? arguments() : List.of();
    return new Expression.New(tokens.spanFrom(start), constructor, arguments);
  }

  /** sec-super-keyword */
  private Expression superExpression(boolean allowCall) {
    int start = tokens.advance().start();
    if (allowCall && tokens.at("(")) {
      require(
          Permit.SUPER_CALL,
          "'super()' is allowed only in the constructor of a derived class",
          start);
      var arguments = arguments();
      return new Expression.SuperCall(tokens.spanFrom(start), arguments);
    }
    require(Permit.SUPER_PROPERTY, "'super' is allowed only in a method", start);
    var key = tokens.eat(".") ? grammar.members.identifierName() : computedKey();
    return new Expression.SuperMember(tokens.spanFrom(start), key);
  }

  /** sec-import-calls and sec-meta-properties */
  private Expression importExpression(boolean allowCall) {
    int start = tokens.advance().start();
    if (tokens.eat(".")) {
      tokens.expect("meta");
      if (!grammar.isModule()) {
        throw new EarlyError("'import.meta' is allowed only in a module", start);
      }
      return new Expression.ImportMeta(tokens.spanFrom(start));
    }
    if (!tokens.eat("(")) {
      throw new EarlyError(
          "An import declaration is allowed only at the top level of a module", start);
    }
    if (!allowCall) {
      throw new EarlyError("'import()' after 'new' needs parentheses", start);
    }
    var specifier = grammar.operators.assignment();
    tokens.separator(")");
    Expression options = null;
    if (!tokens.at(")")) {
      options = grammar.operators.assignment();
      tokens.separator(")");
    }
    tokens.expect(")");
    return new Expression.ImportCall(tokens.spanFrom(start), specifier, options);
  }

  private void require(Permit permit, String message, int offset) {
    if (!grammar.context().allows(permit)) {
      throw new EarlyError(message, offset);
    }
  }
}
