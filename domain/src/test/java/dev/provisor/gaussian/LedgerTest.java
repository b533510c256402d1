package dev.provisor.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.accounting.Provisions;
import dev.provisor.impairment.Cases;
import dev.provisor.impairment.Rule;
import dev.provisor.random.Kernel;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class LedgerTest {
  private static final List<Rule> RULES =
      List.of(Cases.PROLONGED, Cases.FRENCH, Cases.recoverable(0.04, 3), Cases.recoverable(0.2, 2));

  @Property(seed = "1", tries = 300)
  void aLedgerIsTheMeanOverEveryPatternOfTriggers(
      @ForAll @IntRange(max = 3) int index,
      @ForAll @IntRange(max = 2) int quarters,
      @ForAll @Size(min = 1, max = 7) List<@IntRange(min = 20, max = 140) Integer> prices) {
    Rule rule = RULES.get(index);
    double[] path = prices.stream().mapToDouble(price -> price / 128.0).toArray();
    double[] chances =
        Arrays.stream(path).map(price -> price <= 0.8 ? 1 - price * price : 0).toArray();
    Ledger ledger = Ledger.of(Kernel.scalar(), rule.provisioning(), path.length);
    ledger.open(quarters / 4.0, 0.8);
    double[] found = new double[2];
    for (int year = 0; year < path.length; year++) {
      ledger.close(year, filled(path[year]), filled(chances[year]));
      found[0] += ledger.charge[0];
      found[1] += ledger.firstRise[0];
    }
    assertThat(found)
        .containsExactly(enumerated(rule, quarters / 4.0, path, chances), within(1e-5));
  }

  private static double[] enumerated(Rule rule, double opening, double[] path, double[] chances) {
    double[] mean = new double[2];
    for (int pattern = 0; pattern < 1 << path.length; pattern++) {
      Provisions provisions = new Provisions(rule.provisioning(), 1);
      provisions.open(0, opening);
      double weight = 1;
      boolean rose = false;
      for (int year = 0; year < path.length; year++) {
        boolean triggered = (pattern >> year & 1) == 1;
        weight *= triggered ? chances[year] : 1 - chances[year];
        rose |= provisions.close(0, 1, path[year], triggered) > 0;
      }
      mean[0] += weight * (provisions.held(0) - opening);
      mean[1] += rose ? weight : 0;
    }
    return mean;
  }

  private static float[] filled(double value) {
    float[] block = Kernel.block();
    Arrays.fill(block, (float) value);
    return block;
  }
}
