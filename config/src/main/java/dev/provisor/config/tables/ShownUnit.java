package dev.provisor.config.tables;

import dev.provisor.config.text.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The unit that a header, a title or the number format of a cell shows beside a figure.
 *
 * @param currency its code; empty if none is shown
 * @param power of ten that the unit stands for: 3 for k€
 * @param hidden the power of ten by which a format divides what it shows: 3 for {@code #,##0,}
 */
record ShownUnit(String currency, int power, int hidden) {
  private static final String MULTIPLE = "(?:milliers|millions|thousands|'?000s?)";
  private static final String CURRENCY = "(?:" + CurrencyCodes.PATTERN + ")";

  /** Matches, in lower case, a unit of money: k€, USD, milliers d'euros, EUR '000. */
  static final String PATTERN =
      "(?:[km] ?)?"
          + CURRENCY
          + "(?: ?"
          + MULTIPLE
          + ")?|(?<!\\d)(?!(?<=\\d[ ,.])000)"
          + MULTIPLE
          + "(?: (?:d'|de |of )?"
          + CURRENCY
          + ")?";

  private static final Pattern UNIT =
      Pattern.compile(
          "(?<![a-z])(?<size>[km] ?)??(?<currency>" + CurrencyCodes.PATTERN + ")(?![a-z])");
  private static final Pattern THOUSANDS =
      Pattern.compile("milliers|thousands|(?<![\\d.,] ?)000s?\\b|^ *k *$");
  private static final Pattern MILLIONS = Pattern.compile("millions|\\bmios?\\b|^ *m *$");
  private static final Pattern BRACKET = Pattern.compile("\\[(?:\\$([^]-]*))?[^]]*]");
  private static final Pattern DIVIDER = Pattern.compile("[0#?](,+)(?![0#?,])");

  /** Such as {@code Valeur de marché (k€)} or {@code En milliers d'euros}. */
  static ShownUnit ofText(String text) {
    String folded = Words.folded(text);
    int power = THOUSANDS.matcher(folded).find() ? 3 : MILLIONS.matcher(folded).find() ? 6 : 0;
    Matcher unit = UNIT.matcher(folded);
    if (!unit.find()) {
      return new ShownUnit("", power, 0);
    }
    return new ShownUnit(
        CurrencyCodes.of(unit.group("currency")).orElseThrow(),
        Math.max(power, power(unit.group("size"))),
        0);
  }

  /** Reads the part of a format that is for positive numbers. */
  static ShownUnit ofFormat(String format) {
    String positive = format.split(";", 2)[0].replaceAll("[_*].", "");
    String shown = BRACKET.matcher(positive).replaceAll("$1").replaceAll("[\"\\\\]", "");
    ShownUnit unit = ofText(shown.replaceAll("(?i)general|[0#?,]|(?<=[0#])\\.", " "));
    Matcher divider = DIVIDER.matcher(positive.replaceAll("\"[^\"]*\"|\\\\.", " "));
    return new ShownUnit(
        unit.currency.isEmpty() ? localCurrency(positive, shown) : unit.currency,
        unit.power,
        divider.find() ? 3 * divider.group(1).length() : 0);
  }

  /** A sign that means a currency only in a format. One with no single code stands for itself. */
  private static String localCurrency(String format, String shown) {
    String sign = shown.replaceAll("[0#?,.\\h]", "");
    return switch (sign) {
      case "p", "GBp" -> CurrencyCodes.PENCE;
      case "Fr", "fr", "SFr" -> "CHF";
      case "zł" -> "PLN";
      case "Kč" -> "CZK";
      case "Ft" -> "HUF";
      case "kr" -> sign;
      default -> !sign.isEmpty() && format.contains("[$" + sign) ? sign : "";
    };
  }

  /** That of the letter before a currency, if there is one. */
  static int power(@Nullable String size) {
    return size == null ? 0 : size.strip().equalsIgnoreCase("k") ? 3 : 6;
  }
}
