package dev.lockstep.harness.config;

import dev.lockstep.harness.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Checks a configuration file as it reads it, so that each complaint can name a line. */
final class ConfigurationReader {
  private static final List<String> TOP_KEYS = List.of("engines");
  private static final List<String> ENGINE_KEYS =
      List.of("type", "path", "classpath", "args", "prelude");
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

  private final Path file;

  ConfigurationReader(Path file) {
    this.file = file;
  }

  Configuration read() {
    Node engines =
        parse().map(root -> fields(root, "the file", TOP_KEYS).get("engines")).orElse(null);
    if (engines == null) {
      return Configuration.EMPTY;
    }
    return new Configuration(
        entries(engines, "'engines'").values().stream().map(this::engine).toList());
  }

  private Optional<Node> parse() {
    try {
      return new Compose(LoadSettings.builder().build()).composeString(SavedText.read(file));
    } catch (NoSuchFileException e) {
      throw new InputException(
          file + ": no such configuration file. Check the path given to --config.");
    } catch (IOException e) {
      throw new InputException(
          file + ": cannot read this configuration file (" + e.getMessage() + ").");
    } catch (MarkedYamlEngineException e) {
      throw complaint(e.getProblemMark(), "this is not valid YAML: " + e.getProblem() + ".");
    } catch (YamlEngineException e) {
      throw complaint(Optional.empty(), "this is not valid YAML: " + e.getMessage() + ".");
    }
  }

  private EngineDefinition engine(NodeTuple entry) {
    String id = text(entry.getKeyNode(), "an engine's id");
    if (!ID.matcher(id).matches()) {
      throw complaint(
          entry.getKeyNode().getStartMark(),
          "'" + id + "' cannot be an engine's id. Use letters, digits, '.', '_' and '-'.");
    }
    Map<String, Node> fields = fields(entry.getValueNode(), "engine '" + id + "'", ENGINE_KEYS);
    Node type = fields.get("type");
    Node path = fields.get("path");
    Node prelude = fields.get("prelude");
    return new EngineDefinition(
        id,
        type == null ? id : text(type, "'type'"),
        path == null ? null : executable(path),
        classpath(fields.get("classpath")),
        items(fields.get("args")).stream().map(arg -> text(arg, "each of 'args'")).toList(),
        prelude == null ? null : resolve(prelude, text(prelude, "'prelude'")));
  }

  /** A bare name that is no file here stays bare, to be looked for on the PATH. */
  private Path executable(Node node) {
    String name = text(node, "'path'");
    Path resolved = resolve(node, name);
    return Path.of(name).getParent() == null && !Files.exists(resolved) ? Path.of(name) : resolved;
  }

  private List<Path> classpath(@Nullable Node node) {
    List<Path> entries = new ArrayList<>();
    for (Node item : items(node)) {
      Pattern.compile(File.pathSeparator)
          .splitAsStream(text(item, "'classpath'"))
          .forEach(entry -> entries.add(resolve(item, entry)));
    }
    return entries;
  }

  private Path resolve(Node node, String path) {
    try {
      return file.toAbsolutePath().resolveSibling(path).normalize();
    } catch (InvalidPathException e) {
      throw complaint(node.getStartMark(), "this is no path: " + e.getReason() + ".");
    }
  }

  private Map<String, Node> fields(Node node, String what, List<String> keys) {
    Map<String, Node> fields = new LinkedHashMap<>();
    entries(node, what)
        .forEach(
            (key, entry) -> {
              if (!keys.contains(key)) {
                throw complaint(
                    entry.getKeyNode().getStartMark(),
                    "unknown key '" + key + "' in " + what + ". " + Spelling.advice(key, keys));
              }
              fields.put(key, entry.getValueNode());
            });
    return fields;
  }

  private Map<String, NodeTuple> entries(Node node, String what) {
    if (node instanceof ScalarNode scalar && scalar.getValue().isEmpty()) {
      return Map.of();
    }
    if (!(node instanceof MappingNode mapping)) {
      throw complaint(node.getStartMark(), what + " must hold lines of the form 'key: value'.");
    }
    Map<String, NodeTuple> entries = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      String key = text(entry.getKeyNode(), "a key");
      if (entries.put(key, entry) != null) {
        throw complaint(
            entry.getKeyNode().getStartMark(),
            "'" + key + "' appears twice in " + what + ". Keep one.");
      }
    }
    return entries;
  }

  /** One value counts as a list of one. */
  private static List<Node> items(@Nullable Node node) {
    if (node == null) {
      return List.of();
    }
    return node instanceof SequenceNode sequence ? sequence.getValue() : List.of(node);
  }

  private String text(Node node, String what) {
    if (node instanceof ScalarNode scalar && !scalar.getValue().isEmpty()) {
      return scalar.getValue();
    }
    throw complaint(node.getStartMark(), what + " must be one piece of text.");
  }

  private InputException complaint(Optional<Mark> place, String problem) {
    return new InputException(
        file + place.map(mark -> ":" + (mark.getLine() + 1)).orElse("") + ": " + problem);
  }
}
