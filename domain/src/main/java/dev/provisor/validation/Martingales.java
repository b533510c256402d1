package dev.provisor.validation;

import static dev.provisor.text.Message.verbatim;

import dev.provisor.keys.Names;
import dev.provisor.rates.TermStructure;
import dev.provisor.text.Message;
import dev.provisor.validation.Check.Test;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;

/** The tests that deflated prices keep today's value as their mean, at every year end. */
public final class Martingales {
  /** The zero-coupon bonds that are tested are those nearest these terms. */
  private static final List<Integer> TERMS = List.of(1, 5, 10, 20, 30);

  private Martingales() {}

  /**
   * For the deflator, some bonds and each asset.
   *
   * @param terms those of the bonds to choose from
   * @param known the maturities at which today's curve may be relied on
   */
  public static List<Check> checks(PriceColumns prices, List<Double> terms, DoublePredicate known) {
    TermStructure today = prices.today();
    int deflator = prices.deflator();
    int[] years = prices.years();
    List<Check> checks = new ArrayList<>();
    for (int year : years) {
      if (known.test(year)) {
        double price = today.discount(year);
        checks.add(new Check(Test.CURVE, verbatim("deflator"), year, price, row -> row[deflator]));
      }
    }
    for (double term : tested(terms)) {
      ToDoubleFunction<double[]> bond =
          deflated(prices, Objects.requireNonNull(prices.bonds().get(term)));
      Message name = verbatim("zc" + Names.of(term));
      for (int year : years) {
        if (prices.hasCurveAt(year) && known.test(year + term)) {
          checks.add(new Check(Test.MARTINGALE, name, year, today.discount(year + term), bond));
        }
      }
    }
    for (PriceColumns.Index asset : prices.assets()) {
      ToDoubleFunction<double[]> price = deflated(prices, asset.column());
      for (int year : years) {
        checks.add(
            new Check(
                Test.MARTINGALE, verbatim(asset.name()), year, asset.value(year), price, true));
      }
    }
    return checks;
  }

  private static ToDoubleFunction<double[]> deflated(PriceColumns prices, int column) {
    int deflator = prices.deflator();
    return row -> row[deflator] * row[column];
  }

  private static List<Double> tested(List<Double> terms) {
    return TERMS.stream()
        .flatMap(
            usual -> terms.stream().min(Comparator.comparing(t -> Math.abs(t - usual))).stream())
        .distinct()
        .toList();
  }
}
