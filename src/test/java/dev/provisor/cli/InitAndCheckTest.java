package dev.provisor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.config.Kind;
import dev.provisor.keys.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InitAndCheckTest extends CommandRunner {

  @ParameterizedTest
  @EnumSource(Kind.class)
  void whatInitPrintsPassesCheckWithNoOtherFile(Kind kind, @TempDir Path empty) throws IOException {
    assertThat(provisor("init", Names.of(kind))).isZero();
    Path study = Files.writeString(empty.resolve("study.yaml"), out());

    assertThat(provisor("check", study.toString())).isZero();
    assertThat(out()).contains("\nkind: " + Names.of(kind) + "\n");
  }

  @Test
  void anUnknownKindIsRefusedWithTheKnownOnes() {
    assertThat(provisor("init", "../pdd")).isEqualTo(2);
    assertThat(err()).contains("\"../pdd\"", "pdd, greeks");
  }

  @Test
  void checkAppliesItsSettings() {
    assertThat(provisor("check", "../examples/pdd.yaml", "--set", "horizons=[3, 4]")).isZero();
    assertThat(out()).contains("horizons: [3, 4]");
  }

  @Test
  void checkPrintsNothingOfABadStudy() {
    assertThat(provisor("check", "../examples/pdd.yaml", "--set", "rates.speed=-1")).isEqualTo(2);
    assertThat(out()).isEmpty();
    assertThat(err()).contains("rates.speed", "-1");
  }
}
