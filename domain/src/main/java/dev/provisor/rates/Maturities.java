package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Require;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Sorts and checks a list whose entries each have a maturity. */
public final class Maturities {
  private Maturities() {}

  /** The entries from the shortest to the longest. Two of one maturity are refused. */
  public static <T> List<T> sorted(List<T> entries, ToDoubleFunction<T> maturity, String key) {
    Require.distinct(
        entries.stream()
            .map(entry -> message("rates.maturity", maturity.applyAsDouble(entry)))
            .toList(),
        key);
    return entries.stream().sorted(Comparator.comparingDouble(maturity)).toList();
  }
}
