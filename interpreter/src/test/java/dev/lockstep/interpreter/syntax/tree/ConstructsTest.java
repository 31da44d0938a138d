package dev.lockstep.interpreter.syntax.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConstructsTest {
  @Test
  void everyAlternativeOfTheTreeHasAClause() {
    Stream<Class<?>> categories =
        Stream.of(
            Expression.class,
            Statement.class,
            ModuleItem.class,
            Pattern.class,
            ObjectMember.class,
            ClassNode.Element.class);
    assertThat(
            categories
                .flatMap(each -> Stream.of(each.getPermittedSubclasses()))
                .filter(Class::isRecord)
                .map(Constructs::nameOf))
        .containsExactlyInAnyOrderElementsOf(Constructs.CLAUSES.keySet());
  }
}
