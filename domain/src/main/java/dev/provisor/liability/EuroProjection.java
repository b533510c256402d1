package dev.provisor.liability;

import dev.provisor.liability.TallyLayout.Total;
import dev.provisor.liability.TallyLayout.Yearly;
import dev.provisor.random.Kernel;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The figures of a book of euro contracts. The costs of the guarantee and of dynamic surrender, and
 * the effect of the step, are differences on the same paths.
 *
 * @param span the years that the random numbers are laid out for; the book's or more
 */
record EuroProjection(EuroBook book, int stepsPerYear, int span) implements Simulation {
  @Override
  public Numerics numerics() {
    return Numerics.EURO_PROJECTION;
  }

  @Override
  public Schedule schedule() {
    double nanos = span * stepsPerYear * (80 + 25.0 * book.distinctTerms().size());
    int largest = Schedule.forCost(16, 1 << 14, nanos).largest();
    return new Schedule(Math.min(Kernel.LANES, largest), largest);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    EuroScenario scenario = new EuroScenario(kernel, this);
    List<RunOffTerms> distinct = book.distinctTerms();
    TallyLayout layout = book.layout();
    return batch -> {
      Map<RunOffTerms, RunOff> fine = new LinkedHashMap<>();
      Map<RunOffTerms, RunOff> coarse = new LinkedHashMap<>();
      for (RunOffTerms terms : distinct) {
        coarse.put(terms, new RunOff(terms, scenario, 2));
        Stream.of(terms, terms.withoutGuarantee(), terms.withoutDynamic())
            .forEach(variant -> fine.computeIfAbsent(variant, t -> new RunOff(t, scenario, 1)));
      }
      scenario.startBatch(batch);
      for (int path = 0; path < batch.paths(); path++) {
        scenario.next();
        fine.values().forEach(runOff -> runOff.follow(scenario));
        coarse.values().forEach(runOff -> runOff.follow(scenario));
      }
      double[] sums = layout.zeros();
      for (int i = 0; i < book.contracts().size(); i++) {
        add(sums, layout, i, fine, coarse);
      }
      return Tally.ofSums(batch, sums);
    };
  }

  private void add(
      double[] sums,
      TallyLayout layout,
      int index,
      Map<RunOffTerms, RunOff> fine,
      Map<RunOffTerms, RunOff> coarser) {
    EuroSavings contract = book.contracts().get(index);
    RunOffTerms terms = book.terms(contract);
    double reserve = contract.reserve();
    double end = contract.maturity();
    RunOff.Flows flows = under(fine, terms).discounted;
    RunOff.Flows coarse = under(coarser, terms).discounted;
    double value = reserve * flows.total(end);
    double surrender = reserve * flows.surrenderedBy(end);
    double guarantee =
        value - reserve * under(fine, terms.withoutGuarantee()).discounted.total(end);
    sums[Total.BEST_ESTIMATE.index()] += value;
    sums[Total.SURRENDER.index()] += surrender;
    sums[Total.MATURITY.index()] += value - surrender;
    sums[Total.GUARANTEE_COST.index()] += guarantee;
    sums[Total.DYNAMIC_COST.index()] +=
        value - reserve * under(fine, terms.withoutDynamic()).discounted.total(end);
    sums[Total.STEP_EFFECT.index()] += reserve * coarse.total(end) - value;
    sums[Total.STEP_EFFECT_ON_SURRENDER.index()] += reserve * coarse.surrenderedBy(end) - surrender;
    sums[layout.bestEstimate(index)] = value;
    sums[layout.guaranteeCost(index)] = guarantee;
    addYears(sums, layout, contract, under(fine, terms));
  }

  private static RunOff under(Map<RunOffTerms, RunOff> runOffs, RunOffTerms terms) {
    return Objects.requireNonNull(runOffs.get(terms));
  }

  private static void addYears(
      double[] sums, TallyLayout layout, EuroSavings contract, RunOff runOff) {
    double reserve = contract.reserve();
    for (int year = 1; year - 1 < contract.maturity(); year++) {
      boolean last = year >= contract.maturity();
      double end = Math.min(year, contract.maturity());
      RunOff.Flows nominal = runOff.nominal;
      RunOff.Flows discounted = runOff.discounted;
      double paid = last ? discounted.total(end) : discounted.surrenderedBy(end);
      sums[layout.of(Yearly.SURRENDER, year)] +=
          reserve * (nominal.surrenderedBy(end) - nominal.surrenderedBy(year - 1));
      sums[layout.of(last ? Yearly.MATURITY : Yearly.RESERVE, year)] +=
          reserve * nominal.inForceAt(end);
      sums[layout.of(Yearly.PRESENT_VALUE, year)] +=
          reserve * (paid - discounted.surrenderedBy(year - 1));
    }
  }
}
