package dev.provisor.comparison;

import static dev.provisor.text.Message.message;

import dev.provisor.study.Column;
import dev.provisor.text.Message;
import java.util.List;

/** The causes of a move, in the order in which they are applied. */
enum Step {
  TIME("time"),
  PRICES("prices"),
  TRADES("trades"),
  ASSUMPTIONS("assumptions");

  static final List<Step> ALL = List.of(values());

  private final String field;

  Step(String field) {
    this.field = field;
  }

  Message label() {
    return message("comparison.step", this);
  }

  Column column() {
    return Column.money(field, label());
  }
}
