/**
 * The French impairment rule over one year, without simulation. Start at {@code FormulasStudy}.
 * Public API: {@code FormulasStudy}, {@code Equity} and {@code BondFund}.
 */
package dev.provisor.formulas;
