/**
 * The impairment rule, defined once: {@code Trigger} says when a line is impaired, and {@code
 * Provisions} what it then provides. Public API: {@code Monitoring}.
 */
package dev.provisor.accounting;
