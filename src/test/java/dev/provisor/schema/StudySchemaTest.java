package dev.provisor.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.provisor.Examples;
import dev.provisor.config.Kind;
import dev.provisor.config.Plan;
import dev.provisor.keys.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudySchemaTest {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private static final Schema SCHEMA = REGISTRY.getSchema(StudySchema.build());
  private static final String LINE =
      "portfolio: {lines: [{cost: 110, price: 100, volatility: 0.3}]}";
  private static final String PDD = "kind: pdd, " + LINE;

  @Test
  void itIsAValidSchemaOfDraftSeven() {
    Schema draft =
        REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));

    assertThat(draft.validate(StudySchema.build())).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.provisor.Examples#files")
  void everyExampleFitsItAsWrittenAndAsResolved(Path example) throws IOException {
    assertThat(SCHEMA.validate(Files.readString(example), InputFormat.YAML)).isEmpty();
    assertThat(SCHEMA.validate(Plan.load(example, List.of()).resolved())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PDD + ", horizons: 5",
        PDD + ", rates: {model: vasicek, initial: 2%, mean: 2.5 %, speed: .2, volatility: 1e-2}",
        PDD + ", rates: {model: hull-white, curve: {rates: [{maturity: 1, rate: 2%}]}}",
        PDD + ", stop: {maxPaths: 1_000_000, maxTime: 5m}",
        PDD
            + ", sweep: {rates.initial: {from: 0, to: 4%, count: 3}, portfolio.lines.*.cost: [90, 95]}",
        "kind: pdd, portfolio: {lines: {name: 7, cost: 110, price: 100, volatility: 30%}}",
        "kind: pdd, portfolio: {lines: ten-lines.csv, correlation: ten-lines-correlation.csv}",
        "kind: pdd, portfolio: {lines: {file: ten-lines.csv, defaults: {provision: 0}, decimal: point}}",
      })
  void itAllowsTheShortFormsThatTheReaderAllows(String keys) {
    assertThat(read(keys).kind()).isEqualTo(Kind.PDD);
    assertThat(SCHEMA.validate("{" + keys + "}", InputFormat.YAML)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LINE,
        "kind: pdf, " + LINE,
        "kind: pdd",
        PDD + ", horizon: 5",
        PDD + ", horizons: [1.5]",
        PDD + ", rates: hull-white",
        PDD + ", rates: {model: vasicek, initial: high}",
        PDD + ", rates: {model: vasicek, fitUpTo: 20}",
        PDD + ", rule: {preset: ifrs}",
        PDD + ", stop: {maxTime: soon}",
        PDD + ", sweep: {rates.initial: {from: 0, to: 4%}}",
        "kind: pdd, portfolio: {lines: [{cost: 110, volatility: 0.3}]}",
        "kind: pdd, portfolio: {lines: {file: ten-lines.csv, tab: A}}",
      })
  void itRefusesTheSlipsThatTheReaderRefuses(String keys) {
    assertThatThrownBy(() -> read(keys)).isInstanceOf(BadInput.class);
    assertThat(SCHEMA.validate("{" + keys + "}", InputFormat.YAML)).isNotEmpty();
  }

  private static Plan read(String keys) {
    return Plan.parse("{" + keys + "}", "study", Examples.FOLDER.resolve("data"), List.of());
  }
}
