package dev.provisor.keys;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a record component as a key of a study file. The key is required unless it has a
 * default or its type is {@code Optional}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
  /** One sentence for users. Editors, the reference and error messages show it. */
  String doc();

  /** The default, in JSON. */
  String orElse() default "";

  /** Whether the default stands in for data that moves the answer, so that the output says so. */
  boolean assumed() default false;

  /**
   * Another key of the same record that takes this one's place. When that one is given, this one
   * may be left out, and its default, or else 0, is neither reported nor written out.
   */
  String unless() default "";

  /** A key that the study must have for a table's column of this name to be read. */
  String readWith() default "";

  /** Other headers, French ones say, that a table file may give this key's column. */
  String[] headers() default {};

  /** Whether it is money, which has a currency and is never written in percent. */
  Money money() default Money.NONE;

  /** For a rate, the largest usual value. A larger figure may be a percentage without its sign. */
  double usualMost() default Double.POSITIVE_INFINITY;

  /** The labels that it takes beside plain numbers. */
  Unit unit() default Unit.NONE;

  /** A way in which the markets write a figure. */
  enum Unit {
    NONE,
    /** 6M for 0.5, and 10Y for 10. */
    YEARS,
    /** 80bp for 0.008. */
    BASIS_POINTS
  }

  /** What a sum of money is for. */
  enum Money {
    NONE,
    PER_UNIT,
    /** For a whole line or contract, so that a total row adds it up. */
    TOTAL
  }
}
