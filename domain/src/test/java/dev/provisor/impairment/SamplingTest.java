package dev.provisor.impairment;

import static dev.provisor.impairment.Cases.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.random.Kernel;
import dev.provisor.random.Sampling;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Batch;
import dev.provisor.study.Job;
import dev.provisor.study.Schedule;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import dev.provisor.study.Tally;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The devices that save work or variance: that they save it, and move no mean. */
class SamplingTest {
  private static final Vasicek WILD = new Vasicek(0.02, 0.03, 0.3, 0.04);

  /** The base case closes under its threshold on 37% of the paths. */
  @Test
  void fineStepsAreTakenOnThePathsThatMayTriggerAlone() {
    AtomicLong draws = new AtomicLong();
    Kernel scalar = Kernel.scalar();
    Kernel counting =
        (Kernel)
            Proxy.newProxyInstance(
                Kernel.class.getClassLoader(),
                new Class<?>[] {Kernel.class},
                (proxy, method, arguments) -> {
                  draws.addAndGet(
                      method.getName().equals("normal") ? ((float[]) arguments[0]).length : 0);
                  return method.invoke(scalar, arguments);
                });
    Estimator.of(Cases.base(1).with(Method.of(Method.Name.NAIVE)))
        .expectations()
        .sampler(counting)
        .sample(new Batch(0, 0, 4096));
    assertThat(draws.get() / (4096.0 * 2 * 126)).isBetween(0.37, 0.47);
  }

  /** The joint simulation shares no sampling device with that of the expected values. */
  @ParameterizedTest
  @CsvSource({"EXACT, 2", "EXACT, 8", "NAIVE, 5"})
  void linesWithOppositeRateCorrelationsShareTheirPathsAndKeepTheirOwnLaws(
      Method.Name name, int steps) {
    List<Line> lines = List.of(Cases.line(100, 88, 0.1, 0, 0), Cases.line(100, 92, 0.12, 0.02, 10));
    List<Double> withRate = List.of(-0.7, 0.5);
    Method method = Method.of(name).withSteps(steps);
    Portfolio both =
        new Portfolio(
            lines, new Correlation.Uniform(0), new RateCorrelation.ByLine(withRate), false, 0);
    Table found =
        Cases.run(Cases.model(WILD, both, Cases.PROLONGED, 4).with(method), Stop.after(1 << 17))
            .table("lines");
    for (int i = 0; i < lines.size(); i++) {
      PddModel alone =
          Cases.model(
              WILD, Portfolio.of(List.of(lines.get(i)), 0, withRate.get(i)), Cases.PROLONGED, 4);
      Tally joint =
          Cases.ENGINE
              .run(Job.fixed("", new Losses(alone.with(method)), Stop.after(1 << 19)))
              .tally();
      Estimate probability = joint.share(0, 0.95);
      assertAgrees(found.estimate(i, "probability"), probability.value(), probability.stdError());
    }
  }

  /**
   * A barrier on the threshold leaves no jump, and so shows what Sobol points can do without one.
   */
  @Test
  void withTheLastStepIntegratedOutTheJumpAtTheThresholdCostsLittle() {
    Rule smooth =
        new Rule(
            Rule.Preset.SIGNIFICANT_AND_PROLONGED,
            Optional.empty(),
            Optional.of(0.8),
            Optional.empty());
    Stop stop = Stop.after(1 << 18);
    assertThat(Cases.horizons(Cases.base(3), stop).estimate(0, "pdd").stdError())
        .isLessThan(
            Cases.horizons(Cases.model(Cases.LINE, smooth, 3), stop).estimate(0, "pdd").stdError());
  }

  @Test
  void theSmallestBatchesOfALargePortfolioStillHoldMirroredPairs() {
    PddModel many =
        Cases.model(Cases.RATES, Cases.PROLONGED, Collections.nCopies(5000, Cases.LINE), 30);
    assertThat(Estimator.of(Cases.sampled(many, Sampling.ANTITHETIC)).expectations().schedule())
        .isEqualTo(new Schedule(512, 512));
  }
}
