package dev.provisor.solvency;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.random.Kernel;
import dev.provisor.random.Seed;
import dev.provisor.study.Engine;
import dev.provisor.study.Job;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import dev.provisor.text.Message;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Least-squares Monte Carlo. The guarantee at year 1 is approximated by the sum of weight(k)
 * p(k)(factor), where the p(k) are Legendre polynomials. The weights are regressed on valuations
 * that each take few inner paths.
 */
public record Lsmc(
    @Key(doc = "Scenarios for the fit. A quarter are held out to pick the degree.", orElse = "4096")
        int fittingPaths,
    @Key(doc = "Inner paths of each of those scenarios.", orElse = "32") int innerPaths,
    @Key(doc = "Highest degree tried.", orElse = "16") int maxDegree) {

  /** Fitting scenarios spread over this many standard deviations of the factor, each side. */
  private static final double FACTOR_RANGE = 4.5;

  public Lsmc {
    Require.between(fittingPaths, 256, 100_000, "fittingPaths");
    Require.between(innerPaths, 1, 10_000, "innerPaths");
    Require.between(maxDegree, 1, Proxy.MOST_DEGREE, "maxDegree");
  }

  /**
   * The best proxy.
   *
   * @param errors the root-mean-square error on the held-out scenarios, by degree
   */
  record Fit(Proxy proxy, List<Double> errors, long innerPaths) {
    int degree() {
      return proxy.weights().length - 1;
    }

    Message describe() {
      return message("solvency.lsmcDegree", degree());
    }
  }

  /** Rows of a factor and the guarantee's rough value there. Each batch covers the range evenly. */
  record Scenarios(BalanceSheet sheet, Seed seed, int innerPaths) implements Simulation {
    @Override
    public Numerics numerics() {
      return Numerics.LSMC_FIT;
    }

    @Override
    public Schedule schedule() {
      return new Schedule(256, 256);
    }

    @Override
    public Sampler sampler(Kernel kernel) {
      InnerPaths inner = new InnerPaths(kernel, true);
      return batch -> {
        UniformRandomProvider random = seed.child(batch.index()).generator();
        inner.start(random);
        double[] factors = new double[batch.paths()];
        Arrays.setAll(
            factors, i -> FACTOR_RANGE * (2 * (i + random.nextDouble()) / factors.length - 1));
        double[] prices = Arrays.stream(factors).map(sheet::price).toArray();
        double[] values = inner.values(sheet.yearEnd().guarantee(), prices, innerPaths);
        return Tally.ofSums(batch)
            .withRows(
                IntStream.range(0, factors.length)
                    .mapToObj(i -> new double[] {factors[i], values[i]})
                    .toList());
      };
    }
  }

  Fit fit(Engine engine, BalanceSheet sheet, Seed seed, Stop stop) {
    Simulation scenarios = new Scenarios(sheet, seed, innerPaths);
    Job job = Job.fixed(message("solvency.lsmcFit"), scenarios, stop.withPaths(fittingPaths));
    List<double[]> rows = engine.run(job).tally().rows();
    int kept = rows.size() - rows.size() / 4;
    List<Proxy> proxies = regress(rows.subList(0, kept));
    List<double[]> heldOut = rows.subList(kept, rows.size());
    List<Double> errors = proxies.stream().map(proxy -> error(proxy, heldOut)).toList();
    Proxy best = proxies.get(errors.indexOf(Collections.min(errors)));
    return new Fit(best, errors, (long) rows.size() * innerPaths);
  }

  /** One proxy a degree. An orthonormal basis keeps the normal equations well conditioned. */
  private List<Proxy> regress(List<double[]> rows) {
    // A run that was cut short may have few rows.
    int size = Math.min(maxDegree, rows.size() / 8) + 1;
    double[][] gram = new double[size][size];
    double[] moments = new double[size];
    double[] basis = new double[size];
    for (double[] row : rows) {
      Proxy.basis(row[0] / FACTOR_RANGE, basis);
      for (int j = 0; j < size; j++) {
        moments[j] += basis[j] * row[1];
        for (int k = 0; k < size; k++) {
          gram[j][k] += basis[j] * basis[k];
        }
      }
    }
    RealMatrix matrix = MatrixUtils.createRealMatrix(gram);
    return IntStream.range(0, size)
        .mapToObj(
            degree ->
                new LUDecomposition(matrix.getSubMatrix(0, degree, 0, degree))
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(Arrays.copyOf(moments, degree + 1))))
        .map(weights -> new Proxy(weights.toArray(), FACTOR_RANGE))
        .toList();
  }

  private static double error(Proxy proxy, List<double[]> rows) {
    double[] fitted = proxy.values(rows.stream().mapToDouble(row -> row[0]).toArray());
    double squares = 0;
    for (int i = 0; i < fitted.length; i++) {
      double miss = fitted[i] - rows.get(i)[1];
      squares += miss * miss;
    }
    return Math.sqrt(squares / fitted.length);
  }
}
