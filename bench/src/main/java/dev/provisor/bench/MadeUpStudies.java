package dev.provisor.bench;

import dev.provisor.random.Seed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Writes the studies of large portfolios under bench/target, where they can be run again by hand.
 */
final class MadeUpStudies {
  private static final Path FOLDER = Path.of("bench", "target", "studies");
  private static final int SECTORS = 6;
  private static final String CONSTANT_RATE =
      "{initial: 0.02, mean: 0.02, speed: 0.2, volatility: 0}";

  private MadeUpStudies() {}

  /**
   * Lognormal lines with a full correlation matrix, under French GAAP, at 1 to 5 years.
   *
   * @param calm whether the eighth line is a money-market fund, at its cost and 0.5% volatility
   */
  static Path lognormal(int count, boolean calm) {
    UniformRandomProvider random = new Seed(1).generator();
    String name = count + (calm ? "-calm" : "-equities");
    lines(
        name,
        "name,quantity,cost,price,volatility",
        count,
        line -> {
          String equity =
              format(
                  "L%d,%.0f,%.2f,100,%.4f",
                  line,
                  quantity(random),
                  random.nextDouble(80, 130),
                  random.nextDouble(0.15, 0.45));
          return calm && line == 7 ? "L7,1000,100,100,0.005" : equity;
        });
    write(name + "-correlation.csv", correlations(count));
    return write(
        name + ".yaml",
        """
        kind: pdd
        horizons: [1, 2, 3, 4, 5]
        rates: {initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
        portfolio: {lines: %s.csv, correlation: %s-correlation.csv, rateCorrelation: 0.1}
        rule: {preset: french-gaap}
        """
            .formatted(name, name));
  }

  /** Lines that follow one index under Heston's model. A single one is the index itself. */
  static Path heston(int count) {
    UniformRandomProvider random = new Seed(1).generator();
    String name = count + "-heston";
    lines(
        name,
        "quantity,cost,price,beta,ownVolatility,asset",
        count,
        line ->
            count == 1
                ? "1,110,100,1,0,index"
                : format(
                    "%.0f,%.2f,100,%.2f,%.3f,index",
                    quantity(random),
                    random.nextDouble(80, 130),
                    random.nextDouble(0.6, 1.4),
                    random.nextDouble(0.1, 0.3)));
    return write(
        name + ".yaml",
        """
        kind: pdd
        horizons: [1, 2, 3, 4, 5]
        economy:
          rates: %s
          assets:
            - {name: index, model: heston, variance: 0.04, meanVariance: 0.05, speed: 1.5, volatilityOfVariance: 0.35, correlation: -0.7}
        portfolio: {lines: %s.csv}
        rule: {preset: french-gaap}
        risk: {levels: []}
        """
            .formatted(CONSTANT_RATE, name));
  }

  /** A landing from 30 September, of lines that come with their volatility and their high. */
  static Path landing(int count) {
    UniformRandomProvider random = new Seed(1).generator();
    String name = count + "-landing";
    lines(
        name,
        "name,quantity,cost,price,volatility,high,provision",
        count,
        line -> {
          double cost = random.nextDouble(70, 160);
          double provision = cost > 145 ? cost - 110 : 0;
          return format(
              "L%d,%.0f,%.2f,100,%.4f,%.2f,%.2f",
              line,
              quantity(random),
              cost,
              random.nextDouble(0.15, 0.45),
              random.nextDouble(100, 120),
              provision);
        });
    return write(
        name + ".yaml",
        """
        kind: closing
        date: 2026-09-30
        rates: %s
        portfolio: {lines: %s.csv, correlation: 0.3}
        """
            .formatted(CONSTANT_RATE, name));
  }

  /** Returns the file of a study's lines. */
  static String linesOf(Path study) {
    return study.toString().replace(".yaml", ".csv");
  }

  private static double quantity(UniformRandomProvider random) {
    return 1000 * StrictMath.exp(random.nextDouble(-1.2, 1.2));
  }

  /** A market factor, a few sectors, and a little of everything else, which leaves no structure. */
  private static String correlations(int count) {
    UniformRandomProvider random = new Seed(2).generator();
    double[][] loadings = new double[count][1 + SECTORS + count];
    for (double[] row : loadings) {
      double noise = 0.4 / Math.sqrt(count);
      Arrays.setAll(
          row,
          k -> k <= SECTORS ? random.nextDouble(-0.25, 0.25) : random.nextDouble(-noise, noise));
      row[0] = random.nextDouble(0.4, 0.75);
    }
    IntFunction<String> row =
        i ->
            IntStream.range(0, count)
                .mapToObj(
                    j ->
                        i == j
                            ? "1"
                            : format(
                                "%.6f", MathArrays.linearCombination(loadings[i], loadings[j])))
                .collect(Collectors.joining(","));
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
  }

  private static void lines(String name, String header, int count, IntFunction<String> line) {
    write(
        name + ".csv",
        IntStream.range(0, count)
            .mapToObj(line)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private static String format(String format, Object... figures) {
    return String.format(Locale.ROOT, format, figures);
  }

  private static Path write(String file, String text) {
    try {
      return Files.writeString(Files.createDirectories(FOLDER).resolve(file), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
