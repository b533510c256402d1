package dev.provisor.actors;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;

/**
 * Akka's reference.conf files. The usual way to them lets in the system properties of a host
 * program, and spends a twentieth of a short run on their comments.
 */
final class AkkaDefaults {
  private static final String FILE = "reference.conf";
  private static final ClassLoader LOADER = AkkaDefaults.class.getClassLoader();

  private AkkaDefaults() {}

  static Config read() {
    ConfigParseOptions options = ConfigParseOptions.defaults().setClassLoader(LOADER);
    Config defaults = ConfigFactory.empty();
    try {
      for (URL file : Collections.list(LOADER.getResources(FILE))) {
        String text = withoutComments(file);
        if (text.contains("akka")) {
          defaults = defaults.withFallback(ConfigFactory.parseString(text, options));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return defaults;
  }

  /**
   * For Akka, which would otherwise parse them again, only to compare their types with those that
   * it is given.
   */
  static ClassLoader hidden() {
    return new ClassLoader(LOADER) {
      @Override
      public Enumeration<URL> getResources(String name) throws IOException {
        return name.equals(FILE) ? Collections.emptyEnumeration() : super.getResources(name);
      }
    };
  }

  private static String withoutComments(URL file) throws IOException {
    StringBuilder kept = new StringBuilder();
    try (InputStream in = file.openStream()) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        if (!line.trim().startsWith("#")) {
          kept.append(line.trim()).append('\n');
        }
      }
    }
    return kept.toString();
  }
}
