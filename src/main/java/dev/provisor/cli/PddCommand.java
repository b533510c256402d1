package dev.provisor.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.api.Provisor;
import dev.provisor.result.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin private PortfolioOptions options = new PortfolioOptions();

  private boolean ruleGiven;

  PddCommand(Console console, Signals signals) {
    super(console, signals);
  }

  @Override
  Provisor study(String... settings) {
    ObjectNode study = options.study("pdd", portfolio);
    horizons.forEach(horizon -> study.withArrayProperty("horizons").add(horizon));
    PortfolioOptions.put(study, "/rule", "preset", rule);
    ruleGiven =
        rule != null
            || Stream.of(settings)
                .anyMatch(set -> set.matches("(?s)\\s*(?:sweep\\.)?rule(?:\\.preset)?\\s*=.*"));
    return PortfolioOptions.parse(study, settings);
  }

  @Override
  List<String> notes(Result result) {
    List<String> notes = new ArrayList<>();
    if (!ruleGiven) {
      notes.add(
          "The default rule was used, significant-and-prolonged. French accounts use the other: --rule french-gaap.");
    }
    if (!result.study().has("date") && !result.study().path("sweep").has("date")) {
      notes.add(
          "With no --date, the first horizon is twelve months from a year end. For the provision at the next closing, use 'provisor close'.");
    }
    return notes;
  }
}
