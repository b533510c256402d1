package dev.provisor.closing;

import dev.provisor.accounting.LiquidityProvision;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.ProvisionBook;
import dev.provisor.random.Kernel;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Sample;
import dev.provisor.study.Batch;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.Arrays;
import java.util.List;

/**
 * What depends on how the lines move together: the law of the total provision at each closing, and
 * the expected PRE.
 */
record Outcomes(PddModel model, Liquidity liquidity) implements Simulation {
  static final double LOW = 0.05;
  static final double MEDIAN = 0.5;
  static final double HIGH = 0.95;

  /** Reads a tally. */
  record Found(Tally tally, double confidence) {
    Estimate quantile(int closing, double level) {
      return tally.samples().get(closing).quantile(level, confidence);
    }

    Estimate pre(int closing) {
      return tally.estimate(closing, confidence).within(0, Double.MAX_VALUE);
    }
  }

  @Override
  public Numerics numerics() {
    return Numerics.CLOSING_OUTCOMES;
  }

  @Override
  public Schedule schedule() {
    return ProvisionBook.schedule(model);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    ProvisionBook book = new ProvisionBook(model, true);
    return batch -> sample(book, batch);
  }

  private Tally sample(ProvisionBook book, Batch batch) {
    List<Line> lines = model.portfolio().lines();
    LiquidityProvision rule = liquidity.rule(model.calendar().closingsPerYear());
    double[][] provisions = new double[book.closings()][batch.paths()];
    double[] sums = new double[book.closings()];
    for (int path = 0; path < batch.paths(); path++) {
      book.open(batch.firstPath() + path);
      double pre = liquidity.opening();
      for (int closing = 0; closing < sums.length; closing++) {
        book.close();
        double latentGain = liquidity.otherLatentGain();
        for (int i = 0; i < lines.size(); i++) {
          Line line = lines.get(i);
          double held = book.provisions().held(i);
          provisions[closing][path] += line.quantity() * held;
          latentGain += line.quantity() * (held - (line.cost() - book.price(i)));
        }
        pre = rule.after(pre, latentGain);
        sums[closing] += pre;
      }
    }
    return Tally.ofSums(batch, sums)
        .withSamples(Arrays.stream(provisions).map(Sample::of).toList());
  }
}
