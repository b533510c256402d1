package dev.provisor.bench;

import dev.provisor.config.Plan;
import dev.provisor.random.Kernel;
import dev.provisor.random.Seed;
import dev.provisor.study.Batch;
import dev.provisor.study.Bumpable;
import dev.provisor.valuation.ValuationStudy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A company of 500 bonds, 200 equities and 1,000 model points on 1,000 scenarios of 50 years, with
 * daily monitoring, as whole processes in a heap of 768 MB. Then ten times that company on a tenth
 * of the scenarios, which takes as long if the cost is linear.
 */
final class ValuationBenchmark {
  static final String HEAP = "-Xmx768m";

  private static final String STUDY =
      """
      kind: valuation
      horizon: 50
      stop: {paths: 1000}
      economy:
        rates:
          model: hull-white
          speed: 0.05
          volatility: 0.008
          curve: {rates: [{maturity: 1, rate: 0.025}, {maturity: 10, rate: 0.028}, {maturity: 60, rate: 0.03}]}
        assets: [{name: equity, volatility: 0.18}, {name: property, volatility: 0.09}]
      holdings:
        bonds: bonds.csv
        equities: equities.csv
        property: [{cost: 6e7, price: 7e7, asset: property, dividendYield: 0.035, depreciation: 0.01}]
        cash: 1.2e8
      savings: savings.csv
      annuities: annuities.csv
      profitReserve: 3e7
      mortality: mortality.csv
      accounting: {rule: {monitoring: daily}}
      """;

  private ValuationBenchmark() {}

  static void report() throws IOException {
    Optional.ofNullable(System.getenv("SIMBEL_COMPANY"))
        .ifPresentOrElse(
            ValuationBenchmark::simbel,
            () ->
                BaseCase.print("Set SIMBEL_COMPANY to the folder of SimBEL's sample to time it."));
    Child.run(Child.provisor(), "");
    double base = Child.run(Child.provisor(), "").seconds();
    for (int scale : new int[] {1, 10}) {
      Path folder = Files.createTempDirectory("provisor-bench");
      String study = write(folder, scale).toString();
      String paths = "--set=stop.paths=" + 1000 / scale;
      BaseCase.print("%d times the size, on %d scenarios", scale, 1000 / scale);
      String none = "--set=solvency.modules=[]";
      String alone = "--set=pddEffect=none";
      time("best estimate", 5, base, study, paths, none, alone);
      time(
          "the same, continuous monitoring",
          1,
          base,
          study,
          paths,
          none,
          alone,
          "--set=accounting.rule.monitoring=continuous");
      time("whole SCR", 1, base, study, paths);
      delete(folder);
    }
  }

  private static void time(String job, int count, double base, String... arguments) {
    List<String> command =
        Stream.concat(Stream.of("./provisor", "run"), Stream.of(arguments)).toList();
    List<Child> runs = Child.inTurns(count, HEAP, List.of(command)).get(0);
    double seconds = Child.median(runs, Child::seconds);
    BaseCase.print(
        "  %s: %.1f s (%.1f x examples/pdd.yaml), %.0f MB",
        job, seconds, seconds / base, Child.median(runs, Child::peakMegabytes));
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  /** The central run of a company in SimBEL's layout, warm, on one thread, with its set-up. */
  static void simbel(String folder) {
    Plan plan = Plan.parse("{kind: valuation, simbel: .}", "benchmark", Path.of(folder), List.of());
    ValuationStudy study = (ValuationStudy) plan.study(0);
    Bumpable.Headline central = study.headline();
    long scenarios = central.stop().pathLimit();
    Batch all = new Batch(0, 0, (int) scenarios);
    double seconds =
        BaseCase.seconds(
            2000, () -> central.simulation().sampler(Kernel.vector().orElseThrow()).sample(all));
    BaseCase.print(
        "SimBEL's sample: %.1f microseconds a scenario-year",
        1e6 * seconds / (scenarios * study.model().horizon()));
  }

  /** The totals are the same at any scale. Returns the study's file. */
  static Path write(Path folder, int scale) throws IOException {
    UniformRandomProvider random = new Seed(1).generator();
    table(
        folder,
        "bonds",
        "nominal,coupon,maturity,bookValue,marketValue,issuer,rating",
        500 * scale,
        i -> bond(random, 1.6e6 / scale));
    table(
        folder,
        "equities",
        "name,quantity,cost,price,asset,beta,ownVolatility,dividendYield",
        200 * scale,
        i ->
            row(
                "Share %d,%d,%.2f,100,equity,%.2f,0.2,0.03",
                i, 7000 / scale, random.nextDouble(60, 125), random.nextDouble(0.7, 1.3)));
    table(
        folder,
        "savings",
        "reserve,age,guaranteedRate,profitSharing,charges,expenses,surrender,socialLevy",
        900 * scale,
        i ->
            row(
                "%.0f,%d,%.3f,0.9,0.007,0.003,0.04,0.172",
                random.nextDouble(6e5, 1.2e6) / scale,
                random.nextInt(40, 86),
                Math.max(0, 0.01 * random.nextInt(-2, 3))));
    table(
        folder,
        "annuities",
        "amount,age,technicalRate,frequency,reversion,spouseAge,profitSharing,charges,expenses",
        100 * scale,
        i ->
            row(
                "%.0f,%d,0.01,12,0.6,65,0.9,0.005,0.002",
                random.nextDouble(4e4, 1e5) / scale, random.nextInt(62, 91)));
    table(
        folder,
        "mortality",
        "age,qx",
        111,
        age -> row("%d,%.6f", age, 0.0005 + 0.000025 * StrictMath.pow(1.1, age)));
    return Files.writeString(folder.resolve("study.yaml"), STUDY);
  }

  private static String bond(UniformRandomProvider random, double nominal) {
    double years = random.nextDouble(0.5, 30);
    double coupon = random.nextDouble(0.005, 0.04);
    double yield = random.nextDouble(0.028, 0.04);
    double discount = StrictMath.pow(1 + yield, -years);
    return row(
        "%.0f,%.4f,%.2f,%.0f,%.0f,%s,%d",
        nominal,
        coupon,
        years,
        nominal * random.nextDouble(0.97, 1.02),
        nominal * (coupon / yield * (1 - discount) + discount),
        random.nextBoolean() ? "sovereign" : "corporate",
        random.nextInt(4));
  }

  private static void table(
      Path folder, String name, String header, int rows, IntFunction<String> row)
      throws IOException {
    Files.write(
        folder.resolve(name + ".csv"),
        Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row)).toList());
  }

  private static String row(String format, Object... cells) {
    return String.format(Locale.ROOT, format, cells);
  }
}
