package dev.provisor.kinds;

import dev.provisor.random.Kernel;
import dev.provisor.scenarios.Economy;
import dev.provisor.scenarios.ScenarioSet;
import dev.provisor.scenarios.ScenariosStudy;
import dev.provisor.study.Batch;
import dev.provisor.study.Findings;
import java.util.List;
import java.util.Optional;

/** The block that a calibration prints, read back as a user would paste it. */
record PastedBlock(Findings calibration) {
  static PastedBlock of(String keys) {
    return new PastedBlock(Studies.run("kind: calibrate\n" + keys));
  }

  String study() {
    return "kind: scenarios\n" + calibration.snippet().orElseThrow();
  }

  Economy economy(String... settings) {
    return ((ScenariosStudy) Studies.study(study(), settings)).economy();
  }

  /** The rows of the file at a year: scenario, time, short rate, deflator, then any asset. */
  List<double[]> rows(int scenarios, int year) {
    ScenarioSet set = new ScenarioSet(economy("horizon=" + year, "terms=[]"), Optional.empty());
    return set.sampler(Kernel.scalar()).sample(new Batch(0, 0, scenarios)).rows().stream()
        .filter(row -> row[1] == year)
        .toList();
  }

  double estimate(String risk, String parameter) {
    return calibration
        .table("parameters")
        .where("risk", risk)
        .where("parameter", parameter)
        .number(0, "estimate");
  }
}
