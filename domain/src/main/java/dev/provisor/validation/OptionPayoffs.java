package dev.provisor.validation;

import static dev.provisor.text.Message.message;
import static dev.provisor.text.Message.verbatim;

import dev.provisor.market.Bachelier;
import dev.provisor.market.Black;
import dev.provisor.rates.Swap;
import dev.provisor.text.Message;
import dev.provisor.validation.Repricing.Instrument;
import dev.provisor.validation.Repricing.Terms;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Builds each option, if the scenarios can price it.
 *
 * @param reach the longest maturity at which today's curve is known
 */
record OptionPayoffs(PriceColumns prices, double reach, ModelPrices model) {
  /** A strike this near the forward is at the money. */
  private static final double SAME_STRIKE = 1e-9;

  boolean canPrice(Swap swap) {
    return prices.canPrice(swap) && swap.end() <= reach;
  }

  Optional<Repricing> onRates(
      Instrument instrument, List<Swap> swaps, double strike, Optional<Double> market) {
    if (!swaps.stream().allMatch(this::canPrice)) {
      return Optional.empty();
    }
    DoubleUnaryOperator payers = normalPrice(swaps, strike);
    double intrinsic = payers.applyAsDouble(0);
    Optional<Double> price = Optional.of(-intrinsic);
    ToDoubleFunction<double[][]> payoff = rows -> 0;
    for (Swap one : swaps) {
      price = price.flatMap(sum -> model.payerOption(one, strike).map(p -> sum + p));
      ToDoubleFunction<double[][]> earlier = payoff;
      ToDoubleFunction<double[][]> next = payoff(one, strike);
      payoff = rows -> earlier.applyAsDouble(rows) + next.applyAsDouble(rows);
    }
    return Optional.of(
        new Repricing(
            terms(instrument, swaps, strike),
            market,
            price,
            v -> payers.applyAsDouble(v) - intrinsic,
            payoff));
  }

  private DoubleUnaryOperator normalPrice(List<Swap> swaps, double strike) {
    double[] annuities = swaps.stream().mapToDouble(swap -> swap.annuity(prices.today())).toArray();
    double[] forwards = swaps.stream().mapToDouble(swap -> swap.rate(prices.today())).toArray();
    return v ->
        IntStream.range(0, forwards.length)
            .mapToDouble(
                i ->
                    annuities[i]
                        * new Bachelier(forwards[i], v * v * swaps.get(i).start()).call(strike))
            .sum();
  }

  private Terms terms(Instrument instrument, List<Swap> swaps, double strike) {
    Swap last = swaps.get(swaps.size() - 1);
    Message subject = verbatim("rates");
    if (instrument == Instrument.SWAPTION) {
      Message family = message("validation.swaptionFamily", last.payments());
      return new Terms(
          instrument, subject, last.start(), Optional.of(last.payments()), strike, family);
    }
    double money = new Swap(last.period(), last.period(), swaps.size()).rate(prices.today());
    Optional<Double> away = Optional.of(strike).filter(k -> Math.abs(k - money) > SAME_STRIKE);
    Message family = message("validation.capFamily", away);
    return new Terms(instrument, subject, last.end(), Optional.empty(), strike, family);
  }

  /** The payer above the forward, the receiver below it, and half of each at the money. */
  private ToDoubleFunction<double[][]> payoff(Swap one, double strike) {
    int row = PriceColumns.row(prices.times(), one.start()).orElseThrow();
    int deflator = prices.deflator();
    double gap = one.rate(prices.today()) - strike;
    double receivers = Math.abs(gap) <= SAME_STRIKE ? 0.5 : gap > 0 ? 1 : 0;
    ToDoubleFunction<double[]> swap = PriceColumns.payerSwap(prices.bonds(), one, strike);
    return rows -> {
      double value = swap.applyAsDouble(rows[row]);
      return rows[row][deflator] * (Math.max(0, value) - receivers * value);
    };
  }

  /** The call above the forward, or else the put, on a price of 1 today. */
  Optional<Repricing> onAsset(
      int position, double expiry, double moneyness, boolean ofSpot, Optional<Double> market) {
    OptionalInt found = PriceColumns.row(prices.times(), expiry);
    if (found.orElse(0) == 0 || expiry > reach) {
      return Optional.empty();
    }
    PriceColumns.Index asset = prices.assets().get(position);
    double initial = asset.initial();
    double discount = prices.today().discount(expiry);
    double forward = asset.value(expiry) / initial / discount;
    double strike = moneyness * (ofSpot ? 1 : forward);
    double intrinsic = discount * Math.max(0, strike - forward);
    double sign = strike > forward + SAME_STRIKE ? 1 : -1;
    int row = found.getAsInt();
    int deflator = prices.deflator();
    Message family = message("validation.assetFamily", asset.name(), moneyness, ofSpot);
    return Optional.of(
        new Repricing(
            new Terms(
                Instrument.OPTION,
                verbatim(asset.name()),
                expiry,
                Optional.empty(),
                strike,
                family),
            market,
            model.put(position, expiry, strike * initial).map(put -> put / initial - intrinsic),
            v -> discount * new Black(forward, v * v * expiry).put(strike) - intrinsic,
            rows ->
                rows[row][deflator]
                    * Math.max(0, sign * (rows[row][asset.column()] / initial - strike))));
  }
}
