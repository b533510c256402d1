package dev.provisor.fund;

/**
 * A fund at a year end.
 *
 * @param value the assets at market value
 * @param book the assets at book value, net of the PDD
 * @param commitments the mathematical and profit-sharing reserves
 * @param equityGain the latent gain on equity, which can be realised at once
 */
public record FundBalance(
    double value,
    double book,
    double commitments,
    double pdd,
    double liquidityProvision,
    double capitalisationReserve,
    double equityGain) {
  /** The capitalisation reserve is part of them. */
  public double ownFunds() {
    return book - commitments - liquidityProvision;
  }

  /** Own funds, with their share of the latent gains or losses. */
  public double ownFundsAtMarket() {
    return ownFunds() > 0 ? ownFunds() * value / book : ownFunds();
  }

  /** The share of the assets, and of their income, that backs the contracts. */
  double backing() {
    return commitments < book ? commitments / book : 1;
  }

  /**
   * Own funds at market value, and what the insurer would keep of the contracts' gain on equity.
   */
  public double wealth(Contracts contracts) {
    return ownFundsAtMarket()
        + (1 - contracts.profitSharing()) * backing() * Math.max(0, equityGain);
  }
}
