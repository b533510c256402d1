/**
 * The closing of the books, the landing and the budget. Start at {@code ClosingStudy}. It has no
 * public API: a study of this kind is loaded or parsed.
 */
package dev.provisor.closing;
