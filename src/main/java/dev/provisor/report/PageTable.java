package dev.provisor.report;

import dev.provisor.report.Digits.Shown;
import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import java.util.ArrayList;
import java.util.List;

/**
 * The first rows of a table, as the page's template takes them.
 *
 * @param characters its width, from which the page finds a size of type that fits
 * @param folded shown on demand, and not printed until then
 * @param cut says what is missing, or is empty
 */
record PageTable(
    String title,
    List<Heading> headings,
    List<Row> rows,
    int characters,
    boolean folded,
    String cut) {

  /**
   * A column of estimates takes two of the page, so that its ± signs line up. A swept path may
   * break after each of its dots.
   */
  record Heading(List<String> parts, boolean text, boolean estimated) {}

  record Row(List<Entry> entries) {}

  record Entry(String value, String margin, String interval, boolean text, boolean estimated) {
    /** With its padding. Text wraps, and a heading needs some room. */
    int characters() {
      return Math.max(8, Math.min(value.length(), 20)) + 3 + (estimated ? margin.length() + 2 : 0);
    }
  }

  static PageTable of(Table table, int most, boolean folded) {
    int all = table.rows().size();
    Table shown = table.first(most);
    List<Heading> headings = new ArrayList<>();
    List<Row> rows = shown.rows().stream().map(row -> new Row(new ArrayList<>())).toList();
    for (int i = 0; i < shown.columns().size(); i++) {
      Column column = shown.columns().get(i);
      Heading heading =
          new Heading(
              List.of(Words.printable(column.label()).split("(?<=\\.)", -1)),
              Keys.isText(shown, i),
              Keys.isEstimated(shown, i));
      headings.add(heading);
      List<Cell> cells = Keys.cells(shown, i);
      Digits digits = new Digits(column.unit(), cells);
      for (int row = 0; row < cells.size(); row++) {
        rows.get(row).entries.add(entry(cells.get(row), digits, heading));
      }
    }
    String cut =
        all <= most
            ? ""
            : String.format(
                "The first %s rows of %s. All are in %s.csv and result.xlsx.",
                Digits.count(most), Digits.count(all), table.name());
    return new PageTable(
        Words.printable(table.title()), headings, rows, characters(rows), folded, cut);
  }

  private static int characters(List<Row> rows) {
    return rows.stream()
        .mapToInt(row -> row.entries.stream().mapToInt(Entry::characters).sum())
        .max()
        .orElse(1);
  }

  private static Entry entry(Cell cell, Digits digits, Heading heading) {
    Shown shown = digits.show(cell);
    return new Entry(
        shown.value(), shown.margin(), digits.interval(cell), heading.text, heading.estimated);
  }
}
