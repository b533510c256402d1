package dev.provisor.keys;

/** A record whose assumed defaults matter in some cases only, as correlation with several lines. */
public interface Assuming {
  boolean dependsOn(String key);
}
