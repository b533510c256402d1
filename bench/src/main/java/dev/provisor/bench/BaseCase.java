package dev.provisor.bench;

import dev.provisor.impairment.Discounting;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.impairment.Portfolio;
import dev.provisor.impairment.Rule;
import dev.provisor.random.Kernel;
import dev.provisor.random.Sampling;
import dev.provisor.rates.Vasicek;
import dev.provisor.study.Job;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One line 9% under its cost, at 30% volatility, under Vasicek rates: examples/pdd.yaml. */
final class BaseCase {
  static final Vasicek RATES = new Vasicek(0.02, 0.025, 0.2, 0.01);
  static final Line LINE = Line.of("A", 1, 110, 100, 0.3);
  static final double RHO = 0.1;
  static final double THRESHOLD = 0.8;
  static final int DAYS = 252;

  private BaseCase() {}

  static PddModel model(Line line, int horizon, Method method) {
    return new PddModel(
        1,
        List.of(horizon),
        RATES,
        Portfolio.of(List.of(line), 0, RHO),
        Rule.of(Rule.Preset.SIGNIFICANT_AND_PROLONGED),
        method,
        Discounting.INITIAL_RATE);
  }

  /** Independent paths, as the peers draw. */
  static PddModel naiveDaily() {
    return model(LINE, 1, new Method(Method.Name.NAIVE, Optional.of(DAYS), Sampling.PLAIN));
  }

  /** A bare loop over the batches, on one thread. */
  static Tally run(PddModel model, Stop stop) {
    Job job = new PddStudy(model, stop, Optional.empty()).expectedValues();
    return new SerialEngine(Kernel.vector().orElseThrow()).run(job).tally();
  }

  /** The best of a few runs, which leaves out warming up and other processes. */
  static double seconds(int runs, Runnable work) {
    double best = Double.POSITIVE_INFINITY;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      work.run();
      best = Math.min(best, (System.nanoTime() - start) / 1e9);
    }
    return best;
  }

  static void print(String format, Object... figures) {
    System.out.println(String.format(Locale.ROOT, format, figures));
  }
}
