package dev.provisor.sensitivity;

import static dev.provisor.text.Message.message;

import dev.provisor.impairment.Estimator;
import dev.provisor.impairment.Figures;
import dev.provisor.impairment.Figures.OfLine;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.LineModels;
import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddModel;
import dev.provisor.keys.Names;
import dev.provisor.rates.CurveFitted;
import dev.provisor.rates.NelsonSiegel;
import dev.provisor.rates.TermStructure;
import dev.provisor.scenarios.ScenarioSource;
import dev.provisor.study.Simulation;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Moves a PDD model for each Greek. Expected values add up over lines, so one leg moves every line,
 * each by a step that suits it, and the portfolio's Greek is the sum of theirs.
 */
final class GreekLegs {
  /** A price with less volatility than this is moved as if it had this much. */
  private static final double LEAST_VOLATILITY = 0.01;

  /**
   * The bias goes as the fourth power of the step. The target plays no part, so that a run under a
   * tighter one continues the same simulations.
   */
  private static final double SAMPLED_SHARE = Math.sqrt(Math.sqrt(Derivatives.TOLERANCE));

  /** A quadrature has no noise to fear from small steps. */
  private static final double ANALYTIC_SHARE = 0.02;

  /** Under this share of its cost, a line's PDD is too small to set the scale of its Greeks. */
  private static final double NEGLIGIBLE = 0.02;

  private final PddModel model;
  private final List<Line> lines;
  private final LineModels lineModels;
  private final Bumps bumps;
  private final boolean byLine;
  private final double shareOfSpan;

  /** Moves one parameter of a line, or throws {@code BadInput}. */
  private interface LineShift {
    Line by(Line line, double shift);
  }

  /** How the legs move the parameter of one line. */
  private record Move(Stencil stencil, double span) {
    Legs.Term on(int mean, Line line) {
      return new Legs.Term(mean, stencil, span, NEGLIGIBLE * line.quantity() * line.cost());
    }
  }

  GreekLegs(PddModel model, Bumps bumps, boolean byLine) {
    this.model = model;
    this.bumps = bumps;
    this.byLine = byLine;
    lines = model.portfolio().lines();
    lineModels = model.lineModels();

    shareOfSpan = model.method().name() == Method.Name.ANALYTIC ? ANALYTIC_SHARE : SAMPLED_SHARE;
  }

  Optional<Double> given(Greek greek) {
    return switch (greek) {
      case DELTA -> bumps.price();
      case VEGA -> bumps.volatility();
      case RHO -> bumps.rate();
      case COST -> bumps.cost();
    };
  }

  /** Targets are the horizons; extras, if asked for, each line at the first horizon, and so on. */
  Legs of(Greek greek, double share) {
    return switch (greek) {
      case DELTA ->
          ofLines(
              greek,
              shifting("price"),
              share,
              line -> amount(line.price(), line.cost()),
              this::logSpan);
      case COST ->
          ofLines(
              greek,
              shifting("cost"),
              share,
              line -> amount(line.cost(), line.price()),
              this::logSpan);
      case VEGA -> ofLines(greek, this::moreVolatile, share, line -> 1, this::volatilitySpan);
      case RHO -> ofRate(share);
    };
  }

  private static LineShift shifting(String key) {
    Parameter parameter = new Parameter(key);
    return (line, shift) -> parameter.shifted(Line.class, line, shift);
  }

  private Line moreVolatile(Line line, double shift) {
    return lineModels.withVolatility(line, lineModels.volatility(line) + shift);
  }

  private Legs ofLines(
      Greek greek,
      LineShift shifted,
      double share,
      ToDoubleFunction<Line> unit,
      ToDoubleFunction<Line> span) {
    List<Move> moves = new ArrayList<>();
    for (Line line : lines) {
      double units = unit.applyAsDouble(line);
      double bump = bump(greek, span.applyAsDouble(line), share);
      Stencil stencil =
          Stencil.accepted(units * bump, shift -> shifted.by(line, shift), Names.of(greek));
      moves.add(new Move(stencil, units * span.applyAsDouble(line)));
    }
    return legs(
        greek,
        moves,
        leg ->
            with(
                IntStream.range(0, lines.size())
                    .mapToObj(i -> shifted.by(lines.get(i), moves.get(i).stencil.shift(leg)))
                    .toList()));
  }

