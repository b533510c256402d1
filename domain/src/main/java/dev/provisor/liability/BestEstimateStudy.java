package dev.provisor.liability;

import static dev.provisor.text.Message.message;
import static dev.provisor.text.Message.verbatim;

import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.random.Seed;
import dev.provisor.rates.ShortRate;
import dev.provisor.study.Bumpable;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import java.util.List;
import java.util.Optional;

/** The expected present value of all that savings contracts will pay, under the pricing measure. */
public record BestEstimateStudy(
    @Key(doc = "Fixes the random numbers.", orElse = "1") long seed,
    @Key(doc = "The contract to value.") Optional<Contract> contract,
    @Key(doc = "In place of one contract: euro-savings contracts, or the file that lists them.")
        @FromFile(FromFile.Layout.ROWS)
        Optional<List<EuroSavings>> contracts,
    @Key(doc = "The short rate.", orElse = "{}") ShortRate rates,
    @Key(doc = "Euro-savings: the served rate less the short rate. None if it is left out.")
        Optional<Spread> spread,
    @Key(doc = "How policyholders leave before maturity.", orElse = "{}") Surrender surrender,
    @Key(
            doc =
                "Time steps a year, made even for euro-savings. Chosen to suit the target if absent.")
        Optional<Integer> stepsPerYear,
    @Key(doc = "When to stop. The target is on the best estimate.", orElse = "{}") Stop stop)
    implements Bumpable {

  private static final int MOST_CONTRACTS = 10_000;

  public BestEstimateStudy {
    Require.that(
        contract.isPresent() || contracts.isPresent(), "contract", message("liability.noContract"));
    Require.that(
        contract.isEmpty() || contracts.isEmpty(), "contracts", message("liability.contractTwice"));
    contracts.ifPresent(all -> Require.size(all, 1, MOST_CONTRACTS, "contracts"));
    stepsPerYear.ifPresent(steps -> Require.between(steps, 1, EuroBook.MOST_STEPS, "stepsPerYear"));
    if (contract.filter(UnitLinked.class::isInstance).isPresent()) {
      Require.that(spread.isEmpty(), "spread", message("liability.unusedForUnitLinked"));
      Require.that(
          surrender.dynamic().isEmpty(), "surrender.dynamic", message("liability.dynamicForEuro"));
    } else {
      EuroBook.check(
          euroSavings(contract, contracts),
          surrender,
          contract.isPresent() ? "contract" : "contracts");
      Require.that(
          surrender.belowInitial().isEmpty(),
          "surrender.belowInitial",
          message("liability.belowInitialForUnitLinked"));
    }
  }

  @Override
  public Findings run(Engine engine) {
    return book().value(engine, stop);
  }

  @Override
  public void describe(Findings.Builder findings) {
    book().describe(findings);
  }

  @Override
  public Headline headline() {
    return headlineLike(this);
  }

  @Override
  public Headline headlineLike(Bumpable base) {
    Simulation projection = book().projectionLike(((BestEstimateStudy) base).book());
    return new Headline(projection, List.of(verbatim("bestEstimate")), stop);
  }

  private Book book() {
    if (contract.isPresent() && contract.get() instanceof UnitLinked unitLinked) {
      return new UnitLinkedBook(new Seed(seed), unitLinked, rates, surrender, stepsPerYear);
    }

    return new EuroBook(
        new Seed(seed),
        euroSavings(contract, contracts),
        rates,
        spread.orElse(Spread.NONE),
        surrender,
        stepsPerYear);
  }

  private static List<EuroSavings> euroSavings(
      Optional<Contract> one, Optional<List<EuroSavings>> several) {
    return several.orElseGet(() -> List.of((EuroSavings) one.orElseThrow()));
  }
}
