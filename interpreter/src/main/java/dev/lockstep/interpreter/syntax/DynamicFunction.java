package dev.lockstep.interpreter.syntax;

import dev.lockstep.interpreter.syntax.tree.FunctionNode;

/** What the {@code Function} constructor parsed. The function's spans index {@code source}. */
public record DynamicFunction(String source, FunctionNode function) {}
