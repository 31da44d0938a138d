package dev.lockstep.interpreter.syntax.tree;

import java.util.List;

/** A script, the code of an {@code eval}, or a module. Only a module holds {@link ModuleItem}s. */
public record Program(Span span, List<Statement> body, boolean strict, boolean hasTopLevelAwait)
    implements Node {}
