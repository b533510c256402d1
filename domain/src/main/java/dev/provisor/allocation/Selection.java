package dev.provisor.allocation;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which allocations to keep: those that pass every test given. */
public record Selection(
    @Key(doc = "Keep this many, the best first. 10 if no test is given.") Optional<Integer> top,
    @Key(doc = "Least total score.") Optional<Double> threshold,
    @Key(doc = "Most points behind the best total.") Optional<Double> within,
    @Key(doc = "Least score in each view.") Optional<Minimum> minimum) {
  /** The least score in each view: its performance and its safety together. */
  public record Minimum(
      @Key(doc = "In the view of the assets.", orElse = "0") double assets,
      @Key(doc = "In the view of assets and liabilities.", orElse = "0") double liabilities,
      @Key(doc = "In the view of solvency.", orElse = "0") double solvency) {
    public Minimum {
      Require.notNegative(assets, "assets");
      Require.notNegative(liabilities, "liabilities");
      Require.notNegative(solvency, "solvency");
    }

    private boolean admits(Scorecard card) {
      return card.assets().total() >= assets
          && card.liabilities().total() >= liabilities
          && card.solvency().total() >= solvency;
    }
  }

  public Selection {
    top.ifPresent(count -> Require.positive(count, "top"));
    threshold.ifPresent(score -> Require.notNegative(score, "threshold"));
    within.ifPresent(gap -> Require.notNegative(gap, "within"));
    if (Stream.of(top, threshold, within, minimum).allMatch(Optional::isEmpty)) {
      top = Optional.of(10);
    }
  }

  /** The best first. The minimums come first: the other tests apply to those that pass them. */
  List<Scorecard> of(List<Scorecard> cards) {
    List<Scorecard> admitted =
        cards.stream()
            .filter(card -> minimum.map(least -> least.admits(card)).orElse(true))
            .sorted(Comparator.comparingDouble(Scorecard::total).reversed())
            .toList();
    return admitted.stream()
        .filter(card -> card.total() >= threshold.orElse(0.0))
        .filter(
            card -> within.map(gap -> card.total() >= admitted.get(0).total() - gap).orElse(true))
        .limit(top.orElse(cards.size()))
        .toList();
  }
}
