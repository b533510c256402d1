package dev.provisor.config.tables;

import dev.provisor.config.tables.FileOptions.Decimal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell read as a number under each decimal mark. {@code 1,5} has one reading, and {@code 1,234}
 * two that differ.
 *
 * @param unit {@code %}, a currency or nothing; a percentage is already a fraction
 * @param power of ten that the unit stands for, as in 578 k€. It is not yet applied
 */
record WrittenNumber(
    Optional<BigDecimal> withPoint, Optional<BigDecimal> withComma, String unit, int power) {
  private static final int LONGEST = 60;
  private static final MathContext SPREADSHEET = new MathContext(15);
  private static final int MOST_TYPED_DIGITS = 12;
  private static final String CURRENCY = CurrencyCodes.PATTERN;
  private static final Pattern PARTS =
      Pattern.compile(
          "(?<sign>[-+−]?) ?(?<before>"
              + CURRENCY
              + ")? ?(?<late>[-−]?)(?<digits>[.,]?\\d(?:[\\d.,'’ ]*\\d)?)"
              + "(?<power>e[-+]?\\d{1,3})? ?(?:(?<size>[km])(?=[€$£]|eur|usd))?(?<after>%|"
              + CURRENCY
              + ")?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern POINT = grouped("\\.", ",");
  private static final Pattern COMMA = grouped(",", ".");

  static Optional<WrittenNumber> of(SheetCell cell) {
    return switch (cell.form()) {
      case DATE, UNCOMPUTED -> Optional.empty();
      case TEXT -> cell.text().length() > LONGEST ? Optional.empty() : parse(cell.text());
      case NUMBER, PERCENT -> {
        Optional<BigDecimal> value = Optional.of(new BigDecimal(cell.text()));
        yield Optional.of(
            new WrittenNumber(value, value, cell.form() == SheetCell.Form.PERCENT ? "%" : "", 0));
      }
    };
  }

  /** Empty if the cell has none. Most are bare digits, which need no parsing to tell. */
  static String unitOf(SheetCell cell) {
    String text = cell.text();
    boolean bare =
        text.isEmpty()
            || (cell.form() == SheetCell.Form.TEXT
                && Character.isDigit(text.charAt(0))
                && Character.isDigit(text.charAt(text.length() - 1)));
    return bare ? "" : of(cell).map(WrittenNumber::unit).orElse("");
  }

  /** As it was typed, free of the binary noise that a workbook stores. */
  static String text(BigDecimal number) {
    BigDecimal typed = denoised(number).stripTrailingZeros();
    return Math.abs(typed.scale()) < LONGEST ? typed.toPlainString() : typed.toString();
  }

  Optional<BigDecimal> under(Decimal mark) {
    return mark == Decimal.POINT ? withPoint : withComma;
  }

  boolean isAmbiguous() {
    return withPoint.isPresent()
        && withComma.isPresent()
        && withPoint.get().compareTo(withComma.get()) != 0;
  }

  /** The decimal mark, if this figure proves it. */
  Optional<Decimal> mark() {
    return withPoint.isPresent() == withComma.isPresent()
        ? Optional.empty()
        : Optional.of(withPoint.isPresent() ? Decimal.POINT : Decimal.COMMA);
  }

  /** The only reading, or the first of two. */
  BigDecimal value() {
    return withPoint.or(() -> withComma).orElseThrow();
  }

  /** Most cells are plain digits. Patterns would cost a third of the time that a file takes. */
  private static Optional<WrittenNumber> parse(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int point = endOfDigits(text, start);
    boolean whole = point == text.length();
    int decimals = text.length() - point - 1;
    boolean maybeThousands = decimals == 3 && !text.startsWith("0", start);
    boolean plain =
        point > start
            && (whole
                || (text.charAt(point) == '.'
                    && decimals != 0
                    && !maybeThousands
                    && endOfDigits(text, point + 1) == text.length()));
    if (!plain) {
      return parseAny(text);
    }
    Optional<BigDecimal> value = Optional.of(denoised(new BigDecimal(text)));
    return Optional.of(new WrittenNumber(value, whole ? value : Optional.empty(), "", 0));
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  static Optional<WrittenNumber> parseAny(String text) {
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches() || (!parts.group("sign").isEmpty() && !parts.group("late").isEmpty())) {
      return Optional.empty();
    }
    String written = parts.group(parts.group("after") == null ? "before" : "after");
    String unit = written == null ? "" : CurrencyCodes.of(written).orElse(written);
    int power = ShownUnit.power(parts.group("size"));
    WrittenNumber figure =
        new WrittenNumber(
            read(parts, POINT, '.', unit), read(parts, COMMA, ',', unit), unit, power);
    if (figure.isAmbiguous() && (unit.equals("%") || parts.group("power") != null)) {
      // Nobody groups the thousands of a percentage or of a mantissa.
      boolean comma = parts.group("digits").contains(",");
      figure =
          new WrittenNumber(
              figure.withPoint.filter(v -> !comma),
              figure.withComma.filter(v -> comma),
              unit,
              power);
    }
    return Optional.of(figure).filter(f -> f.withPoint.isPresent() || f.withComma.isPresent());
  }

  private static Optional<BigDecimal> read(Matcher parts, Pattern form, char mark, String unit) {
    String digits = parts.group("digits");
    if (!form.matcher(digits).matches()) {
      return Optional.empty();
    }
    String sign = parts.group("sign") + parts.group("late");
    StringBuilder plain = new StringBuilder(sign.isEmpty() || sign.equals("+") ? "" : "-");
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c == mark || Character.isDigit(c)) {
        plain.append(c == mark ? '.' : c);
      }
    }
    BigDecimal number =
        new BigDecimal(plain + Objects.requireNonNullElse(parts.group("power"), ""));
    return Optional.of(denoised(unit.equals("%") ? number.movePointLeft(2) : number));
  }

  /** 0.08900000000000001 is 0.089, as it is once a spreadsheet has saved the file again. */
  private static BigDecimal denoised(BigDecimal number) {
    if (number.precision() <= SPREADSHEET.getPrecision()) {
      return number;
    }
    BigDecimal rounded = number.round(SPREADSHEET).stripTrailingZeros();
    return rounded.precision() <= MOST_TYPED_DIGITS || rounded.doubleValue() == number.doubleValue()
        ? rounded
        : number;
  }

  private static Pattern grouped(String mark, String thousands) {
    return Pattern.compile(
        "(?:\\d*|[1-9]\\d{0,2}([" + thousands + "'’ ])\\d{3}(?:\\1\\d{3})*)(?:" + mark + "\\d+)?");
  }
}
