package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.study.Export;
import dev.provisor.study.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The folder of scenarios that SimBEL reads, in which each asset is an equity or a property. */
public record SimbelLayout(
    @Key(
            doc =
                "The assets that are property; the others are equity. If absent, those whose names start with property or immo.")
        Optional<List<String>> property) {
  /** The terms of SimBEL's curves. It writes a month with seven decimals. */
  static final List<Double> TERMS =
      Stream.of(
              DoubleStream.of(0.0833333, 0.25, 0.5, 0.75),
              IntStream.rangeClosed(1, 30).asDoubleStream(),
              DoubleStream.of(40, 50))
          .flatMap(DoubleStream::boxed)
          .toList();

  private static final Pattern PROPERTY = Pattern.compile("(?i)property|immo");

  /** SimBEL reads six rows of the list, of which inflation, curves and deflators take three. */
  private static final int MOST_ASSETS = 3;

  void check(Economy economy) {
    Require.that(!economy.isRealWorld(), "simbel", message("scenarios.simbelRealWorld"));
    List<String> names = names(economy);
    for (String name : property.orElse(List.of())) {
      Require.that(
          names.contains(name), "simbel.property", message("scenarios.unknownSeries", name, names));
    }
  }

  /**
   * The files of the set ESG, ESG_up or ESG_down, in the order of the figures of {@link
   * SimbelRows}.
   */
  Export export(String suffix, Economy economy) {
    List<Double> years =
        IntStream.rangeClosed(0, economy.horizon()).asDoubleStream().boxed().toList();
    List<Export.Part> parts = new ArrayList<>();
    List<String> list = new ArrayList<>(List.of("Fichier;Nom;Type;num_index"));
    for (String name : names(economy)) {
      int number = names(economy, isProperty(name)).indexOf(name) + 1;
      String file = (isProperty(name) ? "Immo%s.csv" : "Action%s.csv").formatted(number);
      list.add(
          (isProperty(name) ? "%s;%s;Immo;%s" : "%s;%s;Action;%s").formatted(name, file, number));
      parts.add(new Export.Part("Simulation_Indices/" + file, years));
    }
    if (economy.inflation().isPresent()) {
      list.add("inflation;Inflation.csv;Inflation;");
      parts.add(new Export.Part("Simulation_Indices/Inflation.csv", years));
    }
    list.add("yield_curve;%s;yield_curve;".formatted(curveFile(0)));
    list.add("deflateur;Deflateur.csv;deflateur;");
    parts.add(new Export.Part("Simulation_Deflateurs/Deflateur.csv", years));
    for (int year = 0; year <= economy.horizon(); year++) {
      parts.add(new Export.Part("Simulation_CourbeDesTaux/" + curveFile(year), TERMS));
    }
    return new Export.Folder("ESG%s".formatted(suffix), parts, "noms_liens.csv", list);
  }

  void state(Economy economy, Findings.Builder findings) {
    List<String> equities = names(economy, false);
    List<String> properties = names(economy, true);
    findings.assume(message("scenarios.simbel", equities, properties));
    if (equities.isEmpty()
        || properties.isEmpty()
        || economy.assets().size() > MOST_ASSETS
        || economy.inflation().isEmpty()) {
      findings.warn(message("scenarios.simbelIncomplete", MOST_ASSETS));
    }
  }

  private boolean isProperty(String name) {
    return property
        .map(named -> named.contains(name))
        .orElseGet(() -> PROPERTY.matcher(name).lookingAt());
  }

  private List<String> names(Economy economy, boolean ofProperty) {
    return names(economy).stream().filter(name -> isProperty(name) == ofProperty).toList();
  }

  private static List<String> names(Economy economy) {
    return economy.assets().stream().map(asset -> asset.index().name()).toList();
  }

  private static String curveFile(int year) {
    return "Courbe_Taux_dans_" + year + "_an.csv";
  }
}
