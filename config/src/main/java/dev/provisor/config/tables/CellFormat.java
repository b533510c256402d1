package dev.provisor.config.tables;

import dev.provisor.config.tables.SheetCell.Form;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * The number format of a workbook's cell, and what it makes of the number.
 *
 * @param code such as {@code #,##0.00 "€"}; empty for the general format
 */
record CellFormat(String code, Style style) {
  static final CellFormat GENERAL = new CellFormat("", Style.PLAIN);

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[[^]]*]");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dy]|mmm");

  enum Style {
    PLAIN,
    PERCENT,
    /** A percent sign that is mere text: the cell holds 30 and shows 30%. */
    PERCENT_SIGN,
    DATE
  }

  static CellFormat of(String code) {
    String codes = LITERAL.matcher(code).replaceAll("");
    if (code.equalsIgnoreCase("general") || code.equalsIgnoreCase("standard")) {
      return GENERAL;
    } else if (codes.contains("%")) {
      return new CellFormat(code, Style.PERCENT);
    } else if (DATE_CODE.matcher(codes).find() && !codes.equalsIgnoreCase("standard")) {
      return new CellFormat(code, Style.DATE);
    }
    boolean sign = code.replaceAll("[_*].", "").contains("%");
    return new CellFormat(code, sign ? Style.PERCENT_SIGN : Style.PLAIN);
  }

  /**
   * A format that the file gives by its number alone. Its currency, if any, is the reader's own.
   */
  static CellFormat builtIn(int id) {
    return switch (id) {
      case 1 -> of("0");
      case 2 -> of("0.00");
      case 3, 5, 6, 37, 38, 41, 42 -> of("#,##0");
      case 4, 7, 8, 39, 40, 43, 44 -> of("#,##0.00");
      case 9 -> of("0%");
      case 10 -> of("0.00%");
      case 14, 15, 16, 17, 22 -> of("yyyy-mm-dd");
      default -> GENERAL;
    };
  }

  SheetCell cell(BigDecimal number, boolean from1904) {
    return switch (style) {
      case PLAIN -> new SheetCell(WrittenNumber.text(number), Form.NUMBER, code);
      case PERCENT -> new SheetCell(WrittenNumber.text(number), Form.PERCENT, code);
      case PERCENT_SIGN ->
          new SheetCell(WrittenNumber.text(number.scaleByPowerOfTen(-2)), Form.PERCENT, code);
      case DATE ->
          new SheetCell(
              Dates.ofSerial((int) number.doubleValue(), from1904).toString(), Form.DATE, code);
    };
  }
}
