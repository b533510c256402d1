package dev.provisor.config.tables;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShownUnitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#,##0.00 \"kr\"|kr",
        "#,##0.00\\ [$kr.-406]|kr",
        "#,##0.00\\ [$zł-415]|PLN",
        "0.00 [$Fr.-807]|CHF",
        "[$TRY] 0.00|TRY",
        "0.00\"p\"|GBX",
        "[$-40C]#,##0.00|''",
        "0 \"titres\"|''",
        "General|''"
      })
  void aFormatShowsItsCurrency(String format, String currency) {
    assertThat(ShownUnit.ofFormat(format).currency()).isEqualTo(currency);
  }
}
