package dev.provisor.config.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.provisor.keys.Key;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads figures as the markets write them: 6M or 10Y for a time, 80bp for a rate. */
public final class Labels {
  private static final Pattern TENOR =
      Pattern.compile(
          "(\\d{1,5}(?:[.,]\\d{1,6})?) ?(?:(y|yrs?|years?|a|ans?)|(m|mo|months?|mois)|(w|wk|weeks?|s|semaines?)|d|days?|j|jours?)");
  private static final Pattern BASIS_POINTS =
      Pattern.compile("([-+]?\\d{1,5}(?:[.,]\\d{1,15})?) ?(?:bps?|pb)");

  private Labels() {}

  /** The years in a label such as 6M, 10Y or 2 ans. */
  public static OptionalDouble years(String text) {
    Matcher tenor = TENOR.matcher(Words.folded(text));
    if (!tenor.matches()) {
      return OptionalDouble.empty();
    }
    int perYear =
        tenor.group(2) != null
            ? 1
            : tenor.group(3) != null ? 12 : tenor.group(4) != null ? 52 : 365;
    return OptionalDouble.of(Double.parseDouble(tenor.group(1).replace(',', '.')) / perYear);
  }

  /** The fraction in a label such as 80bp or -50 bps. */
  public static Optional<BigDecimal> basisPoints(String text) {
    Matcher points = BASIS_POINTS.matcher(Words.folded(text).replace('−', '-'));
    return points.matches()
        ? Optional.of(new BigDecimal(points.group(1).replace(',', '.')).movePointLeft(4))
        : Optional.empty();
  }

  /** A value, or a list, with the labels of a unit turned into numbers. */
  public static JsonNode read(JsonNode value, Key.Unit unit) {
    if (unit == Key.Unit.NONE) {
      return value;
    } else if (value instanceof ArrayNode list) {
      return list.arrayNode().addAll(list.valueStream().map(entry -> read(entry, unit)).toList());
    }
    Optional<BigDecimal> number =
        unit == Key.Unit.YEARS
            ? years(value.asText()).stream().mapToObj(BigDecimal::valueOf).findFirst()
            : basisPoints(value.asText());
    return number.<JsonNode>map(found -> TextNode.valueOf(found.toPlainString())).orElse(value);
  }
}
