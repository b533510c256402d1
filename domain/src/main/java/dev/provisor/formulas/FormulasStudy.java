package dev.provisor.formulas;

import static dev.provisor.impairment.PddColumns.LINE;
import static dev.provisor.impairment.PddColumns.PROBABILITY;

import dev.provisor.impairment.Portfolio;
import dev.provisor.impairment.Rule;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Study;
import dev.provisor.study.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The French impairment rule over one year without simulation, and the shortcuts used inside
 * projections.
 */
public record FormulasStudy(
    @Key(doc = "Equities. Amounts are per unit.", orElse = "[]") @FromFile(FromFile.Layout.ROWS)
        List<Equity> lines,
    @Key(doc = "Bond funds, with their year-end prices.", orElse = "[]")
        @FromFile(FromFile.Layout.ROWS)
        List<BondFund> bondFunds,
    @Key(
            doc =
                "Share of cost that the price must stay under for six months: 0.7 in volatile"
                    + " markets.",
            orElse = "0.8")
        double threshold,
    @Key(doc = "How a recoverable value is struck, where one is used.")
        Optional<Rule.RecoverableValue> recoverableValue,
    @Key(
            doc =
                "Share of cost that the margin shortcut takes off the threshold. Calibrated on the"
                    + " lines by default.")
        Optional<Double> margin,
    @Key(
            doc = "Probability of a lasting impairment from which the last shortcut provides.",
            orElse = "0.5")
        double cutOff)
    implements Study {

  /** The published margin, for when no line can calibrate one. */
  private static final double USUAL_MARGIN = 0.04;

  public FormulasStudy {
    Require.size(lines, bondFunds.isEmpty() ? 1 : 0, Portfolio.MOST_LINES, "lines");
    Require.size(bondFunds, 0, Portfolio.MOST_LINES, "bondFunds");
    Require.fraction(threshold, 0.01, 1, "threshold");
    margin.ifPresent(share -> Require.fraction(share, -0.5, threshold, "margin"));
    Require.level(cutOff, "cutOff");
  }

  @Override
  public Findings run(Engine engine) {
    Findings.Builder findings = Findings.titled("Impairment by formula, rule french-gaap");
    Optional<Double> level = Optional.of(threshold);
    findings
        .assume(new Rule(Rule.Preset.FRENCH_GAAP, level, level, recoverableValue).describe())
        .assume(
            "Equity prices are lognormal, each with its own drift. Amounts are per unit, and are"
                + " not discounted.");
    if (!lines.isEmpty()) {
      findings
          .table(firstYear())
          .assume(
              "The first-year shortcut puts the mid-year price at its median, so it sees no"
                  + " impairment where that is above the threshold.")
          .chart(new Chart.Bars("Expected provision", "firstYear", "line", "provision", List.of()));
    }
    Optional<Double> calibrated = Margin.calibrated(lines, threshold, growth());
    double used = margin.or(() -> calibrated).orElse(USUAL_MARGIN);
    List<Map.Entry<String, KnownYear>> years = knownYears(findings);
    if (!years.isEmpty()) {
      findings
          .table(yearEnd(years, used))
          .assume(
              "With both prices known, a shortcut provides in full or not at all: on the closing"
                  + " price alone; on a straight line between the two; on that line with the margin"
                  + " off the threshold; or where the probability is at least "
                  + Names.percent(cutOff)
                  + ".");
    }
    Table.Builder margins =
        Table.of(
            "margin",
            "Margin on the threshold",
            Column.percent("calibrated", "Calibrated"),
            Column.percent("used", "Used"));
    return findings.table(margins.row(calibrated, used).build()).build();
  }

  private Table firstYear() {
    Table.Builder table =
        Table.of(
            "firstYear",
            "Expected at the year end",
            LINE,
            Column.plain("case", "Case"),
            PROBABILITY,
            Column.amount("provision", "Provision"),
            Column.percent("shortcutProbability", "Shortcut probability"),
            Column.amount("shortcutProvision", "Shortcut provision"));
    for (int i = 0; i < lines.size(); i++) {
      Equity line = lines.get(i);
      ExpectedProvision exact = ExpectedProvision.exact(line, threshold, growth());
      ExpectedProvision shortcut = ExpectedProvision.shortcut(line, threshold, growth());
      table.row(
          name(i),
          ExpectedProvision.Case.of(line, growth() > 1),
          exact.probability(),
          exact.provision(),
          shortcut.probability(),
          shortcut.provision());
    }
    return table.build();
  }

  private List<Map.Entry<String, KnownYear>> knownYears(Findings.Builder findings) {
    List<Map.Entry<String, KnownYear>> years = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String name = name(i);
      lines.get(i).year(threshold).ifPresent(year -> years.add(Map.entry(name, year)));
    }
    for (int i = 0; i < bondFunds.size(); i++) {
      BondFund fund = bondFunds.get(i);
      years.add(Map.entry(fund.name().orElse("Fund " + (i + 1)), fund.year(threshold)));
    }
    if (bondFunds.stream().anyMatch(BondFund::revertsFast)) {
      findings.warn(
          "The probability of a bond fund whose yield reverts fast may be off by a few points.");
    }
    if (!bondFunds.isEmpty()) {
      findings.assume(
          "A bond fund's price is linear in its yield, and the log of the shifted yield reverts to"
              + " its mean.");
    }
    return years;
  }

  private Table yearEnd(List<Map.Entry<String, KnownYear>> years, double used) {
    Table.Builder table =
        Table.of(
            "yearEnd",
            "Given the closing price",
            LINE,
            PROBABILITY,
            Column.percent("midpointProbability", "From the midpoint"),
            Column.amount("provision", "Provision"),
            Column.amount("byClosingPrice", "By closing price"),
            Column.amount("byInterpolation", "By interpolation"),
            Column.amount("byMargin", "By margin"),
            Column.amount("byCutOff", "By cut-off"));
    for (Map.Entry<String, KnownYear> entry : years) {
      KnownYear year = entry.getValue();
      double loss = Math.max(0, year.cost() - growth() * year.closingPrice());
      double probability = year.window().lasting();
      table.row(
          entry.getKey(),
          probability,
          year.window().lastingFromMidpoint(),
          probability * loss,
          year.closesUnder(threshold) ? loss : 0,
          year.interpolatesUnder(threshold) ? loss : 0,
          year.interpolatesUnder(threshold - used) ? loss : 0,
          probability >= cutOff ? loss : 0);
    }
    return table.build();
  }

  private String name(int line) {
    return lines.get(line).name().orElse("Line " + (line + 1));
  }

  private double growth() {
    return recoverableValue.map(Rule.RecoverableValue::growth).orElse(1.0);
  }
}
