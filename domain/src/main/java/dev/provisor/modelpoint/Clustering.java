package dev.provisor.modelpoint;

import static dev.provisor.text.Message.message;

import dev.provisor.impairment.Figures;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.study.Engine;
import dev.provisor.study.Job;
import dev.provisor.study.Tally;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The search for the fewest model points that keep the PDD within an error. */
public record Clustering(
    @Key(doc = "Largest relative error of the PDD allowed at any horizon.", orElse = "0.01")
        double error,
    @Key(doc = "Most model points to try.", orElse = "50") int maxPoints) {

  /**
   * What a search found.
   *
   * @param best the first grouping that met the error, or else the closest
   * @param errors of 1 point, of 2, and so on
   */
  record Search(Pooling best, List<Double> errors) {}

  public Clustering {
    Require.fraction(error, 1e-5, 0.5, "error");
    Require.between(maxPoints, 1, 500, "maxPoints");
  }

  Search search(Valuation reference, Engine engine) {
    PddModel model = reference.study().model();
    KMeans clusters = new KMeans(model);
    Pooling best = Pooling.ofAll(model);
    List<Double> errors = new ArrayList<>();
    do {
      Pooling tried = new Pooling(model, clusters.groups());
      double found = errorOf(model.with(tried.points(Pooling.Volatility.MEAN)), reference, engine);
      if (errors.stream().allMatch(earlier -> found < earlier)) {
        best = tried;
      }
      errors.add(found);
    } while (Collections.min(errors) > error && errors.size() < maxPoints && clusters.split());
    return new Search(best, errors);
  }

  private static double errorOf(PddModel points, Valuation reference, Engine engine) {
    Job job = new PddStudy(points, reference.study().stop(), Optional.empty()).expectedValues();
    Message name = message("modelpoint.clusters", points.portfolio().lines().size());
    Tally tally = engine.run(Valuation.named(name, job)).tally();
    Figures figures = new Figures(points);
    double largest = 0;
    for (int horizon : points.horizons()) {
      double found = tally.mean(figures.pdd(horizon));
      double wanted = reference.pdd(horizon).value();
      double missed = wanted == 0 ? Math.signum(found) : found / wanted - 1;
      largest = Math.max(largest, Math.abs(missed));
    }
    return largest;
  }
}
