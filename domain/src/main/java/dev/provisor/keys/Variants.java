package dev.provisor.keys;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a sealed interface whose record a study file picks by name: {@code HullWhite} is {@code
 * hull-white}. The name alone may stand for the whole block.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Variants {
  /** The key that holds the name. */
  String key();

  /** The name taken when the key is absent. */
  String orElse() default "";
}
