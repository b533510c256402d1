package dev.provisor.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.provisor.api.Provisor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "pdd",
    description = "Compute the PDD of a portfolio file, with no study file.",
    sortOptions = false)
final class PddCommand extends StudyCommand {
  @Parameters(paramLabel = "PORTFOLIO", description = "A CSV or Excel file of lines.")
  private Path portfolio = Path.of("");

  @Option(
      names = "--horizons",
      paramLabel = "YEARS",
      split = ",",
      description = "As in 1,5,10. Default: 1.")
  private List<String> horizons = new ArrayList<>();

  @Option(
      names = "--rule",
      paramLabel = "PRESET",
      description = "significant-and-prolonged (default) or french-gaap.")
  private @Nullable String rule;

  @Option(
      names = "--volatility",
      paramLabel = "V",
      description = "For the lines that give none, as in 0.2.")
  private @Nullable String volatility;

  @Option(
      names = "--correlation",
      paramLabel = "C",
      description = "Between lines: one number, or a file that holds the matrix.")
  private @Nullable String correlation;

  PddCommand(Console console, Signals signals) {
    super(console, signals);
  }

  /** Writes the study that the flags stand for, so that the one reader checks them. */
  @Override
  Provisor study(String... settings) {
    StringBuilder study = new StringBuilder("{kind: pdd");
    if (!horizons.isEmpty()) {
      study.append(", horizons: ").append(horizons.stream().map(PddCommand::quote).toList());
    }
    if (rule != null) {
      study.append(", rule: {preset: ").append(quote(rule)).append('}');
    }
    study.append(", portfolio: {lines: {file: ").append(quote(portfolio.toString()));
    if (volatility != null) {
      study.append(", defaults: {volatility: ").append(quote(volatility)).append('}');
    }
    study.append('}');
    if (correlation != null) {
      study.append(", correlation: ").append(quote(correlation));
    }
    return Provisor.parseNamed("command line", study + "}}", settings);
  }

  private static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
