package dev.provisor.config;

import dev.provisor.keys.BadInput;
import java.util.HashMap;
import java.util.Map;

/** Where each key of a study came from, so that an error can point there. */
final class Places {
  private final Map<String, String> byPath = new HashMap<>();

  Places(String source) {
    byPath.put("", source);
  }

  static String child(String path, Object step) {
    return path.isEmpty() || step.equals("") ? path + step : path + "." + step;
  }

  Places copy() {
    Places copy = new Places("");
    copy.byPath.putAll(byPath);
    return copy;
  }

  void put(String path, String place) {
    byPath.put(path, place);
  }

  /** Notes that a key, and all below it, now comes from somewhere else. */
  void replace(String path, String place) {
    byPath.keySet().removeIf(known -> known.startsWith(path + "."));
    byPath.put(path, place);
  }

  /** The error, led by the place of its key or of the nearest block around it. */
  BadInput locate(BadInput error) {
    String path = error.key();
    while (!byPath.containsKey(path)) {
      path = path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }
    return new BadInput(byPath.get(path), error.getMessage() == null ? "" : error.getMessage());
  }
}
