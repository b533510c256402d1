package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.rates.TermStructure;
import dev.provisor.scenarios.Scenario;
import dev.provisor.stats.Sample;
import dev.provisor.study.Batch;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The charges of a portfolio up to each horizon, scenario by scenario.
 *
 * @param joint whether a tally is that of {@link Estimator#losses}; otherwise it is that of {@link
 *     Estimator#expectations}
 */
record PathwiseProvisions(PddModel model, boolean joint) implements Simulation {
  @Override
  public Numerics numerics() {
    return joint ? Numerics.PDD_PATHWISE_LOSSES : Numerics.PDD_PATHWISE_EXPECTATIONS;
  }

  @Override
  public Schedule schedule() {
    return ProvisionBook.schedule(model);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    return new Charges(model, joint);
  }

  /** Adds up the charges of one scenario at a time. */
  private static final class Charges implements Sampler {
    private final PddModel model;
    private final boolean joint;
    private final List<Line> lines;
    private final List<ClosingPeriod> periods;
    private final ProvisionBook book;

    /** A period's charges are discounted from the start of its financial year, or from today. */
    private final double[] starts;

    private final double[] fixedDiscounts;
    private final double[] discounted;
    private final boolean[] risen;

    Charges(PddModel model, boolean joint) {
      this.model = model;
      this.joint = joint;
      lines = model.portfolio().lines();
      periods = model.periods();
      book = new ProvisionBook(model, joint);
      starts = new double[periods.size()];
      for (int period = 1; period < starts.length; period++) {
        ClosingPeriod before = periods.get(period - 1);
        starts[period] = before.isYearEnd() ? before.window().end() : starts[period - 1];
      }
      TermStructure curve = model.source().curve();
      double rate = curve.forward(0);
      boolean onCurve = model.discounting() == Discounting.CURVE;
      fixedDiscounts =
          Arrays.stream(starts)
              .map(time -> onCurve ? curve.discount(time) : FastMath.exp(-rate * time))
              .toArray();
      discounted = new double[lines.size()];
      risen = new boolean[lines.size()];
    }

    @Override
    public Tally sample(Batch batch) {
      List<Integer> horizons = model.horizons();
      Figures figures = new Figures(model);
      double[][] losses = new double[horizons.size()][joint ? batch.paths() : 0];
      double[] rises = new double[horizons.size()];
      boolean alongPath = model.discounting() == Discounting.PATH;
      for (int path = 0; path < batch.paths(); path++) {
        Scenario scenario = book.open(batch.firstPath() + path);
        Arrays.fill(discounted, 0);
        Arrays.fill(risen, false);
        boolean someRose = false;
        int years = 0;
        int h = 0;
        for (int period = 0; period < starts.length; period++) {
          someRose |= close(alongPath ? scenario.discount(starts[period]) : fixedDiscounts[period]);
          years += periods.get(period).isYearEnd() ? 1 : 0;
          if (years < horizons.get(h)) {
            continue;
          }
          for (int line = 0; line < lines.size(); line++) {
            if (joint) {
              losses[h][path] += charged(line);
            } else {
              figures.add(line, years, discounted[line], risen[line] ? 1 : 0, charged(line));
            }
          }
          rises[h++] += someRose ? 1 : 0;
        }
      }
      return joint
          ? Tally.ofSums(batch, rises).withSamples(Arrays.stream(losses).map(Sample::of).toList())
          : Tally.ofSums(batch, figures.sums());
    }

    /** Makes the next closing, and tells whether the provision of some line that is held rose. */
    private boolean close(double discount) {
      book.close();
      boolean someRose = false;
      for (int line = 0; line < lines.size(); line++) {
        double charge = lines.get(line).quantity() * book.charge(line);
        discounted[line] += discount * charge;
        risen[line] |= book.charge(line) > 0;
        someRose |= charge > 0;
      }
      return someRose;
    }

    /** The undiscounted sum of a line's charges so far. */
    private double charged(int line) {
      Line held = lines.get(line);
      return held.quantity() * (book.provisions().held(line) - held.provision());
    }
  }
}
