package dev.provisor.text;

import static dev.provisor.text.Message.message;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.provisor.keys.BadInput;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  /** A few entries with French conventions, among the test resources. */
  private static final Language OTHER = new Language("xx");

  @Test
  void numbersFollowTheLanguageButForThoseToBeTyped() {
    Message numbers = message("sample.numbers", 0.012345);

    assertThat(numbers.english()).isEqualTo("0.012345 0.01 0.012 1.2345% 1.2% 0.012345");
    assertThat(OTHER.word(numbers))
        .isEqualTo("0,012345 0,01 0,012 1,2345\u00a0% 1,2\u00a0% 0.012345");
    assertThat(message("sample.numbers", Double.NaN).english())
        .isEqualTo("NaN NaN NaN NaN% NaN% NaN");
  }

  @Test
  void significantDigitsKeepTheirZeros() {
    assertThat(message("sample.significant", List.of(0.1, 123.0)).english())
        .isEqualTo("0.10, 1.2e+02");
  }

  @Test
  void amountsAreGrouped() {
    assertThat(message("sample.amount", -693100.256).english())
        .isEqualTo("-693,100 or -693,100.26");
    assertThat(message("sample.amount", 999.6).english()).isEqualTo("1,000 or 999.60");
    assertThat(OTHER.word(message("sample.amount", 1234567)))
        .isEqualTo("1\u202f234\u202f567 ou 1\u202f234\u202f567");
  }

  @Test
  void pluralsFollowTheLanguage() {
    List<Message> counts =
        List.of(
            message("sample.lines", 0),
            message("sample.lines", 1),
            message("sample.lines", 1.5),
            message("sample.lines", 1234567890123L));

    assertThat(Language.ENGLISH.word(counts))
        .containsExactly("no line", "1 line", "1.5 lines", "1234567890123 lines");
    assertThat(OTHER.word(counts))
        .containsExactly("0 ligne", "1 ligne", "1,5 ligne", "1234567890123 lignes");
  }

  @Test
  void aLanguageReordersArgumentsAndLeavesUsersTextAlone() {
    Message closing =
        message(
            "sample.closing", "A {1} 0.5", LocalDate.of(2026, 12, 31), message("sample.lines", 2));

    assertThat(closing.english()).isEqualTo("A {1} 0.5's provision on 2026-12-31 covers 2 lines.");
    assertThat(OTHER.word(closing))
        .isEqualTo("Au 31/12/2026, l'arrêté de A {1} 0.5 couvre 2 lignes.");
  }

  @Test
  void listsAreJoined() {
    assertThat(message("sample.lists", List.of("a", "b", "c"), List.of(0.1, 0.2)).english())
        .isEqualTo("a, b and c / a, b or c / a; b; c / 10%, 20%");
  }

  @Test
  void casesArePickedByBooleansConstantsAndOptionals() {
    assertThat(message("sample.choice", true, RoundingMode.HALF_UP, Optional.empty()).english())
        .isEqualTo("on, up");
    assertThat(
            message("sample.choice", false, RoundingMode.HALF_EVEN, Optional.of("a.csv")).english())
        .isEqualTo("off, half-even, as {file: a.csv}");
  }

  @Test
  void nothingIsWordedUntilItIsShown() {
    BadInput error = new BadInput("key", message("sample.absent")).under("parent");

    assertThat(error.key()).isEqualTo("parent.key");
    assertThatIllegalArgumentException()
        .isThrownBy(error::getMessage)
        .withMessage("no wording of sample.absent in language en");
  }

  @Test
  void aTableOfMessagesEqualsItsEnglish() {
    Message two = message("sample.lines", 2);
    Table coded = Table.of("t", two, Column.plain("c", two)).row(two).build();
    Table worded = Table.of("t", "2 lines", Column.plain("c", "2 lines")).row("2 lines").build();

    assertThat(coded).isEqualTo(worded).hasSameHashCodeAs(worded);
    assertThat(two).isNotEqualTo(message("sample.lines", 3));
  }

  @Test
  void aStoredMessageKeepsItsEnglishOnceItsCodeIsOutdated() {
    assertThat(OTHER.word(Message.restored("2 lines", "sample.lines", List.of(2L))))
        .isEqualTo("2 lignes");
    assertThat(OTHER.word(Message.restored("2 rows", "sample.lines", List.of(2L))))
        .isEqualTo("2 rows");
    assertThat(OTHER.word(Message.restored("Gone", "sample.gone", List.of()))).isEqualTo("Gone");
    assertThat(OTHER.word(Message.restored("Lines", "sample.lines", List.of()))).isEqualTo("Lines");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{0", "{0,pourcent}", "{0,digits}", "{0,plural,one{a}}", "{0,select,other{a"})
  void aMalformedEntryIsRefused(String entry) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Wording.parse(entry))
        .withMessageEndingWith(entry);
  }
}
