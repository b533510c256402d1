package dev.provisor.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ScoreTest {
  private static final double[] YIELDS = {0.01, 0.02, 0.03, 0.05};
  private static final List<Scorecard> CARDS =
      List.of(card(0, 10, 70, 5), card(1, 30, 40, 20), card(2, 25, 35, 20), card(3, 70, 10, 25));

  @Test
  void aLinearScoreRunsBetweenTheExtremesEitherWay() {
    assertThat(Studies.LINEAR.of(YIELDS, true))
        .containsExactly(new double[] {0, 12.5, 25, 50}, within(1e-12));
    assertThat(Studies.LINEAR.of(YIELDS, false))
        .containsExactly(new double[] {50, 37.5, 25, 0}, within(1e-12));
    assertThat(Studies.LINEAR.of(new double[] {0, 0}, false)).containsExactly(50, 50);
  }

  @Test
  void aClampedScoreStopsAtItsEndsAndAConcaveOneIsItsRoot() {
    assertThat(between(Score.Shape.CLAMPED).of(YIELDS, true))
        .containsExactly(new double[] {0, 12.5, 37.5, 50}, within(1e-12));
    assertThat(between(Score.Shape.CONCAVE).of(YIELDS, true))
        .containsExactly(new double[] {0, 25, 43.301, 50}, within(1e-3));
  }

  @Test
  void endsThatAreMissingIgnoredOrTheWrongWayRoundAreRefused() {
    Score linear = Studies.LINEAR;
    assertThatThrownBy(() -> new Score(Optional.empty(), Optional.of(0.1), Optional.empty(), 50))
        .hasMessageStartingWith("best: is missing");
    assertThatThrownBy(() -> between(Score.Shape.LINEAR))
        .hasMessageStartingWith("shape: found linear");
    assertThatThrownBy(
            () -> new Scores(linear, between(Score.Shape.CLAMPED), linear, linear, linear))
        .hasMessage("ruin.best: found 0.035, expected less than worst, 0.015");
  }

  @Test
  void theFrontierLeavesOutWhatAnotherBeatsOnBothCounts() {
    assertThat(CARDS)
        .filteredOn(card -> card.isEfficient(CARDS))
        .extracting(Scorecard::point)
        .containsExactly(0, 1, 3);
  }

  @Test
  void allocationsAreKeptByRankThresholdDistanceOrAMinimumInEachView() {
    Optional<Double> none = Optional.empty();
    assertThat(kept(new Selection(Optional.of(2), none, none, Optional.empty())))
        .containsExactly(3, 1);
    assertThat(kept(new Selection(Optional.empty(), Optional.of(100.0), none, Optional.empty())))
        .containsExactly(3, 1, 2);
    assertThat(kept(new Selection(Optional.empty(), none, Optional.of(20.0), Optional.empty())))
        .containsExactly(3, 1);
    assertThat(
            kept(
                new Selection(
                    Optional.empty(), none, none, Optional.of(new Selection.Minimum(0, 20, 20)))))
        .containsExactly(1, 2);
  }

  private static List<Integer> kept(Selection selection) {
    return selection.of(CARDS).stream().map(Scorecard::point).toList();
  }

  private static Score between(Score.Shape shape) {
    return new Score(Optional.of(shape), Optional.of(0.015), Optional.of(0.035), 50);
  }

  private static Scorecard card(int point, double yield, double wealth, double solvency) {
    return new Scorecard(
        point,
        new Scorecard.View(yield, 0),
        new Scorecard.View(0, wealth),
        new Scorecard.View(solvency, solvency));
  }
}
