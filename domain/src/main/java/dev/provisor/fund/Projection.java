package dev.provisor.fund;

import java.util.List;

/** One fund, held at one mix, along one scenario, a year at a time. */
public final class Projection {
  private final Fund fund;
  private final Mix mix;
  private final List<Markets> scenario;
  private final Stress stress;
  private final Assets assets;
  private final ProfitReserve profitReserve;
  private final Tax tax;
  private final Flows atOnce;
  private double reserve;
  private double liquidityProvision;
  private double creditedRate;
  private FundBalance sheet;
  private int year;

  /**
   * Moves the fund to its mix at today's prices; the gains that this realises fall in the first
   * year. Then the stress strikes.
   *
   * @param scenario as {@link Stress#on} leaves it
   */
  public Projection(Fund fund, Mix mix, List<Markets> scenario, Stress stress) {
    this.fund = fund;
    this.mix = mix;
    this.scenario = scenario;
    this.stress = stress;
    Contracts contracts = fund.contracts();
    assets = new Assets(fund, scenario.get(0), scenario.size() + 1);
    profitReserve = new ProfitReserve(contracts.profitReserve());
    tax = new Tax(fund.accounting().taxRate());
    liquidityProvision = fund.accounting().liquidityProvision();
    creditedRate = contracts.creditedRate();
    double leaving = stress.lapses().mass() * contracts.reserve();
    atOnce = new Flows(leaving, 0, 0, 0);
    reserve = contracts.reserve() - leaving;
    assets.pay(leaving);
    sheet = drawUp();
    assets.rebalance(mix, 0, 0);
    assets.impairBonds(stress.falls().corporateBonds() * fund.bonds().corporateShare());
  }

  /** At the last year end; before the first, today's, after a mass lapse and ahead of any trade. */
  public FundBalance sheet() {
    return sheet;
  }

  /** Goes through the next year, with new premiums. */
  public Year advance() {
    return advance(fund.contracts().premiums());
  }

  /** Runs off to the end of the scenario and winds up; gives all the flows, discounted to today. */
  public Flows runOff() {
    Flows present = atOnce;
    while (year < scenario.size() - 1) {
      Flows flows = advance(0).flows();
      present = present.plus(flows, scenario.get(year).deflator());
    }
    return present.plus(windUp(), scenario.get(year).deflator());
  }

  private Year advance(double premiumRate) {
    Contracts contracts = fund.contracts();
    Markets markets = scenario.get(++year);
    assets.advance(markets);
    double financialReturn = ratio(assets.value() - sheet.value(), sheet.value());

    double marketRate = Math.max(0, markets.yields().par() - contracts.charges());
    double leaving = stress.lapses().of(contracts.surrender().rate(creditedRate - marketRate));
    double premiums = premiumRate * reserve;
    double expenses = contracts.expenses() * reserve;
    assets.rebalance(mix, leaving * reserve + expenses - premiums, fund.equity().turnover());

    double income = assets.close();
    double allotment = contracts.allotment(sheet.backing() * income, reserve);
    credit(allotment, marketRate);
    double benefits = leaving * reserve;
    reserve += premiums - benefits;

    double result = income - allotment - expenses - provideForLiquidity();
    double taxed = tax.on(result);
    double dividend = fund.accounting().payout() * Math.max(0, result - taxed);
    Flows flows = new Flows(benefits - premiums, expenses, taxed, dividend);
    assets.pay(flows.total());
    double bookYield = ratio(income, sheet.book());
    sheet = drawUp();
    return new Year(bookYield, financialReturn, creditedRate, leaving, result, flows);
  }

  /** Pays the guarantee, and steers the rest towards the market rate through the reserve. */
  private void credit(double allotment, double marketRate) {
    double guaranteed = fund.contracts().guaranteedRate() * reserve;
    double credited =
        guaranteed + profitReserve.close(allotment - guaranteed, marketRate * reserve - guaranteed);
    creditedRate = ratio(credited, reserve);
    reserve += credited;
  }

  /** The year's charge to the PRE. */
  private double provideForLiquidity() {
    double before = liquidityProvision;
    liquidityProvision =
        fund.accounting().liquidityProvision(before, assets.equityGain() + assets.propertyGain());
    return liquidityProvision - before;
  }

  /** Sells everything. Policyholders share in a latent gain; shareholders bear any shortfall. */
  private Flows windUp() {
    double gain = sheet.value() - sheet.book();
    double bonus = fund.contracts().allotment(sheet.backing() * gain, 0);
    double taxed = tax.on(gain - bonus + liquidityProvision);
    double benefits = sheet.commitments() + bonus;
    return new Flows(benefits, 0, taxed, sheet.value() - benefits - taxed);
  }

  private FundBalance drawUp() {
    return new FundBalance(
        assets.value(),
        assets.book(),
        reserve + profitReserve.held(),
        assets.pdd(),
        liquidityProvision,
        assets.capitalisationReserve(),
        assets.equityGain());
  }

  /** A fund with nothing left yields nothing. */
  private static double ratio(double amount, double base) {
    return base > 0 ? amount / base : 0;
  }
}
