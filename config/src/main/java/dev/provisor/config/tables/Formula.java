package dev.provisor.config.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Computes a plain spreadsheet formula: arithmetic, comparisons, references, and IF, ROUND, ABS,
 * MIN, MAX and SUM. Anything else, or any doubt on what a spreadsheet would do, gives {@link
 * Value#UNKNOWN}.
 */
final class Formula {
  private static final int LONGEST = 500;
  private static final int MOST_BRACKETS = 12;
  private static final int LARGEST_RANGE = 25_000;
  private static final MathContext SPREADSHEET = new MathContext(15);
  private static final String CELL = "(\\$?)([A-Z]{1,3})(\\$?)(\\d{1,7})";
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?:'([^'\\[]+)'!|([\\p{L}\\d_.]+)!)?" + CELL + "(?::" + CELL + ")?(?![\\w(])");
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)?(?:E[-+]?\\d+)?");
  private static final Pattern TEXT = Pattern.compile("\"([^\"]*)\"");
  private static final Pattern CALL = Pattern.compile("(IF|ROUND|ABS|MIN|MAX|SUM)\\(");
  private static final Pattern COMPARISON = Pattern.compile("<>|<=|>=|[=<>]");

  /** What a cell or a part of a formula is worth. */
  sealed interface Value {
    Value UNKNOWN = Nothing.UNKNOWN;
    Value BLANK = Nothing.BLANK;

    /** NaN if it is no number. An empty cell counts for zero. */
    default double number() {
      return equals(BLANK) ? 0 : Double.NaN;
    }
  }

  private enum Nothing implements Value {
    UNKNOWN,
    BLANK
  }

  record Figure(double number) implements Value {}

  record Text(String text) implements Value {}

  private record Truth(boolean holds) implements Value {}

  private record Range(List<Value> cells) implements Value {}

  private final String text;
  private final Matcher token;
  private final int down;
  private final int right;
  private final BiFunction<String, CellAddress, Value> cells;
  private int at;
  private boolean failed;

  private Formula(String text, int down, int right, BiFunction<String, CellAddress, Value> cells) {
    this.text = text;
    this.token = NUMBER.matcher(text);
    this.down = down;
    this.right = right;
    this.cells = cells;
  }

  /**
   * The value of a formula that was written for one cell and copied to another.
   *
   * @param cells the value at an address of a sheet, whose title is empty for the formula's own
   */
  static Value value(
      String text, CellAddress from, CellAddress to, BiFunction<String, CellAddress, Value> cells) {
    if (text.length() > LONGEST || text.chars().filter(c -> c == '(').count() > MOST_BRACKETS) {
      return Value.UNKNOWN;
    }
    Formula formula = new Formula(text, to.row() - from.row(), to.column() - from.column(), cells);
    Value value = formula.comparison();
    if (formula.failed || !text.substring(formula.at).isBlank()) {
      return Value.UNKNOWN;
    }
    return value instanceof Text ? value : figure(value.number());
  }

  private static Value figure(double number) {
    return Double.isFinite(number) ? new Figure(number) : Value.UNKNOWN;
  }

  private Value comparison() {
    Value left = sum();
    if (!take(COMPARISON)) {
      return left;
    }
    String sign = token.group();
    Value other = sum();
    if (left instanceof Text || other instanceof Text) {
      // Texts were trimmed when read, so only the test for an empty cell is sure.
      Value nothing = new Text("");
      Value rest = other.equals(nothing) ? left : other;
      boolean sure = (left.equals(nothing) || other.equals(nothing)) && !rest.equals(Value.UNKNOWN);
      boolean empty = rest.equals(Value.BLANK) || rest.equals(nothing);
      return sure && !(rest instanceof Range) && sign.matches("=|<>")
          ? new Truth(empty == sign.equals("="))
          : Value.UNKNOWN;
    }
    double gap = left.number() - other.number();
    if (Double.isNaN(gap) || (gap != 0 && Math.abs(gap) < 1e-9 * (1 + Math.abs(left.number())))) {
      return Value.UNKNOWN;
    }
    return new Truth(sign.contains(gap < 0 ? "<" : gap > 0 ? ">" : "="));
  }

  private Value sum() {
    Value value = product();
    while (true) {
      if (take('+')) {
        value = figure(value.number() + product().number());
      } else if (take('-')) {
        value = figure(value.number() - product().number());
      } else {
        return value;
      }
    }
  }

  private Value product() {
    Value value = power();
    while (true) {
      if (take('*')) {
        value = figure(value.number() * power().number());
      } else if (take('/')) {
        value = figure(value.number() / power().number());
      } else {
        return value;
      }
    }
  }

  /** In a spreadsheet, -2^2 is 4 and 2^3^2 is 64. */
  private Value power() {
    Value value = signed();
    while (take('^')) {
      value = figure(StrictMath.pow(value.number(), signed().number()));
    }
    return value;
  }

  private Value signed() {
    Value value;
    if (take('-')) {
      value = figure(-operand().number());
    } else {
      take('+');
      value = operand();
    }
    return take('%') ? figure(value.number() / 100) : value;
  }

  private Value operand() {
    if (take(CALL)) {
      String function = token.group(1);
      List<Value> arguments = new ArrayList<>();
      do {
        arguments.add(comparison());
      } while (take(','));
      failed |= !take(')');
      return call(function, arguments);
    } else if (take(REFERENCE)) {
      return reference();
    } else if (take(NUMBER)) {
      return figure(Double.parseDouble(token.group()));
    } else if (take(TEXT)) {
      return new Text(token.group(1));
    } else if (take('(')) {
      Value value = comparison();
      failed |= !take(')');
      return value;
    }
    failed = true;
    return Value.UNKNOWN;
  }

  private Value reference() {
    String sheet = token.group(1) != null ? token.group(1) : token.group(2);
    String title = sheet == null ? "" : sheet.toLowerCase(Locale.ROOT);
    CellAddress first = address(3);
    if (token.group(8) == null) {
      return cells.apply(title, first);
    }
    CellAddress last = address(7);
    long height = last.row() - first.row() + 1L;
    long width = last.column() - first.column() + 1L;
    if (height < 1 || width < 1 || height * width > LARGEST_RANGE) {
      return Value.UNKNOWN;
    }
    List<Value> values = new ArrayList<>();
    for (int row = first.row(); row <= last.row(); row++) {
      for (int column = first.column(); column <= last.column(); column++) {
        Value value = cells.apply(title, new CellAddress(row, column));
        if (value.equals(Value.UNKNOWN)) {
          return value;
        }
        values.add(value);
      }
    }
    return new Range(values);
  }

  /** A dollar sign keeps a column or a row from shifting. */
  private CellAddress address(int group) {
    return new CellAddress(
        Integer.parseInt(token.group(group + 3)) + (token.group(group + 2).isEmpty() ? down : 0),
        Sheet.column(token.group(group + 1)) + (token.group(group).isEmpty() ? right : 0));
  }

  private static Value call(String function, List<Value> arguments) {
    Value first = arguments.get(0);
    return switch (function) {
      case "IF" ->
          first instanceof Truth truth && arguments.size() == 3
              ? arguments.get(truth.holds ? 1 : 2)
              : Value.UNKNOWN;
      case "ROUND" ->
          arguments.size() == 2 ? round(first.number(), arguments.get(1).number()) : Value.UNKNOWN;
      case "ABS" -> figure(Math.abs(first.number()));
      case "MIN" -> figure(figures(arguments).min().orElse(0));
      case "MAX" -> figure(figures(arguments).max().orElse(0));
      default -> figure(figures(arguments).reduce(0, Double::sum));
    };
  }

  /** Empty cells are left out, and so are the texts of a range. */
  private static DoubleStream figures(List<Value> arguments) {
    return arguments.stream()
        .filter(value -> !value.equals(Value.BLANK))
        .flatMapToDouble(
            value ->
                value instanceof Range range
                    ? range.cells.stream()
                        .filter(Figure.class::isInstance)
                        .mapToDouble(Value::number)
                    : DoubleStream.of(value.number()));
  }

  private static Value round(double number, double digits) {
    return Double.isNaN(number) || !(Math.abs(digits) <= 30)
        ? Value.UNKNOWN
        : figure(
            new BigDecimal(number, SPREADSHEET)
                .setScale((int) digits, RoundingMode.HALF_UP)
                .doubleValue());
  }

  private boolean take(char sign) {
    skipSpaces();
    boolean found = at < text.length() && text.charAt(at) == sign;
    at += found ? 1 : 0;
    return found;
  }

  private boolean take(Pattern pattern) {
    skipSpaces();
    boolean found = token.usePattern(pattern).region(at, text.length()).lookingAt();
    at = found ? token.end() : at;
    return found;
  }

  private void skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }
}
