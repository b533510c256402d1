package dev.provisor.allocation;

import dev.provisor.fund.Fund;
import dev.provisor.fund.FundScenarios;
import dev.provisor.fund.Mix;
import dev.provisor.keys.Key;
import dev.provisor.random.Seed;
import dev.provisor.rates.ShortRate;
import dev.provisor.surface.Grid;
import java.util.List;
import java.util.Optional;

/** The fund, its markets and the allocations to try: all that a projection depends on. */
public record AlmModel(
    @Key(doc = "Seed of the random numbers.", orElse = "1") long seed,
    @Key(doc = "Model of the short rate.", orElse = "{}") ShortRate rates,
    @Key(doc = "The fund today.") Fund fund,
    @Key(doc = "The allocations to compare.") Shares grid,
    @Key(doc = "The views of the assets, and of assets and liabilities.", orElse = "{}")
        RealWorld realWorld,
    @Key(doc = "The view of solvency.", orElse = "{}") Solvency solvency) {
  FundScenarios realScenarios() {
    Optional<Double> riskPrice = Optional.of(realWorld.rateRiskPrice());
    Seed stream = new Seed(seed).child(0);
    return new FundScenarios(
        fund, new FundScenarios.World(rates, riskPrice, realWorld.horizon(), stream));
  }

  FundScenarios neutralScenarios() {
    Seed stream = new Seed(seed).child(1);
    return new FundScenarios(
        fund, new FundScenarios.World(rates, Optional.empty(), solvency.horizon(), stream));
  }

  /** The stream that picks which allocations meet which scenarios. */
  Seed picks() {
    return new Seed(seed).child(2);
  }

  /** The mix at each point of the grid. */
  List<Mix> mixes() {
    Grid shares = grid.crossed();
    return shares.points().mapToObj(p -> new Mix(shares.x(p), shares.y(p), grid.cash())).toList();
  }

  /** Roughly, for a number of years projected. */
  double nanos(double years) {
    return years * (200 + 60 * fund.equity().lines().size());
  }
}
