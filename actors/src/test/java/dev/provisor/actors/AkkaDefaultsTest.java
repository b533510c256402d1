package dev.provisor.actors;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import org.junit.jupiter.api.Test;

class AkkaDefaultsTest {
  @Test
  void withoutTheirCommentsTheyAreWhatTheLibraryReads() {
    Config whole =
        ConfigFactory.parseResources(getClass().getClassLoader(), "reference.conf").resolve();
    assertThat(AkkaDefaults.read().resolve().getConfig("akka")).isEqualTo(whole.getConfig("akka"));
  }

  @Test
  void aPropertyOfTheHostProgramMovesNoSocket() {
    String key = "akka.remote.artery.bind.hostname";
    System.setProperty(key, "localhost");
    ConfigFactory.invalidateCaches();
    try {
      assertThat(Systems.config(ConfigFactory.empty()).getString(key)).isEmpty();
    } finally {
      System.clearProperty(key);
      ConfigFactory.invalidateCaches();
    }
  }
}
