/**
 * What makes a record the keys of a study file: the annotations, and {@code Require} for its
 * constructor. Public API: {@code BadInput} and {@code Range}. The rest is internal.
 */
package dev.provisor.keys;
