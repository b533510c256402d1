package dev.provisor.liability;

import dev.provisor.random.Kernel;
import dev.provisor.rates.RatePath;
import dev.provisor.study.Batch;
import org.apache.commons.math3.util.FastMath;

/** One path of the short rate and the spread, at the points of an even grid. */
final class EuroScenario {
  final double length;
  final double[] rate;
  final double[] spread;
  final double[] spreadIntegral;

  /** What 1 grows to at the short rate. */
  final double[] accrual;

  private final RatePath ratePath;
  private final RatePath spreadPath;
  private final BrownianPair brownian;

  EuroScenario(Kernel kernel, EuroProjection projection) {
    int steps = projection.span() * projection.stepsPerYear();
    EuroBook book = projection.book();
    length = 1.0 / projection.stepsPerYear();
    ratePath = book.rates().path(length, steps, 0);
    spreadPath = book.spread().path(length, steps);
    brownian =
        new BrownianPair(kernel, book.seed(), steps, ratePath, book.spread().rateCorrelation());
    int points = book.years() * projection.stepsPerYear() + 1;
    rate = new double[points];
    spread = new double[points];
    spreadIntegral = new double[points];
    accrual = new double[points];
  }

  void startBatch(Batch batch) {
    brownian.startBatch(batch);
  }

  void next() {
    brownian.nextPath();
    spreadPath.restart();
    store(0);
    for (int k = 0; k + 1 < rate.length; k++) {
      brownian.advanceRate(k);
      brownian.advanceFactor(spreadPath, k);
      store(k + 1);
    }
  }

  private void store(int point) {
    rate[point] = ratePath.rate();
    spread[point] = spreadPath.rate();
    spreadIntegral[point] = spreadPath.integral();
    accrual[point] = FastMath.exp(ratePath.integral());
  }
}
