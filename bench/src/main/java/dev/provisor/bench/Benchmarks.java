package dev.provisor.bench;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Runs the benchmarks that are named, or all. Each figure is a ratio of times from this one run.
 */
public final class Benchmarks {
  private static final List<String> ALL =
      List.of(
          "portfolio",
          "greeks",
          "numpy",
          "step",
          "kernel",
          "peers",
          "g2",
          "sampling",
          "process",
          "closing",
          "valuation",
          "orsa",
          "scr",
          "coordinator");

  private Benchmarks() {}

  public static void main(String[] args) throws IOException, RunnerException {
    BaseCase.print(
        "Java %s, %d processors", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String name : args.length == 0 ? ALL : List.of(args)) {
      BaseCase.print("%n## %s", name);
      switch (name) {
        case "portfolio" -> PortfolioBenchmark.report();
        case "greeks" -> PortfolioBenchmark.greeks();
        case "numpy" -> NumpyPeers.report();
        case "step" -> Peers.stepInC();
        case "kernel" -> KernelBenchmark.report();
        case "peers" -> Peers.report();
        case "g2" -> G2Peers.report();
        case "sampling" -> VarianceCuts.report();
        case "process" -> WholeRuns.report();
        case "closing" -> ClosingBenchmark.report();
        case "valuation" -> ValuationBenchmark.report();
        case "orsa" -> OrsaBenchmark.report();
        case "scr" -> ScrBenchmark.report();
        case "coordinator" -> CoordinatorLoad.report();
        default -> {
          System.err.println("expected some of " + ALL);
          System.exit(2);
        }
      }
    }
  }
}
