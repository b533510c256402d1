package dev.provisor.sensitivity;

import dev.provisor.study.Batch;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import dev.provisor.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/**
 * The runs that move one parameter, on common random numbers, and the figures to differentiate.
 * Differences are taken batch by batch, so their errors are those of the paired differences.
 *
 * @param simulations one for each leg of a {@link Stencil}
 * @param targets the figures whose derivatives must reach the target precision
 * @param extras those that come along
 */
record Legs(List<Simulation> simulations, List<Figure> targets, List<Figure> extras) {
  /** Each derivative of a Gaussian law is about this many times the one before, over the span. */
  private static final double PACE = 2.5;

  /**
   * A sum of means of the legs.
   *
   * @param certain whether a figure of zero can be believed
   */
  record Figure(Message name, List<Term> terms, boolean certain) {}

  /**
   * One mean of the legs, and how they move its parameter.
   *
   * @param span a change in the parameter that may change the mean by about its own size
   * @param negligible a mean smaller than this sets no finer a scale
   */
  record Term(int mean, Stencil stencil, double span, double negligible) {
    /** From the mean on each leg. */
    private double value(Part part, double[] legs) {
      double pace = PACE / span;
      return switch (part) {
        case LEVEL -> legs[0];
        case SLOPE -> stencil.derivative(1, legs);
        case CURVATURE -> stencil.derivative(2, legs);
        case THIRD -> stencil.derivative(3, legs) * Math.sqrt(stencil.error());
        case FOURTH -> stencil.derivative(4, legs) * FastMath.pow(stencil.error(), 0.75);
        case FROM_THIRD -> stencil.derivative(3, legs) * stencil.error() * pace * pace;
        case FROM_FOURTH -> stencil.derivative(4, legs) * stencil.error() * pace;
        case SLOPE_SCALE ->
            Math.max(negligible, Math.abs(legs[0])) / span + Math.abs(value(Part.SLOPE, legs));
        case CURVATURE_SCALE -> value(Part.SLOPE_SCALE, legs) / span;
      };
    }
  }

  /** What a paired tally holds for each figure. */
  enum Part {
    LEVEL(0),
    SLOPE(1),
    CURVATURE(2),
    /** The third derivative, over the step that would give the slope its bias. */
    THIRD(3),
    FOURTH(4),
    /** The bias of the slope, as the third derivative and the span suggest it. */
    FROM_THIRD(5),
    FROM_FOURTH(6),
    /** The size that a slope has when nothing cancels in it. */
    SLOPE_SCALE(7),
    CURVATURE_SCALE(8);

    private static final int COUNT = values().length;

    private final int offset;

    Part(int offset) {
      this.offset = offset;
    }

    /** Its place among the means. Targets are counted first, then extras. */
    int of(int figure) {
      return COUNT * figure + offset;
    }
  }

  Tally pair(Batch batch, List<Tally> legs) {
    List<Figure> figures = Stream.concat(targets.stream(), extras.stream()).toList();
    double[] sums = new double[Part.COUNT * figures.size()];
    double[] values = new double[Stencil.LEGS];
    for (int figure = 0; figure < figures.size(); figure++) {
      for (Term term : figures.get(figure).terms) {
        Arrays.setAll(values, leg -> legs.get(leg).mean(term.mean));
        for (Part part : Part.values()) {
          sums[part.of(figure)] += batch.paths() * term.value(part, values);
        }
      }
    }
    return Tally.ofSums(batch, sums);
  }
}
