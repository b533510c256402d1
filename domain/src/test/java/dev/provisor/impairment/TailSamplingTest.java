package dev.provisor.impairment;

import static dev.provisor.impairment.Cases.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.random.Kernel;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Means;
import dev.provisor.stats.Sample;
import dev.provisor.study.Batch;
import dev.provisor.study.Job;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The VaR of a large portfolio on paths that lean toward the market's falls, against plain ones.
 */
class TailSamplingTest {
  private static final Vasicek WILD = new Vasicek(0.02, 0.03, 0.3, 0.04);
  private static final double LEVEL = 0.995;

  @ParameterizedTest
  @CsvSource({"0.5, 3.5", "0, 1.2", "-0.06, 0.5"})
  void itKeepsTheLawOfTheLossAndCutsTheVarianceOfItsTail(double correlation, double leastCut) {
    PddModel model = model(correlation, 1, 2);
    Tally plain = run(new Losses(model), 1 << 17);
    Tally leaning = run(new Losses(model, Optional.of(0.99)), 1 << 17);
    assertThat(leaning.isWeighted()).isTrue();
    for (int h = 0; h < 2; h++) {
      Sample expected = plain.samples().get(h);
      Sample found = leaning.samples().get(h);
      for (double level : new double[] {0.5, 0.9, LEVEL}) {
        agree(found.quantile(level, 0.95), expected.quantile(level, 0.95));
        agree(found.expectedShortfall(level, 0.95), expected.expectedShortfall(level, 0.95));
      }
      agree(leaning.share(h, 0.95), plain.share(h, 0.95));
      double ratio =
          expected.expectedShortfall(LEVEL, 0.95).stdError()
              / found.expectedShortfall(LEVEL, 0.95).stdError();
      assertThat(ratio * ratio).isGreaterThan(leastCut);
    }
  }

  /** At 95%, 300 runs cover 285 times, and under 273 times once in a thousand. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0})
  void itsIntervalsCoverTheTruth(double correlation) {
    PddModel model = model(correlation, 1);
    Tally truth = run(new Losses(model), 1 << 22);
    Sample law = truth.samples().get(0);
    List<Tally> runs =
        IntStream.range(0, 300)
            .mapToObj(seed -> run(new Losses(model.withSeed(100 + seed), Optional.of(0.99)), 8192))
            .toList();
    double var = law.quantile(LEVEL);
    double shortfall = law.expectedShortfall(LEVEL, 0.95).value();
    for (Predicate<Tally> covers :
        List.<Predicate<Tally>>of(
            run -> run.samples().get(0).quantile(LEVEL, 0.95).covers(var),
            run -> run.samples().get(0).expectedShortfall(LEVEL, 0.95).covers(shortfall),
            run -> run.share(0, 0.95).covers(truth.mean(0)))) {
      assertThat(runs.stream().filter(covers).count()).isBetween(273L, 297L);
    }
  }

  /** A plain ratio is about 3% too high on batches this small. */
  @Test
  void theProbabilityOfARareRiseIsNotBiasedBySmallBatches() {
    List<Line> lines = Collections.nCopies(16, Line.of("L", 1, 80, 100, 0.25));
    PddModel model = Cases.model(Cases.RATES, Portfolio.of(lines, 0.8, 0), Cases.FRENCH, 1);
    Simulation.Sampler sampler = new Losses(model, Optional.of(0.99)).sampler(Kernel.fastest());
    Means means =
        IntStream.range(0, 20_000)
            .mapToObj(i -> sampler.sample(new Batch(i, 0, 64)).means())
            .reduce(Means::merge)
            .orElseThrow();
    Estimate found = means.estimate(0, 0.95);
    agree(found, run(new Losses(model), 1 << 23).share(0, 0.95));
    assertThat(found.stdError()).isLessThan(0.004 * found.value());
  }

  @Test
  void aStudyLeansOnlyWhenItAsksForTheVarAndSaysSo() {
    PddModel model = model(0.5, 1);
    Predicate<String> says = text -> text.contains("importance sampling");
    assertThat(Cases.run(model, Stop.after(1024), LEVEL).assumptions()).anyMatch(says);
    assertThat(Cases.study(model, Stop.after(1024)).run(Cases.ENGINE).assumptions())
        .noneMatch(says);
  }

  private static PddModel model(double correlation, Integer... horizons) {
    List<Line> lines =
        IntStream.range(0, 16)
            .mapToObj(i -> Line.of("L" + i, 1 + i % 3, 90 + 2 * i, 100, 0.2 + 0.01 * i))
            .toList();
    return Cases.model(
        WILD, Portfolio.of(lines, correlation, correlation / 2), Cases.FRENCH, horizons);
  }

  private static Tally run(Losses losses, long paths) {
    return Cases.ENGINE
        .run(Job.fixed("", new LossTail(losses, paths == 8192 ? 0.99 : 0), Stop.after(paths)))
        .tally();
  }

  private static void agree(Estimate found, Estimate expected) {
    assertAgrees(found, expected.value(), expected.stdError());
  }
}
