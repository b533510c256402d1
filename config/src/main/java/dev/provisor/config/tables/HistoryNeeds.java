package dev.provisor.config.tables;

import dev.provisor.accounting.ClosingCalendar;
import dev.provisor.accounting.Monitoring;

/**
 * What a study wants of its price history.
 *
 * @param settled whether all its prices are known, so that it needs no estimate
 */
public record HistoryNeeds(ClosingCalendar calendar, Monitoring monitoring, boolean settled) {}
