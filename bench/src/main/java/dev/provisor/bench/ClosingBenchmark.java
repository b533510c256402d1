package dev.provisor.bench;

import static dev.provisor.bench.BaseCase.print;

import dev.provisor.random.Seed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;

/** A closing and a landing of 500 lines with five years of daily prices, as whole processes. */
final class ClosingBenchmark {
  private static final int LINES = 500;
  private static final String OPENING = "2025-12-31";
  private static final String CLOSING = "2026-12-31";

  private ClosingBenchmark() {}

  static void report() throws IOException {
    Path inventory = Files.createTempFile("provisor-bench", ".csv");
    Path prices = Files.createTempFile("provisor-bench", ".csv");
    write(inventory, prices);
    Function<String, List<String>> close =
        date ->
            List.of(
                "./provisor",
                "close",
                inventory.toString(),
                "--prices",
                prices.toString(),
                "--date",
                date,
                "--set",
                "stop.relativeError=0.001");
    Child.run(Child.provisor(), "");
    double[] medians =
        Child.medianSeconds(
            5, "", List.of(Child.provisor(), close.apply(CLOSING), close.apply("2026-09-30")));
    Files.delete(inventory);
    Files.delete(prices);
    print(
        "closing %.2f s, %.1f x examples/pdd.yaml; landing to 0.1%% %.2f s, %.1f x",
        medians[1], medians[1] / medians[0], medians[2], medians[2] / medians[0]);
  }

  /** Prices follow one factor. Lines were bought near their first price, and provided for since. */
  static void write(Path inventory, Path prices) throws IOException {
    List<LocalDate> days =
        LocalDate.of(2021, 10, 1)
            .datesUntil(LocalDate.parse(CLOSING).plusDays(1))
            .filter(day -> day.getDayOfWeek().getValue() < 6)
            .toList();
    UniformRandomProvider random = new Seed(1).generator();
    DoubleSupplier normals = new Seed(2).normals(false);
    double[] market = days.stream().mapToDouble(day -> normals.getAsDouble()).toArray();
    StringBuilder header = new StringBuilder("Date");
    List<StringBuilder> rows = days.stream().map(day -> new StringBuilder(day.toString())).toList();
    List<String> lines = new ArrayList<>(List.of("name,portfolio,quantity,cost,provision"));
    int opening = days.indexOf(LocalDate.parse(OPENING));
    for (int line = 0; line < LINES; line++) {
      double deviation = random.nextDouble(0.15, 0.45) / Math.sqrt(260);
      double loading = random.nextDouble(0.3, 0.8);
      double cost = random.nextDouble(70, 110);
      double price = 100;
      double provision = 0;
      for (int day = 0; day < days.size(); day++) {
        double own = Math.sqrt(1 - loading * loading) * normals.getAsDouble();
        price *= StrictMath.exp(deviation * (loading * market[day] + own));
        rows.get(day).append(',').append(Math.round(100 * price) / 100.0);
        if (day == opening && price < 0.7 * cost) {
          provision = cost - price;
        }
      }
      header.append(",Line ").append(line);
      lines.add(
          String.format(
              Locale.ROOT, "Line %d,P%d,1000,%.2f,%.2f", line, line % 4, cost, provision));
    }
    Files.write(inventory, lines);
    Files.writeString(prices, header + "\n" + String.join("\n", rows) + "\n");
  }
}
