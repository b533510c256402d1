/**
 * The views of a result: terminal, JSON, CSV, Excel and HTML. They know no kind of study. Start at
 * {@link ReportFile} and {@link Terminal}. Public API: {@link CsvStyle}.
 */
package dev.provisor.report;
