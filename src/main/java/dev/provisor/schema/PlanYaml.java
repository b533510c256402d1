package dev.provisor.schema;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import dev.provisor.config.InputFile;
import dev.provisor.config.Plan;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Writes a checked study as YAML that runs as it is, under comments on how it was read. */
public final class PlanYaml {
  private static final int WIDTH = 120;

  private PlanYaml() {}

  public static String of(Plan plan) {
    StringWriter text = new StringWriter();
    // A comment may quote a file, whose line breaks must not end it.
    comments(plan).forEach(line -> text.write("# " + line.replaceAll("\\p{Cc}|\\R", " ") + "\n"));
    DumperOptions options = new DumperOptions();
    options.setWidth(WIDTH);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    new Yaml(options).serialize(mapping(plan.resolved(), FlowStyle.BLOCK), text);
    return text.toString();
  }

  private static List<String> comments(Plan plan) {
    List<String> lines = new ArrayList<>();
    lines.add("The study is valid. Here it is with its defaults and its files filled in.");
    if (!plan.sweep().paths().isEmpty()) {
      lines.add("Points in the sweep: " + plan.sweep().points() + ". The keys show the first.");
    }
    for (InputFile file : plan.inputs()) {
      lines.add("Read " + file.name() + ", SHA-256 " + file.sha256());
      file.reading().forEach(sentence -> lines.add("  " + sentence));
    }
    plan.warnings().forEach(warning -> lines.add("Warning: " + warning));
    return lines;
  }

  /** A block or a list of single values takes one line. */
  private static Node node(JsonNode value) {
    FlowStyle style =
        value.valueStream().allMatch(JsonNode::isValueNode) ? FlowStyle.FLOW : FlowStyle.BLOCK;
    if (value.isObject()) {
      return mapping(value, style);
    } else if (value.isArray()) {
      return new SequenceNode(Tag.SEQ, value.valueStream().map(PlanYaml::node).toList(), style);
    } else if (value.isDouble()) {
      return scalar(Tag.FLOAT, decimal(value.doubleValue()));
    }
    return scalar(
        value.isNumber() ? Tag.INT : value.isBoolean() ? Tag.BOOL : Tag.STR, value.asText());
  }

  private static Node mapping(JsonNode block, FlowStyle style) {
    List<NodeTuple> keys =
        block
            .propertyStream()
            .map(key -> new NodeTuple(scalar(Tag.STR, key.getKey()), node(key.getValue())))
            .toList();
    return new MappingNode(Tag.MAP, keys, style);
  }

  /** The shortest text that reads back to the same bits: 0.0001, not 1.0E-4. */
  private static String decimal(double number) {
    String shortest = NumberOutput.toString(number, true);
    return Math.abs(number) > 1e-9 && Math.abs(number) < 1e15
        ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
        : shortest;
  }

  private static Node scalar(Tag tag, String text) {
    return new ScalarNode(tag, text, null, null, ScalarStyle.PLAIN);
  }
}
