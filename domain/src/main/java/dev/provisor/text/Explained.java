package dev.provisor.text;

/** An exception whose cause can be told in any language. Its {@code getMessage()} is English. */
public interface Explained {
  Message explanation();
}
