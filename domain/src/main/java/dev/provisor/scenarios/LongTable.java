package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.study.Export;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/** The file with a row for each scenario and time, and the columns that may be added to it. */
public record LongTable(
    @Key(
            doc = "Adds to the file the zero-coupon rate of each term, compounded once a year.",
            orElse = "false")
        boolean spotRates,
    @Key(
            doc = "Adds to the file an index from 1 for each asset, with its dividends reinvested.",
            orElse = "false")
        boolean totalReturns) {
  static final LongTable PLAIN = new LongTable(false, false);

  /** Gives the lines of a scenario, from its number, counted from 0, and its rows. */
  interface Lines {
    List<double[]> of(long index, double[][] rows);
  }

  private record Figure(String name, Formula formula) {}

  private interface Formula {
    double at(double time, double[] row);
  }

  /** The export of a set. It refuses an asset that has the name of an added column. */
  Export export(String name, Generator generator) {
    List<String> header = new ArrayList<>(List.of("scenario", "time"));
    for (Figure figure : figures(generator)) {
      Require.that(
          !header.contains(figure.name), "assets", message("scenarios.nameTaken", figure.name));
      header.add(figure.name);
    }
    return new Export.Rows(name, header);
  }

  Lines lines(Generator generator) {
    List<Figure> figures = figures(generator);
    return (index, rows) -> {
      List<double[]> lines = new ArrayList<>();
      for (int step = 0; step < rows.length; step++) {
        double[] line = new double[2 + figures.size()];
        line[0] = index + 1;
        line[1] = (double) step / generator.economy().stepsPerYear();
        for (int i = 0; i < figures.size(); i++) {
          line[2 + i] = figures.get(i).formula.at(line[1], rows[step]);
        }
        lines.add(line);
      }
      return lines;
    };
  }

  /** The header of an asset's total-return index. */
  public static String totalReturnName(String asset) {
    return "%sTotalReturn".formatted(asset);
  }

  /** The rate, compounded once a year, of a zero-coupon price. */
  static double spotRate(double price, double term) {
    return FastMath.expm1(-FastMath.log(Math.max(Double.MIN_NORMAL, price)) / term);
  }

  private List<Figure> figures(Generator generator) {
    Economy economy = generator.economy();
    RowLayout layout = generator.layout();
    List<Figure> figures = new ArrayList<>();
    for (RowLayout.Series series : layout.writtenSeries()) {
      figures.add(new Figure(series.name(), (time, row) -> series.in(row)));
    }
    if (spotRates) {
      for (double term : economy.terms()) {
        RowLayout.Series bond = layout.named(RowLayout.bondName(term)).orElseThrow();
        figures.add(
            new Figure("spot" + Names.of(term), (time, row) -> spotRate(bond.in(row), term)));
      }
    }
    if (totalReturns) {
      for (Asset asset : economy.assets()) {
        Asset.Index index = asset.index();
        RowLayout.Series price = layout.named(index.name()).orElseThrow();
        figures.add(
            new Figure(
                totalReturnName(index.name()),
                (time, row) -> index.totalReturn(price.in(row), time)));
      }
    }
    return figures;
  }
}
