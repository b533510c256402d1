package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Names;
import dev.provisor.rates.Decay;
import dev.provisor.rates.Lmm;
import dev.provisor.rates.Lmm.Multiple;
import dev.provisor.rates.LmmSwaption;
import dev.provisor.rates.LmmVolatility;
import dev.provisor.rates.PiecewiseVolatility.Period;
import dev.provisor.rates.TermStructure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/**
 * The LIBOR market model, by least squares on normal volatilities. It has a volatility for each
 * expiry and multiples by term and by fixing, which is more than most quotes can settle. So the sum
 * of squares also holds the steps between neighbouring figures, and the gap from the usual shift.
 */
final class LmmFit {
  static final double USUAL_SHIFT = 0.1;

  /** The points of the shape and of the fixings. The first of each has a multiple of 1. */
  private static final double[] TERMS = {0, 1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40, 50};

  private static final double[] FIXINGS = {0, 2, 5, 10, 15, 20, 30, 40, 55};

  private static final int MOST_PERIODS = 20;

  /** A step of 100% in a logarithm weighs as much as missing every quote by 0.5 basis point. */
  private static final double SMOOTHING = 0.5e-4;

  /** The gap from the usual shift weighs less, so that any smile outweighs it. */
  private static final double SHIFT_WEIGHT = 0.2;

  /** The search runs on normal volatilities at this rate, which hardly move with the shift. */
  private static final double USUAL_RATE = 0.03;

  /** A fitted shift leaves every shifted forward rate above this. */
  private static final double LEAST_RATE = 0.002;

  /** A time value below this is rounding. */
  private static final double LEAST_VALUE = 1e-15;

  /** The keys of {@link Lmm} that are fitted. */
  private record Trial(
      double shift, List<Period> periods, List<Multiple> shape, List<Multiple> fixings) {}

  /** A quote, with what its error needs. */
  private record Target(
      List<LmmSwaption> swaps, double strike, double intrinsic, double timeValue, double vega) {
    static Target of(PricedOption option, TermStructure today) {
      DoubleUnaryOperator price =
          v -> option.swaps().stream().mapToDouble(s -> s.normalPrice(option.strike(), v)).sum();
      double volatility = option.marketVolatility().orElseThrow();
      double bump = volatility / 1000;
      double vega = (price.applyAsDouble(volatility + bump) - option.market()) / bump;
      return new Target(
          option.swaps().stream().map(one -> new LmmSwaption(one.swap(), today)).toList(),
          option.strike(),
          price.applyAsDouble(0),
          Math.max(LEAST_VALUE, option.market() - price.applyAsDouble(0)),
          Math.max(LEAST_VALUE, vega));
    }

    /** In normal volatility, to first order. The logarithm keeps it so far from the money too. */
    double error(LmmVolatility model) {
      double value = -intrinsic;
      for (LmmSwaption swap : swaps) {
        value += swap.payer(model, strike);
      }
      return FastMath.log(Math.max(LEAST_VALUE, value) / timeValue) * timeValue / vega;
    }
  }

  private final LmmOptions given;
  private final List<PricedOption> options;
  private final List<Target> targets;
  private final double[] expiries;
  private final double[] terms;
  private final double[] fixings;
  private final boolean fitsShift;

  private LmmFit(LmmOptions given) {
    this.given = given;
    options = given.quotes().priced();
    TermStructure today = given.quotes().curve().fitted();
    targets = options.stream().map(option -> Target.of(option, today)).toList();
    double[] all = options.stream().mapToDouble(LmmFit::lastExpiry).distinct().sorted().toArray();
    int every = (all.length + MOST_PERIODS - 1) / MOST_PERIODS;
    expiries =
        IntStream.range(0, all.length)
            .filter(i -> (all.length - 1 - i) % every == 0)
            .mapToDouble(i -> all[i])
            .toArray();
    double longest = options.stream().mapToDouble(PricedOption::lastPayment).max().orElseThrow();
    terms = Arrays.stream(TERMS).filter(term -> term < longest).toArray();
    fixings = Arrays.stream(FIXINGS).filter(year -> year < longest).toArray();
    fitsShift = given.shift().isEmpty() && hasSmile(options);
  }

  static RateFit of(LmmOptions given) {
    return new LmmFit(given).fit();
  }

