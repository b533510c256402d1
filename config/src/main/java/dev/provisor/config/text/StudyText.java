package dev.provisor.config.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.provisor.keys.BadInput;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A study, or one value, parsed from YAML or JSON. {@link Scalars} gives its leaves a type. */
public record StudyText(JsonNode root, Places places) {

  private static final Pattern JSON_START = Pattern.compile("\\s*+(?:/[/*]|\\{\\s*+[\"/])");

  public static StudyText parse(String text, String source) {
    String body = text.startsWith("\uFEFF") ? text.substring(1) : text;
    Limit.FILE_BYTES.check(body.length(), source);
    if (!looksLikeJson(body)) {
      return yaml(body, new TreeBuilder(source, body));
    }
    TreeBuilder json = new TreeBuilder(source, body);
    Optional<BadInput> error = JsonText.parse(body, json);
    if (error.isEmpty()) {
      return new StudyText(json.root(), json.places());
    } else if (source.toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw error.get();
    }
    return yaml(body, new TreeBuilder(source, body));
  }

  /** The value of a setting, or a default. No text at all is an empty value. */
  public static JsonNode value(String text, String source) {
    return text.isBlank() ? TextNode.valueOf("") : yaml(text, new TreeBuilder(source, text)).root;
  }

  /** YAML may open with a brace too, but seldom quotes its first key. A slash opens a comment. */
  private static boolean looksLikeJson(String text) {
    return JSON_START.matcher(text).lookingAt();
  }

  private static StudyText yaml(String text, TreeBuilder tree) {
    YamlText.parse(text, tree);
    return new StudyText(tree.root(), tree.places());
  }
}
