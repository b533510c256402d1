package dev.provisor.config.tables;

import dev.provisor.config.text.FileBytes;
import dev.provisor.config.text.FileNotes;
import dev.provisor.config.text.Limit;
import dev.provisor.config.text.Words;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads one sheet of an xlsx file. Formulas give the values that were saved with them. */
final class Workbook {
  /** The reader lays out every row as wide as the widest so far, formatted blanks included. */
  private static final long MOST_LAID_OUT = 200_000_000;

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[[^]]*]");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dy]|mmm");

  private final String name;
  private final ReadableWorkbook book;
  private final Map<Integer, Style> styles = new HashMap<>();

  private enum Style {
    PLAIN,
    PERCENT,
    /** A percent sign that is mere text: the cell holds 30 and shows 30%. */
    PERCENT_SIGN,
    DATE
  }

  private record Page(Sheet sheet, List<Integer> hiddenRows) {}

  private Workbook(String name, ReadableWorkbook book) {
    this.name = name;
    this.book = book;
  }

  /** The sheet of that name, or else the first visible one that fits. */
  static Sheet read(
      FileBytes file, Optional<String> wanted, Predicate<Sheet> fits, FileNotes notes) {
    try {
      // The reader fails if it is asked for formats and the workbook has none.
      boolean styled =
          WorkbookLimits.parts(file).stream().anyMatch(part -> part.endsWith("styles.xml"));
      try (ReadableWorkbook book =
          new ReadableWorkbook(
              new ByteArrayInputStream(file.bytes()), new ReadingOptions(styled, true))) {
        Workbook workbook = new Workbook(file.name(), book);
        Page page =
            wanted.isPresent() ? workbook.named(wanted.get(), notes) : workbook.first(fits, notes);
        if (!page.hiddenRows.isEmpty()) {
          notes.warn(
              page.sheet.name(), "hidden rows are read too: " + Words.some(page.hiddenRows) + ".");
        }
        return page.sheet;
      }
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The reader knows neither the names of Strict Open XML nor its cells of ISO dates.
      throw new BadInput(
          file.name(),
          "is damaged, or is not an ordinary xlsx workbook. Save it again as .xlsx (not Strict Open XML) or as CSV");
    } catch (OutOfMemoryError e) {
      // The reader builds a whole cell or row before its size can be checked.
      throw new BadInput(file.name(), "is too large: a cell or a row does not fit in memory");
    }
  }

  private Page named(String wanted, FileNotes notes) throws IOException {
    List<String> names = book.getSheets().map(sheet -> sheet.getName()).toList();
    String found =
        names.stream()
            .filter(sheet -> Words.folded(sheet).equals(Words.folded(wanted)))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        name,
                        "has no sheet "
                            + Words.quoted(wanted)
                            + ", "
                            + Words.expected(wanted, names)));
    notes.say("Sheet " + found + ".");
    return page(found);
  }

  private Page first(Predicate<Sheet> fits, FileNotes notes) throws IOException {
    List<String> names =
        book.getSheets()
            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
            .map(sheet -> sheet.getName())
            .toList();
    for (String candidate : names) {
      Page page = page(candidate);
      if (names.size() == 1 || fits.test(page.sheet)) {
        notes.say(
            "Sheet "
                + candidate
                + (names.size() > 1 ? ", out of " + Words.some(names, 20) : "")
                + ".");
        if (names.size() > 1) {
          notes.warn(
              name,
              "read sheet "
                  + candidate
                  + ", the first of "
                  + names.size()
                  + " that fits. Set sheet to read another.");
        }
        return page;
      }
    }
    throw new BadInput(
        name, "no sheet has the headers expected. Set sheet to one of " + Words.some(names));
  }

  private Page page(String title) throws IOException {
    String place = name + ", sheet " + title;
    Sheet.Builder sheet = new Sheet.Builder(place);
    List<Integer> hidden = new ArrayList<>();
    int widest = 0;
    long laidOut = 0;
    try (Stream<Row> stream = book.findSheet(title).orElseThrow().openStream()) {
      int number = 0;
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        widest = Math.max(widest, row.getCellCount());
        laidOut += widest;
        Require.that(laidOut <= MOST_LAID_OUT, place, Limit.CELLS.problem());
        // A row need not state its number, and the reader then counts from 0.
        number = Math.max(number + 1, row.getRowNum());
        List<SheetCell> cells = cells(row);
        sheet.add(number, cells);
        if (row.isHidden() && !cells.isEmpty()) {
          hidden.add(number);
        }
      }
    }
    return new Page(sheet.build(Optional.empty()), hidden);
  }

  /** A cell that was never written is null. */
  private List<SheetCell> cells(Row row) {
    List<SheetCell> cells = new ArrayList<>();
    for (Cell cell : row) {
      SheetCell content = cell == null ? SheetCell.EMPTY : content(cell);
      if (!content.isEmpty()) {
        cells.addAll(Collections.nCopies(cell.getColumnIndex() - cells.size(), SheetCell.EMPTY));
        cells.add(content);
      }
    }
    return cells;
  }

  /** Goes by the value, since the type of a formula's cell hides that of its result. */
  private SheetCell content(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getValue() == null ? valueless(cell) : text(cell.getValue().toString());
    }
    return switch (styles.computeIfAbsent(cell.getDataFormatId(), id -> style(cell))) {
      case PLAIN -> new SheetCell(WrittenNumber.text(number), SheetCell.Form.NUMBER);
      case PERCENT -> new SheetCell(WrittenNumber.text(number), SheetCell.Form.PERCENT);
      case PERCENT_SIGN ->
          new SheetCell(WrittenNumber.text(number.scaleByPowerOfTen(-2)), SheetCell.Form.PERCENT);
      case DATE ->
          new SheetCell(
              Dates.ofSerial(number.intValue(), book.isDate1904()).toString(), SheetCell.Form.DATE);
    };
  }

  /**
   * A formula may give an empty text. Otherwise, a program wrote it and nothing has computed it.
   */
  private static SheetCell valueless(Cell cell) {
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    String formula = cell.getFormula();
    boolean computed =
        formula == null
            || !raw.isEmpty()
            || (cell.getRawValue() != null && formula.contains("\"\""));
    return computed
        ? text(raw)
        : new SheetCell("formula with no saved value: =" + formula, SheetCell.Form.UNCOMPUTED);
  }

  /** A workbook writes a carriage return as {@code _x000D_}, and the reader leaves it so. */
  private static SheetCell text(String stored) {
    return SheetCell.of(
        ESCAPE
            .matcher(stored)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16)))));
  }

  /** Formats 9 and 10 are the built-in percents, 14 to 17 and 22 the built-in dates. */
  private static Style style(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    String codes = LITERAL.matcher(format).replaceAll("");
    if (id == 9 || id == 10 || codes.contains("%")) {
      return Style.PERCENT;
    } else if ((id >= 14 && id <= 17)
        || id == 22
        || (DATE_CODE.matcher(codes).find() && !codes.equalsIgnoreCase("standard"))) {
      return Style.DATE;
    }
    return format.replaceAll("[_*].", "").contains("%") ? Style.PERCENT_SIGN : Style.PLAIN;
  }
}