  private RateFit fit() {
    List<BoundedParameter> parameters = parameters();
    double[] start = parameters.stream().mapToDouble(BoundedParameter::start).toArray();
    Trial best =
        trial(LevenbergMarquardt.minimum(parameters, start, this::residuals), InlineBlock::printed);
    Lmm model =
        new Lmm(
            given.quotes().curve(),
            best.shift,
            best.periods,
            best.shape,
            best.fixings,
            given.correlation());
    Map<String, Double> figures = new LinkedHashMap<>(Fit.byPeriod(best.periods));
    best.shape.forEach(p -> figures.put("shape[" + Names.of(p.term()) + "]", p.multiple()));
    best.fixings.forEach(p -> figures.put("fixings[" + Names.of(p.term()) + "]", p.multiple()));
    if (fitsShift) {
      figures.put("shift", best.shift);
    }
    return new RateFit(
        given.quotes(),
        model,
        Fit.withoutErrors(figures),
        RecordBlock.parameters(model),
        message("calibration.lmmFit", given.quotes().curve().describe(), fitsShift, best.shift));
  }

  /** In the order that {@link #trial} reads them. */
  private List<BoundedParameter> parameters() {
    double level =
        options.stream()
            .mapToDouble(option -> option.marketVolatility().orElseThrow())
            .average()
            .orElseThrow();
    List<BoundedParameter> parameters = new ArrayList<>();
    if (fitsShift) {
      double least = Math.max(0, -Lmm.lowestForward(given.quotes().curve())) + LEAST_RATE;
      parameters.add(new BoundedParameter("shift", USUAL_SHIFT, least, 1));
    }
    for (int i = 0; i < expiries.length; i++) {
      parameters.add(new BoundedParameter("volatility", level, 1e-6, 0.06));
    }
    int multiples = fixings.length - 1 + (given.quotes().speed().isEmpty() ? terms.length - 1 : 0);
    parameters.addAll(
        Collections.nCopies(multiples, new BoundedParameter("multiple", 1, 1e-3, 50)));
    return parameters;
  }

  /** With a speed, the shape is exp(-speed term), as in Hull and White's model. */
  private Trial trial(double[] values, DoubleUnaryOperator rounding) {
    PrimitiveIterator.OfDouble next = Arrays.stream(values).iterator();
    double shift =
        fitsShift ? rounding.applyAsDouble(next.nextDouble()) : given.shift().orElse(USUAL_SHIFT);
    List<Period> periods = new ArrayList<>();
    for (double expiry : expiries) {
      periods.add(
          new Period(expiry, rounding.applyAsDouble(next.nextDouble() / (USUAL_RATE + shift))));
    }
    Optional<Double> speed = given.quotes().speed();
    DoubleUnaryOperator fitted = term -> next.nextDouble();
    DoubleUnaryOperator shape = speed.isPresent() ? new Decay(speed.get())::left : fitted;
    return new Trial(
        shift,
        periods,
        multiples(terms, shape.andThen(rounding)),
        multiples(fixings, fitted.andThen(rounding)));
  }

  private static List<Multiple> multiples(double[] points, DoubleUnaryOperator multiple) {
    List<Multiple> multiples = new ArrayList<>();
    for (double point : points) {
      multiples.add(new Multiple(point, point == 0 ? 1 : multiple.applyAsDouble(point)));
    }
    return multiples;
  }

  private double[] residuals(double[] values) {
    Trial trial = trial(values, DoubleUnaryOperator.identity());
    LmmVolatility model =
        new LmmVolatility(
            trial.shift, trial.periods, trial.shape, trial.fixings, given.correlation());
    double weight = SMOOTHING * Math.sqrt(targets.size());
    DoubleStream penalties =
        Stream.of(
                logSteps(trial.periods, Period::volatility),
                logSteps(
                    given.quotes().speed().isEmpty() ? trial.shape : List.of(), Multiple::multiple),
                logSteps(trial.fixings, Multiple::multiple),
                DoubleStream.of(
                    fitsShift ? SHIFT_WEIGHT * FastMath.log(trial.shift / USUAL_SHIFT) : 0))
            .flatMapToDouble(steps -> steps);
    return DoubleStream.concat(
            targets.stream().mapToDouble(target -> target.error(model)),
            penalties.map(penalty -> weight * penalty))
        .toArray();
  }

  private static <T> DoubleStream logSteps(List<T> points, ToDoubleFunction<T> value) {
    return IntStream.range(1, points.size())
        .mapToDouble(
            i ->
                FastMath.log(
                    value.applyAsDouble(points.get(i)) / value.applyAsDouble(points.get(i - 1))));
  }

  private static double lastExpiry(PricedOption option) {
    return option.swaps().get(option.swaps().size() - 1).swap().start();
  }

  /** Whether some options are quoted at two strikes or more. */
  private static boolean hasSmile(List<PricedOption> options) {
    return options.stream()
            .map(option -> List.of(option.swaps(), option.strike()))
            .distinct()
            .count()
        > options.stream().map(PricedOption::swaps).distinct().count();
  }
}
