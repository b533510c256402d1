package dev.provisor.report;

import static dev.provisor.text.Message.verbatim;
import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.result.Result;
import dev.provisor.study.Cell;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import dev.provisor.study.View;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a study declares for its readers: an answer, headlines, views and money. */
class ViewTest {
  private static final Table LINES =
      Table.of(
              "lines",
              "Lines",
              Column.plain("line", "Line"),
              Column.plain("year", "Year"),
              Column.plain("reason", "Reason"),
              Column.money("booked", verbatim("Booked")),
              Column.money("expected", verbatim("Expected")),
              Column.percent("chance", "Chance"))
          .row(
              "A",
              2026,
              Cell.EMPTY,
              12_345_678.916,
              Results.around(418_531.6, 150),
              Results.around(0.39852, 0.0004))
          .row(
              "B",
              2026,
              Cell.EMPTY,
              0.004,
              Results.around(75.04, 0.2),
              Results.around(0.5234, 0.06))
          .row("C", 2026, "Hidden", 0, 0, 0)
          .build();

  private static final View VIEW =
      View.of("lines", "line", "reason", "booked", "expected", "chance", "absent")
          .first(2, verbatim("One line is sound."));

  @Test
  void aTerminalShowsTheAnswerThenTheViewWithCentsAndWithNoMargin() {
    assertThat(terminal(result(LINES, VIEW)))
        .containsExactly(
            "Closing",
            "",
            "Book this.",
            "",
            "Status: converged, the target precision was met with 262,144 paths.",
            "",
            "Lines",
            "Line         Booked  Expected  Chance",
            "----  -------------  --------  ------",
            "A     12,345,678.92   418,530   39.9%",
            "B              0.00        75   52.0%",
            "One line is sound. With --out, all are in lines.csv.");
  }

  @Test
  void aWideViewCutsItsNamesAndDropsSpareColumnsToStayInOneBlock() {
    List<Column> columns =
        Stream.of("a", "b", "c", "d").map(name -> Column.plain(name, name)).toList();
    Object[] row = Stream.of("a", "b", "c", "d").map(letter -> letter.repeat(50)).toArray();
    Table wide = Table.of("wide", "Wide", columns).row(row).row(row).build();

    List<String> lines =
        terminal(result(wide, View.of("wide", "a", "b", "c", "d").sparing("b", "c")));

    assertThat(lines.get(lines.size() - 1)).matches("a{29}\\.{3}  c{29}\\.{3}  d{29}\\.{3}");
  }

  @Test
  void thePageLeadsWithTheHeadlinesAndTheFilesKeepEveryColumn() throws IOException {
    Result result = result(LINES, VIEW);
    assertThat(text(result, "report.html"))
        .containsSubsequence(
            "<span>To book</span><strong>1 to 2</strong>",
            "Book this.",
            "12,345,678.92",
            "One line is sound.",
            "<details>",
            "Hidden");
    assertThat(text(result, "result.json"))
        .contains("\"answer\"", "Book this.", "\"year\"", "Hidden");
    assertThat(text(result, "lines.csv")).contains("expected.stdError", "2345678916", "Hidden");
  }

  @Test
  void aWaterfallRunsFromOneTotalToTheOther() {
    Table walk =
        Table.of("walk", "Walk", Column.plain("step", "Step"), Results.PDD)
            .row("Before", 10)
            .row("Up", 5)
            .row("Down", -7)
            .row("After", 8)
            .build();
    Chart chart = new Chart.Waterfall(verbatim("Walk"), "walk", "step", "pdd");
    Findings findings = Findings.titled("Walk").table(walk).chart(chart).build();

    Drawing drawing = Charts.of(Results.of(findings, List.of())).get(0).drawing();

    assertThat(((Drawing.Waterfall) drawing).spans())
        .map(span -> span.from() + " " + span.to() + " " + span.label())
        .containsExactly("0.0 10.0 10", "10.0 15.0 +5", "15.0 8.0 -7", "0.0 8.0 8");
  }

  private static Result result(Table table, View view) {
    return Results.of(
        Findings.titled("Closing")
            .answer(verbatim("Book this."))
            .headline(verbatim("To book"), verbatim("1 to 2"))
            .table(table)
            .view(view)
            .build(),
        List.of());
  }

  private static List<String> terminal(Result result) {
    StringWriter text = new StringWriter();
    Terminal.print(result, new PrintWriter(text));
    return text.toString().lines().toList();
  }

  private static String text(Result result, String file) throws IOException {
    return new String(Results.file(result, file), StandardCharsets.UTF_8);
  }
}
