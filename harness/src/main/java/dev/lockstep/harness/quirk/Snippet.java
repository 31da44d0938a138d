package dev.lockstep.harness.quirk;

import java.util.List;

/**
 * A piece of code from a document.
 *
 * @param code a transcript's answers stand in it as claims
 * @param mended whether quotes, spaces or entities had to be put right
 */
public record Snippet(String code, boolean mended) {
  /**
   * The snippets of the documents, each once. A block without a label counts only if it parses, or
   * if it is all that there is: pages set output and stack traces as code too.
   */
  public static List<Snippet> in(List<Document> documents) {
    List<CodeBlocks.Block> blocks =
        documents.stream().flatMap(document -> CodeBlocks.in(document).stream()).toList();
    return blocks.stream()
        .filter(block -> !block.text().isBlank())
        .filter(block -> block.mayBeJavaScript() || Transcript.isOne(block.text()))
        .filter(
            block ->
                block.isJavaScript()
                    || blocks.size() == 1
                    || Script.parse(of(block).code()).isPresent())
        .map(Snippet::of)
        .filter(snippet -> !snippet.code().isBlank())
        .distinct()
        .toList();
  }

  private static Snippet of(CodeBlocks.Block block) {
    String text = block.text().replaceFirst("\\A#!.*", "").stripTrailing();
    String mended = Typography.mend(text);
    String code = Transcript.isOne(mended) ? Transcript.toScript(text) : mended;
    return new Snippet(code.strip() + "\n", !mended.equals(text));
  }
}
