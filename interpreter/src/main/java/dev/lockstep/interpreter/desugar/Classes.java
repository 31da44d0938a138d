package dev.lockstep.interpreter.desugar;

import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.field;
import static dev.lockstep.interpreter.core.Terms.let;
import static dev.lockstep.interpreter.core.Terms.list;
import static dev.lockstep.interpreter.core.Terms.primitive;
import static dev.lockstep.interpreter.core.Terms.sequence;
import static dev.lockstep.interpreter.core.Terms.string;
import static dev.lockstep.interpreter.core.Terms.undefined;
import static dev.lockstep.interpreter.core.Terms.uninitialized;
import static dev.lockstep.interpreter.core.Terms.variable;
import static dev.lockstep.interpreter.primitive.CreationPrimitive.NEW_PRIVATE_NAME;
import static dev.lockstep.interpreter.runtime.Op.ADD_CLASS_FIELD;
import static dev.lockstep.interpreter.runtime.Op.ADD_CLASS_METHOD;
import static dev.lockstep.interpreter.runtime.Op.BEGIN_CLASS;
import static dev.lockstep.interpreter.runtime.Op.INITIALIZE_ELEMENTS;
import static dev.lockstep.interpreter.runtime.Op.NEW_CLASS_PROTOTYPE;
import static dev.lockstep.interpreter.runtime.Op.REQUIRE_NEW_TARGET;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.scope.Local;
import dev.lockstep.interpreter.desugar.scope.Scope;
import dev.lockstep.interpreter.desugar.scope.ThisBinding;
import dev.lockstep.interpreter.syntax.tree.ClassNode;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import dev.lockstep.interpreter.syntax.tree.PropertyName;
import dev.lockstep.interpreter.syntax.tree.Span;
import dev.lockstep.interpreter.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** sec-runtime-semantics-classdefinitionevaluation */
final class Classes {
  private final ClassNode node;
  private final Context context;
  private final String prototype;
  private final String constructor;
  private final String definition;

  private Classes(ClassNode node, Context context) {
    this.node = node;
    this.context = context;
    prototype = context.temporary("prototype");
    constructor = context.temporary("constructor");
    definition = context.temporary("class");
  }

  /** The name is for a class that has none of its own. */
  static Term definition(ClassNode node, Term name, Context outer) {
    Context named = outer.inStrictMode().inNew(Scope.Kind.LEXICAL);
    String ownName = node.name();
    var ownBinding =
        Declarations.deadZone(
            ownName == null ? List.of() : List.of(ownName), Local.Kind.CONSTANT, named);
    Term heritage = node.heritage() == null ? uninitialized() : named.expression(node.heritage());
    Context inner = named.inNew(Scope.Kind.LEXICAL);
    Term className = ownName == null ? name : string(ownName);
    return let(
        ownBinding,
        named.named(
            "heritage",
            heritage,
            parent ->
                let(
                    privateNames(node, inner),
                    inner.sharingScopes(
                        shared -> new Classes(node, shared).build(className, parent)))));
  }

  private Term build(Term name, Term heritage) {
    var bindings = new ArrayList<Term.Binding>();
    bindings.add(new Term.Binding(prototype, call(NEW_CLASS_PROTOTYPE, heritage)));
    bindings.add(new Term.Binding(constructor, constructorFunction(name)));
    bindings.add(
        new Term.Binding(
            definition, call(BEGIN_CLASS, heritage, variable(prototype), variable(constructor))));
    var steps = new ArrayList<Term>();
    node.elements().forEach(element -> steps.add(element(element)));
    if (node.name() != null) {
      steps.add(
          new Identifier(node.name(), context)
              .initialize(variable(constructor), Local.Kind.CONSTANT));
    }
    steps.add(call(INITIALIZE_ELEMENTS, variable(constructor), side(true)));
    return let(bindings, sequence(steps));
  }

