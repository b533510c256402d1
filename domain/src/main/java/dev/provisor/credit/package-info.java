/**
 * Models of credit risk, and the prices of CDS and risky bonds. Start at {@code Credit}. Public
 * API: {@code Credit} and its records.
 */
package dev.provisor.credit;
