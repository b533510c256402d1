package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.rates.Vasicek;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import org.junit.jupiter.api.Test;

class CurveKindTest {
  @Test
  void theColumnsOfACurveAgreeWithOneAnother() {
    Table curve =
        Studies.run("kind: curve\nmaturities: [2, 1, 0.5]\ncurve: " + Studies.CURVE).table("curve");
    double one = 1 / 1.0318;
    double two = 1 / (1.033 * 1.033);
    assertThat(curve.cell(0, "swapRate")).isEqualTo(Cell.EMPTY);
    assertThat(curve.number(1, "forward")).isCloseTo(one / two - 1, within(1e-15));
    assertThat(curve.number(1, "instantForward")).isCloseTo(Math.log(one / two), within(1e-15));
    assertThat(curve.number(2, "rate")).isCloseTo(0.033, within(1e-15));
    assertThat(curve.number(2, "continuousRate")).isCloseTo(Math.log(1.033), within(1e-15));
    assertThat(curve.number(2, "discount")).isCloseTo(two, within(1e-15));
    assertThat(curve.number(2, "swapRate")).isCloseTo((1 - two) / (one + two), within(1e-15));
  }

  @Test
  void swapsComeBackLessTheirCreditAdjustment() {
    Findings findings = Studies.run(Studies.example("curve"));
    assertThat(findings.table("curve").where("maturity", 15).number(0, "swapRate"))
        .isCloseTo(0.0304, within(1e-13));
    assertThat(findings.table("smithWilson").number(0, "gap")).isCloseTo(-1e-4, within(1e-8));
  }

  @Test
  void aCurveThatIsOnlyHeldFlatSaysSo() {
    assertThat(Studies.run("kind: curve\ncurve: " + Studies.CURVE).warnings())
        .singleElement()
        .asString()
        .contains("ends at year 20");
  }

  @Test
  void aCurveComesFromQuotesOrFromAModelButNotBoth() {
    assertThat(
            Studies.run("kind: curve\nmaturities: 10\nrates: vasicek")
                .table("curve")
                .number(0, "discount"))
        .isEqualTo(new Vasicek(0.02, 0.025, 0.2, 0.01).discount(10));
    assertThatThrownBy(() -> Studies.run("kind: curve\nrates: vasicek\ncurve: " + Studies.CURVE))
        .hasMessageContaining("give one of them");
  }
}
