package dev.provisor.config;

import static dev.provisor.config.Folder.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.impairment.Line;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderRowsTest {
  private Folder folder;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
  }

  private List<Line> lines(String table, String options) {
    return Folder.lines(folder.csv(table.replace("//", "\n"), options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Libellé;Quantité;Valeur;;Vol//;;d'achat;de marché;//C;10;1000;900;0,2 | ``",
        "Libellé;Quantité;PRU;Cours;Volatilité//;;EUR;EUR;%//C;10;100;90;20 | ``",
        ";;;2024;2025;//Nom;Qté;PRU;Cours;Cours;Vol//C;10;100;80;90;0,2 | columns: {price: 2025 Cours}",
        "Fonds//v;w;x;y;z//C;10;100;90;0,2 | columns: {name: A, quantity: B, cost: C, price: D, volatility: E}",
        "C;10;100;90;0,2 | columns: {name: A, quantity: B, cost: C, price: D, volatility: E}"
      })
  void aHeaderMayHaveSeveralRowsOrNone(String table, String options) {
    assertThat(lines(table, options)).containsExactly(Line.of("C", 10, 100, 90, 0.2));
  }

  @Test
  void aNameThatHeadsTwoColumnsPicksNeither() {
    refused(() -> lines("PRU;Cours;Cours;Vol//100;80;90;0,2", "columns: {price: Cours}"))
        .hasMessageContaining("heads columns B, C");
  }
}
