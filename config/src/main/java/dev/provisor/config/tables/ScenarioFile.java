package dev.provisor.config.tables;

import dev.provisor.keys.Embedded;
import dev.provisor.keys.Key;
import java.util.Map;

/** The keys of an economy that is read from a file. */
public record ScenarioFile(
    @Embedded FileOptions options,
    @Key(
            doc =
                "Volatility of each asset between the file's times, as in {equity: 0.2}. By default, that of the file's own returns.",
            orElse = "{}")
        Map<String, Double> volatility,
    @Key(
            doc = "Yield that each asset pays out, and that its prices leave out. 0 by default.",
            orElse = "{}")
        Map<String, Double> dividendYield) {}