  private static List<Term.Binding> privateNames(ClassNode node, Context context) {
    var bindings = new ArrayList<Term.Binding>();
    for (ClassNode.Element element : node.elements()) {
      PropertyName name =
          switch (element) {
            case ClassNode.Method method -> method.name();
            case ClassNode.Field field -> field.name();
            case ClassNode.StaticBlock block -> null;
          };
      if (name instanceof PropertyName.Private(var span, var text)
          && !context.scope().locals().containsKey(text)) {
        bindings.add(Declarations.ready(text, primitive(NEW_PRIVATE_NAME, string(text)), context));
      }
    }
    return bindings;
  }

  /** The function's source text is that of the whole class. */
  private Term constructorFunction(Term name) {
    boolean derived = node.heritage() != null;
    FunctionNode written = node.constructor();
    FunctionNode function =
        written == null
            ? method(node.span(), List.of())
            : new FunctionNode(
                node.span(),
                written.kind(),
                null,
                written.parameters(),
                written.rest(),
                written.body(),
                false,
                false,
                true,
                written.mayEval());
    return Functions.withHome(
        function,
        derived ? ThisBinding.Kind.DERIVED_CONSTRUCTOR : ThisBinding.Kind.METHOD,
        name,
        variable(prototype),
        context,
        inner ->
            sequence(
                call(REQUIRE_NEW_TARGET, variable(ThisBinding.NEW_TARGET)),
                derived ? derivedBody(function, inner) : FunctionBody.desugar(function, inner)));
  }

  /** The caller needs the this binding as well as the result, so no call here is a tail call. */
  private Term derivedBody(FunctionNode function, Context inner) {
    Term result =
        node.constructor() == null
            ? Calls.superCall(variable(FunctionBody.ARGUMENTS))
            : FunctionBody.desugar(function, inner.withoutTailCalls());
    return list(result, variable(ThisBinding.THIS));
  }

  /** sec-static-semantics-classelementevaluation */
  private Term element(ClassNode.Element element) {
    return switch (element) {
      case ClassNode.Method(var span, var isStatic, var name, var function) ->
          Initializers.withKey(
              name,
              context,
              key ->
                  call(
                      ADD_CLASS_METHOD,
                      side(isStatic),
                      key,
                      Functions.methodKind(function),
                      Functions.method(function, key, home(isStatic), context)));
      case ClassNode.Field field ->
          Initializers.withKey(
              field.name(),
              context,
              key ->
                  call(ADD_CLASS_FIELD, side(field.isStatic()), key, fieldInitializer(field, key)));
      case ClassNode.StaticBlock(var span, var body) -> {
        FunctionNode function = method(span, body);
        yield call(
            ADD_CLASS_FIELD,
            side(true),
            undefined(),
            initializer(function, true, inner -> FunctionBody.desugar(function, inner)));
      }
    };
  }

  /** sec-runtime-semantics-classfielddefinitionevaluation */
  private Term fieldInitializer(ClassNode.Field field, Term key) {
    Expression value = field.initializer();
    if (value == null) {
      return undefined();
    }
    return initializer(
        method(field.span(), List.of()),
        field.isStatic(),
        inner -> Expressions.withName(value, Initializers.functionName(key, ""), inner));
  }

  private Term initializer(FunctionNode function, boolean isStatic, Function<Context, Term> body) {
    return Functions.withHome(
        function, ThisBinding.Kind.INITIALIZER, string(""), home(isStatic), context, body);
  }

  /** A method that the standard makes up, with no parameters. */
  private static FunctionNode method(Span span, List<Statement> body) {
    return new FunctionNode(
        span, FunctionNode.Kind.METHOD, null, List.of(), null, body, false, false, true, false);
  }

  private Term side(boolean isStatic) {
    return field(variable(definition), isStatic ? "static" : "instance");
  }

  private Term home(boolean isStatic) {
    return variable(isStatic ? constructor : prototype);
  }
}
