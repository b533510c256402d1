package dev.provisor.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompletionTest {
  private static final Grid GRID = new Grid(Published.AXIS, List.of(0.3, 0.1, 0.2, 0.4, 0.5));
  private static final Method LOG =
      new Regression(Regression.Family.GAUSSIAN, Regression.Link.LOG, 2);

  @Test
  void theLatticeHoldsTheCornersAndTheBackTestLiesInItsWidestGap() {
    List<Integer> lattice = completion(new Method.Linear(), 0).design(GRID).simulated();
    List<Integer> more =
        new ArrayList<>(completion(new Method.Linear(), 2).design(GRID).simulated());
    more.removeAll(lattice);
    assertThat(lattice).hasSize(9).contains(GRID.point(4, 0.1), GRID.point(15, 0.5));
    assertThat(more).hasSize(2).allMatch(point -> GRID.x(point) == 7);
  }

  @Test
  void eachKeyOfATableIsCompletedAloneWhateverTheOrderOfItsRows() {
    Design design = completion(new Method.PiecewisePolynomial(), 2).design(GRID);
    Completed completed = design.complete(List.of(horizons(design, (x, y) -> x * x * y)));
    Table table = completed.tables().get(0);
    assertThat(table.rows()).hasSize(2 * GRID.size());
    assertThat(table.where("origin", Origin.SIMULATED).rows()).hasSize(2 * 11);
    for (int row = 0; row < table.rows().size(); row++) {
      double x = table.number(row, "x");
      double expected = table.number(row, "horizon") * x * x * table.number(row, "y");
      assertThat(table.number(row, "pdd")).isCloseTo(expected, within(1e-9));
      assertThat(table.estimate(row, "pdd").stdError()).isCloseTo(0.1, within(1e-9));
      assertThat(table.cell(row, "rule")).isEqualTo(Cell.of("same"));
    }
    assertThat(completed.errors().where("row", "horizon 5").number(0, "error")).isLessThan(1e-9);
  }

  @Test
  void theIntervalOfACompletedFigureTakesInTheBackTestedError() {
    Design design = completion(new Method.Linear(), 4).design(GRID);
    Table table =
        design
            .complete(List.of(horizons(design, (x, y) -> x * x)))
            .tables()
            .get(0)
            .where("horizon", 1)
            .where("origin", Origin.COMPLETED);
    for (int row = 0; row < table.rows().size(); row++) {
      double x = table.number(row, "x");
      assertThat(table.estimate(row, "pdd").covers(x * x)).isTrue();
    }
    assertThat(table.estimate(0, "pdd").stdError()).isBetween(5.0, 9.1);
  }

  @Test
  void aFigureThatIsNeverNegativeIsNotMadeSo() {
    Design design = completion(new Method.Polynomial(), 0).design(GRID);
    Table table =
        design.complete(List.of(horizons(design, (x, y) -> x == 15 ? 9 : 0))).tables().get(0);
    assertThat(table.where("x", 7).estimate(0, "pdd").low()).isZero();
    assertThat(table.where("x", 7).number(0, "pdd")).isZero();
  }

  @Test
  void aFigureThatTheMethodCannotTakeIsCompletedLinearlyAndSaysSo() {
    Design design = completion(LOG, 0).design(GRID);
    Completed completed = design.complete(List.of(horizons(design, (x, y) -> x - 10)));
    assertThat(completed.errors().cell(0, "method")).isEqualTo(Cell.of("linear"));
    assertThat(completed.tables().get(0).where("x", 6).where("horizon", 1).number(0, "pdd"))
        .isCloseTo(-4, within(1e-12));
  }

  @Test
  void aTableWhoseRowsDifferOrThatLacksAPointIsLeftAsSimulated() {
    Design design = completion(new Method.Linear(), 0).design(GRID);
    Table.Builder bins =
        Table.of("bins", "", Column.plain("x", ""), Column.plain("y", ""), Column.plain("low", ""));
    design
        .simulated()
        .forEach(p -> bins.row(GRID.x(p), GRID.y(p), 0).row(GRID.x(p), GRID.y(p), p + 1));
    Table failed = horizons(design, (x, y) -> x).where("y", 0.1);
    Completed completed = design.complete(List.of(bins.build(), failed));
    assertThat(completed.tables()).extracting(table -> table.rows().size()).containsExactly(18, 6);
    assertThat(completed.warnings()).singleElement().asString().contains("bins, horizons");
  }

  @Test
  void aSweepOfGridsKeepsTheirOwnColumnOfOrigins() {
    Design design = completion(new Method.Linear(), 0).design(GRID);
    Table grids = Origin.SIMULATED.mark(horizons(design, (x, y) -> x));
    assertThat(design.complete(List.of(grids)).tables().get(0).columns())
        .extracting(Column::name)
        .endsWith("origin", "sweepOrigin");
  }

  @Test
  void valuesToSimulateMustBeOnTheAxisAndHoldItsEnds() {
    Function<List<Double>, Design> design =
        x ->
            new Completion(new Method.Linear(), 2, Optional.of(x), Optional.empty(), 0)
                .design(GRID);
    assertThat(design.apply(List.of(4.0, 6.0, 15.0)).simulated()).hasSize(6);
    assertThatThrownBy(() -> design.apply(List.of(4.0, 6.4, 15.0)))
        .hasMessageContaining("x: found 6.4");
    assertThatThrownBy(() -> design.apply(List.of(4.0, 6.0))).hasMessageContaining("x: lacks 15");
  }

  private static Completion completion(Method method, int backtest) {
    return new Completion(method, 3, Optional.empty(), Optional.empty(), backtest);
  }

  private static Table horizons(Design design, Surface surface) {
    Table.Builder table =
        Table.of(
            "horizons",
            "",
            Stream.of("x", "y", "horizon", "pdd", "rule")
                .map(name -> Column.plain(name, name))
                .toList());
    for (int point : design.simulated()) {
      double x = GRID.x(point);
      double y = GRID.y(point);
      for (int horizon : point % 2 == 0 ? List.of(1, 5) : List.of(5, 1)) {
        table.row(x, y, horizon, Estimate.around(horizon * surface.at(x, y), 0.1, 2), "same");
      }
    }
    return table.build();
  }
}