  /** Whether rho shifts a given curve, rather than the short rate of today. */
  static boolean movesCurve(PddModel model) {
    TermStructure rates = model.economy().map(ScenarioSource::curve).orElse(model.rates());
    return rates instanceof CurveFitted || rates instanceof NelsonSiegel;
  }

  /** The rate moves every price, over a span that grows as the root of time, and the discount. */
  private Legs ofRate(double share) {
    double volatility = lines.stream().mapToDouble(this::volatility).min().orElseThrow();
    double distance = lines.stream().mapToDouble(this::distance).min().orElseThrow();
    double span = Math.min(volatility / distance / Math.sqrt(model.years()), 1.0 / model.years());
    Parameter rate =
        new Parameter(
            (model.economy().isPresent() ? "economy." : "")
                + (movesCurve(model) ? "rates.curve.shift" : "rates.initial"));
    Stencil stencil = rate.stencil(model, bump(Greek.RHO, span, share));
    return legs(
        Greek.RHO,
        Collections.nCopies(lines.size(), new Move(stencil, span)),
        leg -> rate.shifted(PddModel.class, model, stencil.shift(leg)));
  }

  private Legs legs(Greek greek, List<Move> moves, IntFunction<PddModel> bumped) {
    Figures figures = new Figures(model);
    Estimator estimator = Estimator.of(model);
    List<Integer> certain = estimator.certainHorizons();
    List<Legs.Figure> totals = new ArrayList<>();
    List<Legs.Figure> parts = new ArrayList<>();
    for (int horizon : model.horizons()) {
      Message name = message("sensitivity.greekAtYear", greek, horizon);
      List<Legs.Term> terms =
          IntStream.range(0, lines.size())
              .mapToObj(i -> moves.get(i).on(figures.of(i, horizon, OfLine.PDD), lines.get(i)))
              .toList();
      totals.add(new Legs.Figure(name, terms, certain.contains(horizon)));
      if (byLine) {
        terms.forEach(term -> parts.add(new Legs.Figure(name, List.of(term), true)));
      }
    }
    List<Simulation> simulations =
        IntStream.range(0, Stencil.LEGS)
            .mapToObj(leg -> estimator.expectationsOf(bumped.apply(leg)))
            .toList();
    return new Legs(simulations, totals, parts);
  }

  private double bump(Greek greek, double span, double share) {
    return given(greek).orElse(share * shareOfSpan * span);
  }

  /** A year's deviation of the log price; less far from the threshold, where the tail is steep. */
  private double logSpan(Line line) {
    return Math.min(1, volatility(line) / distance(line));
  }

  private double volatilitySpan(Line line) {
    double distance = distance(line);
    return Math.min(1, volatility(line)) / Math.max(2.5, distance * distance);
  }

  /** The deviations, from 1 to 8, by which a price must fall to trigger by the first horizon. */
  private double distance(Line line) {
    double fall = FastMath.log(line.price() / (model.rule().closingLevel() * line.cost()));
    double deviations = fall / volatility(line) / Math.sqrt(model.horizons().get(0));
    return deviations > 1 ? Math.min(8, deviations) : 1;
  }

  private double volatility(Line line) {
    return Math.max(LEAST_VOLATILITY, lineModels.volatility(line));
  }

  /** What a relative step is a share of, for an amount that may be zero. */
  private static double amount(double own, double other) {
    return own > 0 ? own : other > 0 ? other / 100 : 1;
  }

  private PddModel with(List<Line> moved) {
    return model.with(model.portfolio().with(moved));
  }
}
