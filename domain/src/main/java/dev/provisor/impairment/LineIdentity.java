package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.study.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The columns that tie a row of a dated result to its line of the inventory. */
public final class LineIdentity {
  private record Field(Column column, Function<Line, Object> cell) {}

  private final List<Line> lines;
  private final List<Field> fields = new ArrayList<>();

  /** Portfolio and canton are left out where no line has one. */
  public LineIdentity(Portfolio portfolio) {
    this(portfolio.lines());
  }

  public LineIdentity(List<Line> lines) {
    this.lines = lines;
    fields.add(new Field(Column.plain("price", message("impairment.price")), Line::price));
    fields.add(new Field(Column.plain("cost", message("impairment.cost")), Line::cost));
    fields.add(new Field(Column.plain("quantity", message("impairment.quantity")), Line::quantity));
    fields.add(new Field(Column.plain("security", message("impairment.security")), Line::security));
    ifGiven(
        Column.plain("portfolio", message("impairment.heldIn")), line -> line.labels().portfolio());
    ifGiven(Column.plain("canton", message("impairment.canton")), line -> line.labels().canton());
    fields.add(
        new Field(Column.plain("row", message("impairment.row")), line -> line.labels().row()));
  }

  public List<Column> columns() {
    return fields.stream().map(Field::column).toList();
  }

  public List<Object> cells(int line) {
    return fields.stream().map(field -> field.cell.apply(lines.get(line))).toList();
  }

  private void ifGiven(Column column, Function<Line, Optional<String>> cell) {
    if (lines.stream().anyMatch(line -> cell.apply(line).isPresent())) {
      fields.add(new Field(column, cell::apply));
    }
  }
}
