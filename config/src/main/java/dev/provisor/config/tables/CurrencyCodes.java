package dev.provisor.config.tables;

import dev.provisor.config.text.Words;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names and signs of currencies. */
final class CurrencyCodes {
  static final String EURO = "EUR";
  static final String POUND = "GBP";

  /** London quotes its shares in pence. */
  static final String PENCE = "GBX";

  /**
   * Units for one euro, roughly, in the 2020s. They tell a rate from its inverse, and never convert
   * an amount.
   */
  private static final Map<String, String> PER_EURO =
      pairs(
          "EUR=1 USD=1.12 GBP=0.86 GBX=86 CHF=0.97 JPY=150 CAD=1.5 AUD=1.6 NZD=1.8 SEK=11 NOK=11"
              + " DKK=7.5 PLN=4.4 CZK=25 HUF=390 HKD=8.7 SGD=1.5 CNY=7.8 KRW=1450 TWD=34 INR=90"
              + " BRL=6 MXN=21 ZAR=19 ILS=4");

  private static final Map<String, String> SIGNS =
      pairs(
          "€=EUR euro=EUR euros=EUR $=USD us$=USD $us=USD dollar=USD dollars=USD £=GBP livre=GBP"
              + " pence=GBX ¥=JPY yen=JPY yens=JPY c$=CAD ca$=CAD $ca=CAD a$=AUD au$=AUD hk$=HKD"
              + " r$=BRL ₩=KRW ₹=INR");

  /** Matches, in lower case, a currency that may stand beside a figure. */
  static final String PATTERN =
      "(?:us|ca?|au?|hk|r)\\$|\\$(?:us|ca)|[€$£¥₩₹]|euros?|pence|"
          + PER_EURO.keySet().stream()
              .map(code -> code.toLowerCase(Locale.ROOT))
              .collect(Collectors.joining("|"));

  private CurrencyCodes() {}

  /** The code that a sign or a name stands for. Any three letters are taken for a code. */
  static Optional<String> of(String text) {
    String name = Words.folded(text);
    if (text.equals("GBp")) {
      return Optional.of(PENCE);
    }
    return Optional.ofNullable(SIGNS.get(name))
        .or(() -> Optional.of(name.toUpperCase(Locale.ROOT)).filter(c -> c.matches("[A-Z]{3}")));
  }

  /** Whether a text is a currency for certain, and no ticker. */
  static boolean isKnown(String text) {
    return of(text).filter(PER_EURO::containsKey).isPresent();
  }

  /** About what one unit of a currency is worth in another. */
  static OptionalDouble roughRate(String from, String to) {
    String units = PER_EURO.get(from);
    String others = PER_EURO.get(to);
    return units == null || others == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Double.parseDouble(others) / Double.parseDouble(units));
  }

  private static Map<String, String> pairs(String text) {
    return Stream.of(text.split(" ", -1))
        .map(pair -> pair.split("=", -1))
        .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
  }
}
