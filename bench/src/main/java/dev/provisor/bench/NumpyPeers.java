package dev.provisor.bench;

import static dev.provisor.bench.BaseCase.print;

import dev.provisor.bench.Peers.Timing;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Table;
import java.nio.file.Path;
import java.util.List;

/**
 * Whole studies beside plain Monte Carlo in NumPy. NumPy's time is worked out from its pace and its
 * variance, for the widest of the relative intervals that Provisor gave.
 */
final class NumpyPeers {
  private static final String SECONDS = "8";

  private NumpyPeers() {}

  static void report() {
    Child.run(Child.provisor(), "");
    compare(
        "15 years to 0.01%",
        new TimedStudy(Path.of("examples", "pdd.yaml"), "horizons=15", "stop.relativeError=1e-4"),
        new Figure("horizons", "pdd"),
        Peers.python("numpy_pdd.py", "bridge", "12", "15", SECONDS));
    Path landing = MadeUpStudies.landing(500);
    compare(
        "a landing of 500 lines",
        new TimedStudy(landing),
        new Figure("movements", "closing"),
        Peers.python("numpy_landing.py", MadeUpStudies.linesOf(landing), SECONDS));
    for (int lines : new int[] {1, 120}) {
      Path heston = MadeUpStudies.heston(lines);
      compare(
          "Heston, " + lines + " x 5 years",
          new TimedStudy(heston),
          new Figure("horizons", "pdd"),
          Peers.python("numpy_heston.py", MadeUpStudies.linesOf(heston), SECONDS));
    }
  }

  private record Figure(String table, String column) {}

  /** The peer has a timing for each row of the figure. */
  private static void compare(String job, TimedStudy study, Figure figure, List<Timing> numpy) {
    double process = Child.medianSeconds(5, "", List.of(study.command(TimedStudy.LAUNCHER)))[0];
    TimedStudy.Warm warm = study.warm(process < 3 ? 5 : 2);
    Table table = warm.findings().table(figure.table);
    double precision = 0;
    double relativeVariance = 0;
    for (int row = 0; row < numpy.size(); row++) {
      Estimate ours = table.estimate(row, figure.column);
      precision = Math.max(precision, ours.halfWidth() / ours.value());
      relativeVariance =
          Math.max(relativeVariance, numpy.get(row).variance() / (ours.value() * ours.value()));
      numpy.get(row).check("NumPy", ours);
    }
    double paths = relativeVariance * Math.pow(Gaussian.width(0.95) / precision, 2);
    double seconds = paths * numpy.get(0).seconds() / numpy.get(0).paths();
    print(
        "%s, within %.4f%%: NumPy %.0f s; the process %.2f s, %.0f x faster; warm on one core %.2f s, %.0f x",
        job,
        100 * precision,
        seconds,
        process,
        seconds / process,
        warm.seconds(),
        seconds / warm.seconds());
  }
}
