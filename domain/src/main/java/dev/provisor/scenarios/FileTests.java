package dev.provisor.scenarios;

import dev.provisor.random.Kernel;
import dev.provisor.rates.Curve;
import dev.provisor.rates.TermStructure;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import dev.provisor.validation.Check;
import dev.provisor.validation.Martingales;
import dev.provisor.validation.ModelPrices;
import dev.provisor.validation.PriceColumns;
import dev.provisor.validation.Quotes;
import dev.provisor.validation.Repricings;
import dev.provisor.validation.Validation;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.util.FastMath;

/**
 * Sums the figures of the validation over the scenarios of a file.
 *
 * @param curve today's; the file's own if absent
 */
record FileTests(ImportedScenarios source, Optional<Curve> curve, Optional<Quotes> quotes)
    implements Simulation {
  /** Files round their figures, so a gap this small is no fault. */
  private static final double ROUNDING = 1e-5;

  @Override
  public Numerics numerics() {
    return Numerics.SCENARIO_FILE_TESTS;
  }

  /** Batches are even, so that they keep antithetic pairs together. */
  @Override
  public Schedule schedule() {
    return new Schedule(8, 512);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    Validation validation = validation();
    ScenarioTable table = table();
    double[][] rows =
        new double[table.times().length][1 + table.assets().size() + table.bonds().size()];
    return batch -> {
      double[] sums = new double[validation.size()];
      for (int n = 0; n < batch.paths(); n++) {
        fill(rows, (int) batch.firstPath() + n);
        validation.add(rows, sums, 0);
      }
      return Tally.ofSums(batch, sums);
    };
  }

  /** The file's own curve is not relied on between its terms, where it is only a guess. */
  Validation validation() {
    PriceColumns prices = prices();
    List<Double> terms = List.copyOf(prices.bonds().keySet());
    List<Check> checks =
        Martingales.checks(prices, terms, time -> curve.isPresent() || terms.contains(time));
    double reach =
        curve.isPresent()
            ? Double.POSITIVE_INFINITY
            : terms.isEmpty() ? table().horizon() : terms.get(terms.size() - 1);
    Repricings options = Repricings.of(quotes, prices, reach, ModelPrices.NONE);
    return new Validation(prices.times(), checks, options, ROUNDING);
  }

  /** A row holds the deflator, the assets, then the bonds. */
  private PriceColumns prices() {
    ScenarioTable table = table();
    List<PriceColumns.Index> assets = new ArrayList<>();
    for (int i = 0; i < table.assets().size(); i++) {
      ImportedScenarios.AssetTerms terms = source.assets().get(i);
      double initial = table.assets().get(i).values()[0][0];
      assets.add(new PriceColumns.Index(terms.name(), 1 + i, initial, terms.dividendYield()));
    }
    NavigableMap<Double, Integer> bonds = new TreeMap<>();
    table.bonds().forEach(bond -> bonds.put(bond.term(), 1 + assets.size() + bonds.size()));
    TermStructure today = curve.map(Curve::fitted).orElseGet(source::curve);
    return new PriceColumns(table.times(), 0, bonds, table.curves(), assets, today);
  }

  private void fill(double[][] rows, int n) {
    ScenarioTable table = table();
    for (int t = 0; t < rows.length; t++) {
      int column = 0;
      rows[t][column++] =
          table.deflator().isPresent()
              ? table.deflator().get()[t][n]
              : FastMath.exp(-source.content().cash().integrals()[t][n]);
      for (ScenarioTable.Prices asset : table.assets()) {
        rows[t][column++] = asset.values()[t][n];
      }
      if (t < table.curves()) {
        for (ScenarioTable.Bond bond : table.bonds()) {
          rows[t][column++] = bond.prices()[t][n];
        }
      }
    }
  }

  private ScenarioTable table() {
    return source.content().table();
  }
}
