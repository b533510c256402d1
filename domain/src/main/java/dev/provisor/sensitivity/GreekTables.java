package dev.provisor.sensitivity;

import static dev.provisor.impairment.PddColumns.HORIZON;
import static dev.provisor.impairment.PddColumns.LINE;
import static dev.provisor.impairment.PddColumns.PDD;
import static dev.provisor.text.Message.message;

import dev.provisor.impairment.PddModel;
import dev.provisor.keys.Names;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Turns the derivatives of a PDD into tables and charts. */
record GreekTables(PddModel model, Map<Greek, Derivatives> found) {

  /** A column, and its value for each figure of the legs. */
  private record Reading(Column column, IntFunction<Estimate> value) {}

  void add(Findings.Builder findings, boolean byLine) {
    List<Reading> readings = readings();
    List<Integer> horizons = model.horizons();
    Table.Builder totals =
        Table.of("greeks", message("sensitivity.greeksHorizon"), columns(readings, HORIZON));
    for (int h = 0; h < horizons.size(); h++) {
      totals.row(row(readings, h, horizons.get(h)));
    }
    findings.table(totals.build());
    if (byLine) {
      findings.table(lines(readings));
    }
    findings.detail(bumps());
    for (Reading reading : readings.subList(1, readings.size())) {
      Column greek = reading.column;
      findings.chart(Chart.curves(greek.labelMessage(), "greeks", "horizon", greek.name()));
    }
  }

  private List<Reading> readings() {
    List<Reading> readings = new ArrayList<>();
    readings.add(new Reading(PDD, found.values().iterator().next()::level));
    found.forEach(
        (greek, derivatives) -> {
          readings.add(new Reading(column(greek), derivatives::slope));
          if (greek == Greek.DELTA) {
            readings.add(
                new Reading(
                    Column.plain("gamma", message("sensitivity.gamma")), derivatives::curvature));
          }
        });
    return readings;
  }

  private static Column column(Greek greek) {
    Message label =
        switch (greek) {
          case DELTA -> message("sensitivity.delta");
          case VEGA -> message("sensitivity.vega");
          case RHO -> message("sensitivity.rho");
          case COST -> message("sensitivity.cost");
        };
    return Column.plain(Names.of(greek), label);
  }

  private Table lines(List<Reading> readings) {
    Table.Builder table =
        Table.of("lines", message("sensitivity.greeksLine"), columns(readings, HORIZON, LINE));
    int figure = model.horizons().size();
    for (int horizon : model.horizons()) {
      for (int line = 0; line < model.portfolio().lines().size(); line++) {
        table.row(row(readings, figure++, horizon, model.portfolio().name(line)));
      }
    }
    return table.build();
  }

  private Table bumps() {
    Table.Builder table = Stencil.table(Column.plain("greek", message("sensitivity.greek")), LINE);
    found.forEach(
        (greek, derivatives) -> {
          List<Legs.Term> terms = derivatives.legs().targets().get(0).terms();
          for (int line = 0; line < terms.size(); line++) {
            Stencil stencil = terms.get(line).stencil();
            table.row(
                greek, model.portfolio().name(line), Math.abs(stencil.bump()), stencil.side());
          }
        });
    return table.build();
  }

  private static List<Column> columns(List<Reading> readings, Column... labels) {
    return Stream.concat(Stream.of(labels), readings.stream().map(Reading::column)).toList();
  }

  private static Object[] row(List<Reading> readings, int figure, Object... labels) {
    return Stream.concat(
            Stream.of(labels), readings.stream().map(reading -> reading.value.apply(figure)))
        .toArray();
  }
}
