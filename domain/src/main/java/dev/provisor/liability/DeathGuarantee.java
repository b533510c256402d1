package dev.provisor.liability;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.util.List;
import java.util.Optional;

/**
 * At the end of the year of death, the heirs get the units or a floor, whichever is more. The
 * guarantee therefore pays a put, max(0, floor - S).
 */
public record DeathGuarantee(
    @Key(doc = "Age of the insured today, in whole years.") int age,
    @Key(doc = "Least amount paid at death. Today's reserve if there is none.")
        Optional<Double> floor,
    @Key(doc = "The mortality table, or the file that holds it: age, and qx or lx.")
        @FromFile(FromFile.Layout.MORTALITY)
        List<Mortality> mortality,
    @Key(doc = "Also simulate the cost of hedging the guarantee.") Optional<Hedging> hedging) {

  public DeathGuarantee {
    Require.between(age, 0, 150, "age");
    floor.ifPresent(amount -> Require.between(amount, 1e-6, 1e15, "floor"));
    Require.size(mortality, 1, 151, "mortality");
    for (int i = 1; i < mortality.size(); i++) {
      requireFollows(mortality.get(i - 1), mortality.get(i), "mortality." + i);
    }
  }

  /** Refuses a table that stops while the insured may be alive and covered. */
  void requireCover(int years) {
    deathRates(years);
  }

  double[] deathRates(int years) {
    double[] rates = new double[years];
    for (int year = 0; year < years; year++) {
      int reached = age + year;
      boolean extinct = year > 0 && rates[year - 1] == 1;
      rates[year] =
          extinct
              ? 1
              : row(reached)
                  .flatMap(row -> row.deathRate(row(reached + 1)))
                  .orElseThrow(() -> uncovered(reached, years));
    }
    return rates;
  }

  private Optional<Mortality> row(int wanted) {
    return mortality.stream().filter(row -> row.age() == wanted).findFirst();
  }

  private BadInput uncovered(int missing, int years) {
    return new BadInput(
        "deathGuarantee.mortality",
        message("liability.noDeathRate", missing, age, age + years - 1, age + years));
  }

  private static void requireFollows(Mortality before, Mortality row, String key) {
    Require.that(
        row.age() == before.age() + 1,
        key + ".age",
        message("liability.ageGap", row.age(), before.age() + 1));
    if (before.lx().isPresent()) {
      row.lx().ifPresent(left -> Require.between(left, 0, before.lx().get(), key + ".lx"));
    }
  }
}
