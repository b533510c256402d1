package dev.provisor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.config.Kind;
import dev.provisor.keys.Names;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InitAndCheckTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @ParameterizedTest
  @EnumSource(Kind.class)
  void whatInitPrintsPassesCheckWithNoOtherFile(Kind kind, @TempDir Path empty) throws IOException {
    assertThat(provisor("init", Names.of(kind))).isZero();
    Path study = Files.write(empty.resolve("study.yaml"), out.toByteArray());

    assertThat(provisor("check", study.toString())).isZero();
    assertThat(printed(out)).contains("\nkind: " + Names.of(kind) + "\n");
  }

  @Test
  void anUnknownKindIsRefusedWithTheKnownOnes() {
    assertThat(provisor("init", "../pdd")).isEqualTo(2);
    assertThat(printed(err)).contains("\"../pdd\"", "pdd, greeks");
  }

  @Test
  void checkAppliesItsSettings() {
    assertThat(provisor("check", "../examples/pdd.yaml", "--set", "horizons=[3, 4]")).isZero();
    assertThat(printed(out)).contains("horizons: [3, 4]");
  }

  @Test
  void checkPrintsNothingOfABadStudy() {
    assertThat(provisor("check", "../examples/pdd.yaml", "--set", "rates.speed=-1")).isEqualTo(2);
    assertThat(printed(out)).isEmpty();
    assertThat(printed(err)).contains("rates.speed", "-1");
  }

  private int provisor(String... args) {
    out.reset();
    return Main.execute(new Console(out, err, false), new Signals(), args);
  }

  private static String printed(ByteArrayOutputStream stream) {
    return stream.toString(StandardCharsets.UTF_8);
  }
}
