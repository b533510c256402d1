package dev.provisor.scenarios;

import dev.provisor.market.LogPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives the scenarios of a file one at a time, for one thread. */
final class TableScenarios implements ScenarioSource.Reader {
  private final ImportedScenarios.Content content;
  private final ScenarioSource.Request request;
  private final ExcessReturns returns;
  private final double[] times;

  /** The series behind each column of a row. */
  private final List<double[][]> series = new ArrayList<>();

  private final double[] rateIntegrals;
  private final double[][] variances;
  private final List<LogPath> paths;
  private final LogPath rateShocks = new LogPath();
  private final Scenario scenario;

  /** Up to the time at position {@code last}. */
  TableScenarios(ImportedScenarios source, ScenarioSource.Request request, int last) {
    this.request = request;
    content = source.content();
    returns = content.returns();
    ScenarioTable table = content.table();
    times = Arrays.copyOf(table.times(), last + 1);
    rateIntegrals = new double[times.length];
    variances = new double[source.assets().size()][];
    Arrays.setAll(
        variances,
        i -> IntStream.range(0, last).mapToDouble(t -> source.bridgeVariance(i, t)).toArray());
    paths = Stream.generate(LogPath::new).limit(variances.length).toList();
    List<ScenarioTable.Bond> bonds = request.terms().isEmpty() ? List.of() : table.bonds();
    Scenario.Columns columns =
        new Scenario.Columns(
            table.deflator().map(this::column).orElse(OptionalInt.empty()),
            table.priceIndex().map(this::column).orElse(OptionalInt.empty()),
            OptionalInt.empty(),
            bonds.stream().mapToDouble(ScenarioTable.Bond::term).toArray(),
            bonds.stream().mapToInt(bond -> column(bond.prices()).orElseThrow()).toArray());
    double[][] rows = new double[times.length][series.size()];
    scenario = new Scenario(times, rows, rateIntegrals, columns, paths, () -> rateShocks);
  }

  @Override
  public Scenario scenario(long number) {
    int n = (int) Objects.checkIndex(number, content.table().count());
    double[][] rows = scenario.rows();
    for (int t = 0; t < times.length; t++) {
      rateIntegrals[t] = content.cash().integrals()[t][n];
      for (int column = 0; column < rows[t].length; column++) {
        rows[t][column] = series.get(column)[t][n];
      }
    }
    for (int asset = 0; asset < paths.size(); asset++) {
      LogPath path = paths.get(asset);
      path.restart();
      for (int t = 1; t < times.length; t++) {
        path.diffuse(times[t], returns.between(asset, t - 1, t, n), variances[asset][t - 1]);
      }
    }
    // A file does not hold the shocks that moved its rates, so they are drawn apart from it.
    double end = times[times.length - 1];
    double normal = request.seed().child(number).normals(false).getAsDouble();
    rateShocks.restart();
    rateShocks.diffuse(end, Math.sqrt(end) * normal - end / 2, end);
    return scenario;
  }

  private OptionalInt column(double[][] values) {
    series.add(values);
    return OptionalInt.of(series.size() - 1);
  }
}
