package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;
import static dev.provisor.text.Message.verbatim;

import dev.provisor.copula.Copula;
import dev.provisor.credit.Lmn;
import dev.provisor.credit.LmnPricer;
import dev.provisor.rates.RatePath;
import dev.provisor.scenarios.RowLayout.Role;
import dev.provisor.scenarios.RowLayout.Series;
import dev.provisor.validation.Check;
import dev.provisor.validation.Check.Test;
import java.util.ArrayList;
import java.util.List;

/** The intensity of default and the liquidity spread, with the prices that follow from them. */
final class DefaultRisk implements RiskFactor {
  private final Economy economy;
  private final Lmn model;
  private final RateRisk rates;
  private final DiffusionRisk intensity;
  private final DiffusionRisk liquidity;
  private final Series survival;
  private final Series riskyPayment;

  DefaultRisk(Economy economy, Lmn model, RateRisk rates, RowLayout layout) {
    this.economy = economy;
    this.model = model;
    this.rates = rates;
    intensity = new DiffusionRisk(economy, model.intensity(), Economy.CREDIT, "intensity", layout);
    liquidity =
        new DiffusionRisk(
            economy, model.liquidity().spread(), Economy.LIQUIDITY, Economy.LIQUIDITY, layout);
    RatePath hazard = intensity.path();
    RatePath spread = liquidity.path();
    LmnPricer pricer = new LmnPricer(model);
    survival = layout.drawn("survival", Role.RATE, hazard::deflator);
    layout.drawn("cdsSpread", Role.RATE, () -> pricer.cdsSpread(hazard.rate(), rates::zeroCoupon));
    layout.drawn(
        "bondPrice",
        Role.PRICE,
        () -> pricer.bond(hazard.rate(), spread.rate(), rates::zeroCoupon));
    riskyPayment = layout.hidden(Role.PRICE, () -> hazard.deflator() * spread.deflator());
  }

  /** Whether rates, default and liquidity are as independent as the price formulas take them. */
  static boolean isIndependent(Economy economy) {
    Copula copula = economy.copula();
    int credit = economy.risks().indexOf(Economy.CREDIT);
    int liquidity = economy.risks().indexOf(Economy.LIQUIDITY);
    return copula.independent(0, credit)
        && copula.independent(0, liquidity)
        && copula.independent(credit, liquidity);
  }

  @Override
  public void restart() {
    intensity.restart();
    liquidity.restart();
  }

  @Override
  public void advance(Innovations innovations) {
    intensity.advance(innovations);
    liquidity.advance(innovations);
  }

  @Override
  public List<Check> checks(int year) {
    List<Check> checks = new ArrayList<>(intensity.checks(year));
    checks.addAll(liquidity.checks(year));
    double alive = model.intensity().discount(year);
    checks.add(new Check(Test.MEAN, verbatim(survival.name()), year, alive, survival::in));
    if (isIndependent(economy)) {
      double price =
          economy.rates().discount(year) * alive * model.liquidity().spread().discount(year);
      checks.addAll(
          rates.price(
              Test.CURVE, message("scenarios.riskyZeroCoupon"), year, price, riskyPayment::in));
    }
    return checks;
  }
}
