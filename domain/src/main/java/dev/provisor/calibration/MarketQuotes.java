package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.calibration.RateOptions.Cap;
import dev.provisor.calibration.RateOptions.Swaption;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.rates.TermStructure;
import dev.provisor.validation.Quotes;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The options that the scenarios must reprice, written as for a calibration. */
public record MarketQuotes(
    @Key(doc = "Cap quotes, or a file that holds their list or their grid.", orElse = "[]")
        @FromFile(FromFile.Layout.QUOTES)
        List<Cap> caps,
    @Key(
            doc = "Payer swaption quotes, or a file that holds their list or their grid.",
            orElse = "[]")
        @FromFile(FromFile.Layout.QUOTES)
        List<Swaption> swaptions,
    @Key(doc = "Payer swaption quotes, as grids of expiry by tenor.", orElse = "[]")
        List<SwaptionGrid> grids,
    @Key(
            doc = "Implied volatilities of assets. The keys that describe a model play no part.",
            orElse = "[]")
        List<AssetOptions> assets)
    implements Quotes {
  public MarketQuotes {
    Require.size(caps, 0, 300, "caps");
    Require.size(swaptions, 0, 3000, "swaptions");
    Require.size(grids, 0, 20, "grids");
    Require.distinct(assets.stream().map(AssetOptions::name).toList(), "assets");
    Require.that(
        caps.size() + swaptions.size() + grids.size() + assets.size() > 0,
        "",
        message("calibration.noQuotesToReprice"));
  }

  @Override
  public List<Double> terms() {
    int longest =
        Stream.concat(
                swaptions.stream().map(Swaption::tenor),
                grids.stream().flatMap(grid -> grid.tenors().stream()))
            .reduce(0, Math::max);
    return DoubleStream.concat(
            caps.stream().mapToDouble(cap -> 1.0 / cap.frequency()),
            IntStream.rangeClosed(1, longest).asDoubleStream())
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  @Override
  public List<OnRates> onRates(TermStructure today) {
    return PricedOption.all(today, caps, swaptions, grids).stream()
        .map(
            option ->
                new OnRates(
                    option.terms(),
                    option.instrument().equals("cap"),
                    option.swaps().stream().map(PricedOption.Underlying::swap).toList(),
                    option.strike(),
                    option.marketVolatility()))
        .toList();
  }

  @Override
  public List<OnAsset> onAssets() {
    return assets.stream()
        .flatMap(asset -> asset.all().stream().map(quote -> onAsset(asset, quote)))
        .toList();
  }

  private static OnAsset onAsset(AssetOptions asset, AssetOptions.Quote quote) {
    Optional<Double> ofPrice = quote.strike().map(strike -> strike / asset.index().initial());
    boolean ofSpot =
        ofPrice.isPresent()
            || (quote.moneyness().isPresent()
                && asset.moneynessOf() == AssetOptions.Reference.SPOT);
    double moneyness = ofPrice.or(quote::moneyness).orElse(1.0);
    return new OnAsset(asset.name(), quote.expiry(), moneyness, ofSpot, quote.volatility());
  }
}
