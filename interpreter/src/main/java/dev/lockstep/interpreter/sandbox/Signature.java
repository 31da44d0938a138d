package dev.lockstep.interpreter.sandbox;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The declared type of an operation of the prelude. The prelude is trusted to keep to it. */
enum Signature {
  /** Reads the property that its second operand names. */
  READS_SECOND("GetValue GetSuperValue GetV"),
  /** Reads the global that its first operand names. */
  READS_FIRST("GetGlobal"),
  /** Gives its last operand as a key. */
  GIVES_KEY("ReferenceKey ToPropertyKey ToString"),
  GIVES_NUMERIC(
      """
      Subtract Multiply Divide Remainder Exponentiate LeftShift SignedRightShift UnsignedRightShift
      BitwiseAnd BitwiseOr BitwiseXor BitwiseNot Negate Increment Decrement ToNumber ToNumeric"""),
  /** Gives a number if neither operand can be a string. */
  ADDS("Add"),
  /** Gives its first operand. */
  GIVES_FIRST("Initialized"),
  /** Reads no property, whatever its operands. */
  INERT(
      """
      IsStrictlyEqual ToBoolean Typeof HasGlobal DeleteGlobal InitializeGlobal CheckGlobalDeclarations
      SetGlobal CreateGlobalVarBinding CreateGlobalFunctionBinding CanHoistBlockFunction MakeMethod
      MakeSloppyFunction MakeStrictFunction MakeGeneratorFunction MakeAsyncFunction
      MakeAsyncGeneratorFunction FunctionName OrdinaryCallBindThis CreateMappedArgumentsObject
      CreateUnmappedArgumentsObject CreateArrayFromList CreateDataPropertyOrThrow CreateTemplateObject
      CreateIteratorResultObject DefineMethodProperty SetLiteralPrototype RequireObjectCoercible
      EnumerateObjectProperties ThrowAssignmentToConstant ThrowRedeclaration ThrowReferenceError"""),
  /** Given an object, it may call functions, and read the names that the standard fixes. */
  READS_FIXED_NAMES(
      """
      EvaluateCall EvaluateTailCall EvaluateNew PutValue PutSuperValue DeleteProperty HasIn
      InstanceofOperator IsLooselyEqual Less LessOrEqual Greater GreaterOrEqual GetIterator
      GetAsyncIterator IteratorStep IteratorStepValue AsyncIteratorStepValue AppendRemaining
      ReleaseIterator ReleaseAsyncIterator GeneratorStart AsyncGeneratorStart AsyncFunctionStart Await
      AsyncGeneratorYield YieldStar Completion IsReturnCompletion ValueOrThrow NewClassPrototype
      BeginClass AddClassField AddClassMethod InitializeElements InitializeInstanceElements
      RequireNewTarget ConstructSuper BindThisValue PrivateGet PrivateSet HasPrivateIn
      AddDisposableResource DisposeResources DisposeSyncResources"""),
  /** Only {@code with} makes the desugaring call it. */
  OPENS_SCOPE("ToObject"),
  RUNS_CODE("PerformEval EvaluateImportCall"),
  COPIES("CopyDataProperties"),
  /** These serve a {@code with} or an {@code eval}, which is rejected where it stands. */
  IN_OPEN_SCOPE(
      """
      HasWithBinding HasProperty GetObjectBinding SetObjectBinding WithBaseObject NewEvalVariables
      DeclareEvalVariable"""),
  /** An operation that nobody has declared has no type. */
  UNDECLARED("");

  private static final Map<String, Signature> BY_OPERATION = index();

  private final String operations;

  Signature(String operations) {
    this.operations = operations;
  }

  static Signature of(String operation) {
    return BY_OPERATION.getOrDefault(operation, UNDECLARED);
  }

  private static Map<String, Signature> index() {
    var index = new HashMap<String, Signature>();
    for (Signature signature : values()) {
      Stream.of(signature.operations.split("\\s+")).forEach(name -> index.put(name, signature));
    }
    return Map.copyOf(index);
  }
}
