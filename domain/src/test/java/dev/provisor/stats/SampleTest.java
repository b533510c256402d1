package dev.provisor.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.random.Seed;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;

class SampleTest {
  private static double[] normals(long seed, int count) {
    return ZigguratSampler.NormalizedGaussian.of(new Seed(seed).generator())
        .samples(count)
        .toArray();
  }

  @Test
  void quantilesOfMergedSamplesAreWithinTheirBoundOfTheSortedDraws() {
    double[] draws = normals(1, 200_000);
    Sample sample =
        Sample.of(Arrays.copyOf(draws, 777))
            .merge(Sample.of(Arrays.copyOfRange(draws, 777, draws.length)));
    Arrays.sort(draws);
    for (double level : new double[] {0.001, 0.3, 0.7, 0.99, 0.995}) {
      assertThat(sample.quantile(level))
          .isCloseTo(draws[(int) Math.round(level * draws.length) - 1], withinPercentage(0.05));
    }
  }

  @Test
  void memoryFollowsTheRangeOfTheDrawsAndNotTheirNumber() {
    double[] draws = new Seed(1).generator().doubles(500_000, 1, 4).toArray();
    assertThat(Sample.of(draws).counts()).hasSize(2 * 2048);
  }

  @Test
  void theQuantileIsTheLowerOneAndRepeatedValuesAreKeptExactly() {
    Sample sample =
        Sample.of(IntStream.range(0, 100).mapToDouble(i -> i < 99 ? 0.1 : 7.3).toArray());
    assertThat(sample.quantile(0.99)).isEqualTo(0.1);
    assertThat(sample.quantile(0.991)).isEqualTo(7.3);
    assertThat(sample.expectedShortfall(0.98, 0.95).value()).isCloseTo(3.7, within(1e-12));
  }

  @Test
  void intervalsCoverTheGaussianQuantileAndShortfall() {
    double quantile = Gaussian.quantile(0.95);
    List<Sample> samples =
        IntStream.range(0, 400).mapToObj(seed -> Sample.of(normals(seed, 4000))).toList();
    assertThat(samples.stream().filter(s -> s.quantile(0.95, 0.95).covers(quantile)).count())
        .isBetween(368L, 394L);
    assertThat(
            samples.stream()
                .filter(
                    s -> s.expectedShortfall(0.95, 0.95).covers(Gaussian.density(quantile) / 0.05))
                .count())
        .isBetween(366L, 392L);
  }

  @Test
  void aHistogramHasRoundBinsAndKeepsZeroApart() {
    assertThat(Sample.of(0, 0, 12, 29).histogram(3))
        .containsExactly(
            new Sample.Bin(0, 0, 0.5),
            new Sample.Bin(0, 10, 0),
            new Sample.Bin(10, 20, 0.25),
            new Sample.Bin(20, 30, 0.25));
  }

  @Test
  void poolingTheBodyKeepsTheTailAndTheHistogram() {
    DoubleSupplier normals = new Seed(1).normals(false);
    List<Sample> batches =
        Stream.generate(
                () ->
                    Sample.of(
                        DoubleStream.generate(normals)
                            .limit(20_000)
                            .map(z -> z < -1 ? 0 : Math.exp(z / 2))
                            .toArray()))
            .limit(8)
            .toList();
    Sample whole = batches.stream().reduce(Sample::merge).orElseThrow();
    Sample pooled =
        batches.stream().map(batch -> batch.coarseUnder(0.99)).reduce(Sample::merge).orElseThrow();
    assertThat(pooled.counts().length).isLessThan(whole.counts().length / 4);
    for (double level : new double[] {0.99, 0.995, 0.9999}) {
      assertThat(pooled.quantile(level, 0.95)).isEqualTo(whole.quantile(level, 0.95));
      assertThat(pooled.expectedShortfall(level, 0.95))
          .isEqualTo(whole.expectedShortfall(level, 0.95));
    }
    assertThat(pooled.histogram(40))
        .zipSatisfy(
            whole.histogram(40),
            (found, expected) -> {
              assertThat(found.high()).isEqualTo(expected.high());
              assertThat(found.share()).isCloseTo(expected.share(), within(5e-4));
            });
  }

  @Test
  void theLeastDrawStaysFirstWhenOneBatchWouldPoolItsNeighbours() {
    double[] draws = new double[1000];
    Arrays.fill(draws, 103);
    draws[0] = 100.9;
    Sample merged = Sample.of(draws).coarseUnder(0.99).merge(Sample.of(100.1));
    assertThat(merged.quantile(1e-4)).isEqualTo(100.1);
    assertThat(merged.histogram(40).stream().mapToDouble(Sample.Bin::share).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void aLawThatIsNarrowerThanAPoolKeepsItsBuckets() {
    Sample narrow = Sample.of(new Seed(1).generator().doubles(10_000, 100, 103).toArray());
    assertThat(narrow.coarseUnder(0.99).counts()).isEqualTo(narrow.counts());
  }

  @Test
  void drawsThatAllCountFourTimesGiveTheSameIntervals() {
    double[] draws = new Seed(1).generator().doubles(4000, 1, 1000).toArray();
    Sample plain = Sample.of(draws);
    Sample heavy = Sample.of(draws, draw -> 4);
    assertThat(heavy.size()).isEqualTo(16_000);
    assertThat(heavy.quantile(0.9, 0.95).halfWidth())
        .isCloseTo(plain.quantile(0.9, 0.95).halfWidth(), withinPercentage(3));
    assertThat(heavy.expectedShortfall(0.9, 0.95).stdError())
        .isCloseTo(plain.expectedShortfall(0.9, 0.95).stdError(), withinPercentage(0.5));
  }
}
