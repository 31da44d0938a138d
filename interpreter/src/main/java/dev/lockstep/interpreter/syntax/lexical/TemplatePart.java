package dev.lockstep.interpreter.syntax.lexical;

import dev.lockstep.interpreter.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * The text of a template up to its next substitution or its end.
 *
 * @param end the offset after the delimiter that closes the text
 * @param badEscape the first escape that only a tagged template allows
 */
public record TemplatePart(
    Expression.Template.Chunk chunk, int end, boolean last, @Nullable InvalidToken badEscape) {}
