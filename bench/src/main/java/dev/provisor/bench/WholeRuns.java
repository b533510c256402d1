package dev.provisor.bench;

import static dev.provisor.bench.BaseCase.print;

import dev.provisor.api.Provisor;
import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.impairment.Risk;
import dev.provisor.random.Kernel;
import dev.provisor.random.Seed;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Stop;
import dev.provisor.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** Start-up, actors, and how time and memory grow. */
final class WholeRuns {
  private WholeRuns() {}

  static void report() throws IOException {
    startUp();
    actors();
    lines();
    memory();
  }

  private static void startUp() throws IOException {
    Path archive = Files.createTempFile("provisor-bench", ".jsa");
    Child.run(bareAkka("-XX:ArchiveClassesAtExit=" + archive), "");
    Child.run(Child.provisor(), "");
    double[] medians =
        Child.medianSeconds(
            21,
            "",
            List.of(
                Child.provisor(),
                bareAkka("-XX:SharedArchiveFile=" + archive),
                bareAkka("-Xshare:auto")));
    double ours = medians[0];
    double archived = medians[1];
    double plain = medians[2];
    Files.delete(archive);
    print(
        "examples/pdd.yaml: %.2f s, %.2f x bare Akka (%.2f s), %.2f x bare Akka with a class-data archive (%.2f s)",
        ours, ours / plain, plain, ours / archived, archived);
  }

  private static List<String> bareAkka(String flag) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jars = "src/target/provisor.jar:bench/target/provisor-bench.jar";
    return List.of(java, flag, "-XX:+UseSerialGC", "-cp", jars, BareAkka.class.getName());
  }

  /** Interleaved, so that a drift in the machine's speed touches all alike. */
  private static void actors() {
    PddModel model = BaseCase.model(BaseCase.LINE, 15, Method.of(Method.Name.EXACT));
    Stop stop = Stop.after(1 << 24);
    Study study = new PddStudy(model, stop, Optional.of(new Risk(List.of())));
    Kernel kernel = Kernel.vector().orElseThrow();
    List<Runnable> runs =
        List.of(
            () -> study.run(new SerialEngine(kernel)),
            () -> Provisor.of(study).kernel(kernel).workers(1).run(),
            () -> Provisor.of(study).kernel(kernel).workers(2).run(),
            () ->
                IntStream.range(0, 2)
                    .parallel()
                    .forEach(twin -> study.run(new SerialEngine(kernel))));
    double[] best = new double[runs.size()];
    Arrays.fill(best, Double.MAX_VALUE);
    for (int turn = 0; turn < 5 * best.length; turn++) {
      int run = turn % best.length;
      best[run] = Math.min(best[run], BaseCase.seconds(1, runs.get(run)));
    }
    print(
        "bare loop %.2f s; 1 worker %+.1f%%; 2 workers %.2f x as fast as 1; two bare loops side by side %.2f x as fast as one",
        best[0], 100 * (best[1] / best[0] - 1), best[1] / best[2], 2 * best[0] / best[3]);
  }

  private static void lines() throws IOException {
    double hundred = portfolio(100);
    double thousand = portfolio(1000);
    print("1,000 lines: %.1f s in a 512 MB heap, %.1f x 100 lines", thousand, thousand / hundred);
  }

  private static double portfolio(int count) throws IOException {
    UniformRandomProvider random = new Seed(1).generator();
    Stream<String> rows =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "L%d,%.2f,100,%.4f",
                        i,
                        random.nextDouble(80, 130),
                        random.nextDouble(0.15, 0.45)));
    Path file = Files.createTempFile("provisor-bench", ".csv");
    Files.write(file, Stream.concat(Stream.of("name,cost,price,volatility"), rows).toList());
    List<String> command =
        List.of(
            "./provisor",
            "pdd",
            file.toString(),
            "--horizons",
            "1,5",
            "--set",
            "stop.paths=262144");
    double seconds = Child.medianSeconds(3, "-Xmx512m", List.of(command))[0];
    Files.delete(file);
    return seconds;
  }

  private static void memory() {
    DoubleFunction<Child> run =
        paths ->
            Child.run(
                Child.provisor("--set", "risk.levels=0.995", "--set", "stop.paths=" + paths), "");
    double few = run.apply(4e6).peakMegabytes();
    double many = run.apply(4e7).peakMegabytes();
    print(
        "peak memory with VaR: %.0f MB for 40 million paths, %.2f x that for 4 million",
        many, many / few);
  }
}
