package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Embedded;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.study.Engine;
import dev.provisor.study.Export;
import dev.provisor.study.Findings;
import dev.provisor.study.Job;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How a set is finished and written for those who will use it. */
public record Handover(
    @Key(
            doc =
                "Moment matching: corrects the scenarios so that their mean deflator and deflated prices are exactly today's prices.",
            orElse = "false")
        boolean adjust,
    @Embedded LongTable file,
    @Key(doc = "Also writes the scenarios in SimBEL's layout, in the folder esg. {} is enough.")
        Optional<SimbelLayout> simbel,
    @Key(
            doc =
                "Also writes sets with higher and lower rates, on the same random numbers. {} takes the standard formula's shocks.")
        Optional<ShockedSets> shocks) {
  static final Handover PLAIN =
      new Handover(false, LongTable.PLAIN, Optional.empty(), Optional.empty());

  private static final String NAME = "scenarios";

  void check(Generator generator) {
    Economy economy = generator.economy();
    if (adjust) {
      new DeflatedPrices(economy, terms(economy)).check();
    }
    export(generator);
    simbel.ifPresent(layout -> layout.check(economy));
  }

  /** The file of the central set. */
  Export export(Generator generator) {
    return file.export(NAME, generator);
  }

  /** Draws the whole set once, if it is to be adjusted, to find its corrections. */
  Overlay overlay(Economy economy, Stop stop, Engine engine) {
    if (!adjust) {
      return Overlay.NONE;
    }
    DeflatedPrices prices = new DeflatedPrices(economy, terms(economy));
    Tally tally = engine.run(Job.fixed(message("scenarios.matchingJob"), prices, stop)).tally();
    return new Overlay(Optional.of(Matching.of(prices, tally)), Optional.empty());
  }

  /**
   * Writes every file but that of the central set, and gives the fewest scenarios that one holds.
   */
  long writeOthers(Generator generator, Overlay central, Stop stop, Engine engine) {
    Economy economy = generator.economy();
    long fewest = stop.pathLimit();
    Map<String, Overlay> bySuffix = new LinkedHashMap<>(Map.of("", central));
    for (CurveShock shock : shocks.map(ShockedSets::shocks).orElse(List.of())) {
      String direction = Names.of(shock.direction());
      Export export = file.export(NAME + "-" + direction, generator);
      Simulation rows = new ShockedRows(economy, central.under(shock), file);
      fewest = Math.min(fewest, write(export, rows, stop, engine));
      bySuffix.put("_" + direction, central.under(shock));
    }
    if (simbel.isPresent()) {
      for (Map.Entry<String, Overlay> set : bySuffix.entrySet()) {
        Simulation rows = new SimbelRows(economy, set.getValue());
        fewest =
            Math.min(fewest, write(simbel.get().export(set.getKey(), economy), rows, stop, engine));
      }
    }
    return fewest;
  }

  /** The files are {@code whole} unless a time limit or a signal cut the run short. */
  void show(Economy economy, boolean whole, Findings.Builder findings) {
    if (whole && adjust) {
      findings.answer(message("scenarios.exactOnceAdjusted"));
    } else if (!whole && (adjust || simbel.isPresent() || shocks.isPresent())) {
      findings.warn(message("scenarios.cutShort"));
    }
    double longest = terms(economy).stream().mapToDouble(term -> term).max().orElse(0);
    shocks.ifPresent(sets -> sets.show(economy.rates(), economy.horizon() + longest, findings));
    simbel.ifPresent(layout -> layout.state(economy, findings));
  }

  /** The terms of the bonds in any file, in rising order. */
  private List<Double> terms(Economy economy) {
    Stream<Double> others = simbel.isPresent() ? SimbelLayout.TERMS.stream() : Stream.empty();
    return Stream.concat(economy.terms().stream(), others).distinct().sorted().toList();
  }

  private static long write(Export export, Simulation rows, Stop stop, Engine engine) {
    return engine.run(Job.fixed(export.path(""), rows, stop).exporting(export)).tally().paths();
  }
}
