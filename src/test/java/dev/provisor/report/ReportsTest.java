package dev.provisor.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.provisor.result.Result;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsTest {
  @TempDir Path folder;

  private static String written(Result result, String file) throws IOException {
    return new String(Results.file(result, file), StandardCharsets.UTF_8);
  }

  @Test
  void theResultDocumentHasTheFieldsOfItsFormat() throws IOException {
    Result result = Results.everyChart();
    JsonNode json = new ObjectMapper().readTree(written(result, "result.json"));
    assertThat(json.fieldNames())
        .toIterable()
        .containsExactly(
            "format",
            "kind",
            "status",
            "paths",
            "study",
            "tables",
            "assumptions",
            "warnings",
            "snippet",
            "run");
    assertThat(json.get("study")).isEqualTo(result.study());
    assertThat(json.at("/tables/lines/1"))
        .hasToString(
            """
            {"line":"Société 2","pdd":{"value":2000.5,"stdError":15,"low":1970.5,"high":2030.5}}""");

    assertThat(json.get("run"))
        .hasToString(
            """
            {"version":"0.1.0","seconds":1.25,"workers":2,"kernel":"vector",\
            "resumedBatches":3,"remoteBatches":0,\
            "inputs":[{"name":"holdings.csv","sha256":"%s","reading":["Semicolons."]}],"timings":[]}"""
                .formatted(Results.DIGEST));
  }

  @Test
  void thePageGoesFromTheAnswerToWhatAnAuditorNeeds() throws IOException {
    String page = written(Results.everyChart(), "report.html");
    assertThat(page.substring(0, page.indexOf("<script>")))
        .containsSubsequence(
            "<strong>12.2</strong>",
            "95% interval: 9.6 to 14.7",
            "was skipped",
            "pays no dividend",
            "<figure>",
            "PDD by line",
            "0.1.0",
            "<dt>Seed</dt><dd>42</dd>",
            Results.DIGEST,
            "Resolved study")
        .doesNotContain("<b>", "http:", "https:");
  }

  @Test
  void theColumnNamedLikeTheKindIsTheHeadline() {
    Table table =
        Table.of("t", "", Results.LINE, Column.amount("nav", "NAV"), Results.PDD)
            .row("A", Results.around(5, 0.5), Results.around(7, 0.5))
            .row("B", 6, 8)
            .build();
    assertThat(Card.of(table, Results.of(table)))
        .containsExactly(new Card("PDD · A", "7.0", "6.5 to 7.5"), new Card("PDD · B", "8", ""));
  }

  @Test
  void aSweepOfTenThousandPointsMakesAPageOfModestSize() throws IOException {
    String page = written(Results.sweep(Results.steps(100), Results.steps(100)), "report.html");

    assertThat(page.length()).isLessThan(4_000_000);
    assertThat(page).contains("The first 300 rows of 20,000.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fr-FR", "tr-TR", "ar-EG"})
  void noFileDependsOnTheLocale(String language) throws IOException {
    List<String> usual = texts();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertThat(texts()).isEqualTo(usual);
    } finally {
      Locale.setDefault(before);
    }
  }

  /** All that is written, save the workbook's date of creation. */
  private List<String> texts() throws IOException {
    StringWriter terminal = new StringWriter();
    Terminal.print(Results.everyChart(), new PrintWriter(terminal));
    List<String> texts = new ArrayList<>(List.of(terminal.toString()));
    for (String file : List.of("report.html", "result.json", "lines.csv")) {
      texts.add(written(Results.everyChart(), file));
    }
    Path workbook =
        Files.write(
            folder.resolve("result.xlsx"), Results.file(Results.everyChart(), "result.xlsx"));
    try (var book = new ZipFile(workbook.toFile())) {
      for (var part : Collections.list(book.entries())) {
        if (part.getName().startsWith("xl/")) {
          texts.add(new String(book.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
        }
      }
    }
    return texts;
  }
}
