package dev.provisor.api;

import dev.provisor.config.Plan;
import dev.provisor.random.Kernel;
import dev.provisor.report.CsvStyle;
import dev.provisor.result.Result;
import dev.provisor.store.OutputFolder;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Table;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Small studies, and what a bare loop makes of them. */
public final class Studies {
  /** One job: the expected values of one line. */
  public static final String PDD =
      """
      kind: pdd
      horizons: [1, 3]
      portfolio:
        lines: [{name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}]
      method: {sampling: plain}
      risk: {levels: []}
      stop: {relativeError: 0.02}
      """;

  public static final String GREEKS =
      """
      kind: greeks
      portfolio:
        lines: [{name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}]
      method: {sampling: plain}
      greeks: [vega]
      bumps: {volatility: 0.02}
      stop: {relativeError: 0.02}
      """;

  /** Far more than any test waits for. */
  public static final String ENDLESS = "stop={paths: 1000000000000}";

  private Studies() {}

  public static Plan plan(String study, String... settings) {
    return Plan.parse(study, "study", Path.of(""), List.of(settings));
  }

  /** The tables with no actor, no checkpoint and one thread. */
  public static List<Table> serial(String study, String... settings) {
    return plan(study, settings).study(0).run(new SerialEngine(Kernel.fastest())).tables();
  }

  public static OutputFolder open(Path folder, Plan plan) {
    return OutputFolder.open(
        new OutputFolder.Options(folder, CsvStyle.INTERNATIONAL, false), plan, plan.resolved());
  }

  public static String freeAddress() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return "localhost:" + socket.getLocalPort();
    }
  }

  /** Interrupts the run at its first report of progress. */
  public static Result interrupted(Provisor provisor) {
    CompletableFuture<Progress> first = new CompletableFuture<>();
    Run run = provisor.onProgress(first::complete).start();
    CompletableFuture.anyOf(first, run).join();
    run.interrupt();
    return run.await();
  }
}
