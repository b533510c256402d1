package dev.provisor.sensitivity;

import dev.provisor.study.Batch;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The runs that move one parameter, on common random numbers, and the figures to differentiate.
 * Differences are taken batch by batch, so their errors are those of the paired differences.
 *
 * @param simulations one for each leg of a {@link Stencil}
 * @param targets the figures whose derivatives must reach the target precision
 * @param extras those that come along
 */
record Legs(List<Simulation> simulations, List<Figure> targets, List<Figure> extras) {

  /**
   * A sum of means of the legs.
   *
   * @param certain whether a figure of zero can be believed
   */
  record Figure(String name, List<Term> terms, boolean certain) {}

  /**
   * One mean of the legs, and how they move its parameter.
   *
   * @param span a change in the parameter that may change the mean by about its own size
   */
  record Term(int mean, Stencil stencil, double span) {}

  /** What a paired tally holds for each figure. */
  enum Part {
    LEVEL,
    SLOPE,
    CURVATURE,
    CORRECTION,
    /** The size that a slope has when nothing cancels in it. */
    SLOPE_SCALE,
    CURVATURE_SCALE;

    private static final int COUNT = values().length;

    /** Its place among the means. Targets are counted first, then extras. */
    int of(int figure) {
      return COUNT * figure + ordinal();
    }
  }

  Tally pair(Batch batch, List<Tally> legs) {
    List<Figure> figures = Stream.concat(targets.stream(), extras.stream()).toList();
    double[] sums = new double[Part.COUNT * figures.size()];
    double[] values = new double[Stencil.LEGS];
    for (int figure = 0; figure < figures.size(); figure++) {
      for (Term term : figures.get(figure).terms) {
        Arrays.setAll(values, leg -> legs.get(leg).mean(term.mean) * batch.paths());
        double slope = term.stencil.slope(values);
        double scale = Math.abs(values[0]) / term.span + Math.abs(slope);
        sums[Part.LEVEL.of(figure)] += values[0];
        sums[Part.SLOPE.of(figure)] += slope;
        sums[Part.CURVATURE.of(figure)] += term.stencil.curvature(values);
        sums[Part.CORRECTION.of(figure)] += term.stencil.correction(values);
        sums[Part.SLOPE_SCALE.of(figure)] += scale;
        sums[Part.CURVATURE_SCALE.of(figure)] += scale / term.span;
      }
    }
    return Tally.ofSums(batch, sums);
  }
}
