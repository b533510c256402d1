package dev.provisor.report;

import dev.provisor.result.Result;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Prints a result for people. Warnings are the caller's, since they go to another stream. */
public final class Terminal {
  static final int WIDTH = 100;

  /** A table that is longer shows half as many rows. */
  private static final int MOST_ROWS = 60;

  private final Result result;
  private final List<String> lines = new ArrayList<>();

  private Terminal(Result result) {
    this.result = result;
  }

  public static void print(Result result, PrintWriter out) {
    new Terminal(result).lines().forEach(out::println);
    out.flush();
  }

  private List<String> lines() {
    Findings findings = result.findings();
    say("", findings.title());
    if (!findings.answer().isEmpty()) {
      lines.add("");
      findings.answer().forEach(sentence -> say("", sentence.english()));
      lines.add("");
    }
    say("", "Status: " + Phrases.status(result) + ".");
    Phrases.margins(result).ifPresent(sentence -> say("", sentence));
    findings.tables().stream()
        .filter(table -> !findings.details().contains(table.name()) && !table.rows().isEmpty())
        .forEach(this::table);
    section("Assumptions", findings.assumptions());
    section(
        "Timings",
        findings.timings().stream()
            .map(timing -> timing.label() + ": " + Phrases.seconds(timing.seconds()))
            .toList());
    findings.snippet().ifPresent(this::snippet);
    return lines;
  }

  private void table(Table table) {
    heading(table.title());
    Excerpt excerpt = Excerpt.of(result, table, shown(table.rows().size()));
    lines.addAll(new TextTable(excerpt.table()).lines());
    excerpt.note().ifPresent(note -> say("", note + whereTheRestIs(table.name() + ".csv")));
  }

  private void section(String title, List<String> sentences) {
    if (!sentences.isEmpty()) {
      heading(title);
      int shown = shown(sentences.size());
      sentences.subList(0, shown).forEach(sentence -> say("- ", sentence));
      if (shown < sentences.size()) {
        say(
            "",
            "The first "
                + shown
                + " of "
                + Digits.count(sentences.size())
                + "."
                + whereTheRestIs("result.json"));
      }
    }
  }

  private void snippet(String yaml) {
    heading("To paste into a study");
    lines.addAll(Printable.lines(yaml));
  }

  private static int shown(int all) {
    return all <= MOST_ROWS ? all : MOST_ROWS / 2;
  }

  private static String whereTheRestIs(String file) {
    return " With --out, all are in " + file + ".";
  }

  private void heading(String title) {
    lines.add("");
    say("", title);
  }

  private void say(String bullet, String sentence) {
    String start = bullet;
    for (String line : TextTable.wrap(Printable.line(sentence), WIDTH - bullet.length())) {
      lines.add(start + line);
      start = " ".repeat(bullet.length());
    }
  }
}
