package dev.provisor.config;

import dev.provisor.keys.BadInput;
import dev.provisor.study.Study;
import java.util.Arrays;

/** The kinds of study. A kind is registered here, and has an example named after it. */
public enum Kind {
  PDD("impairment.PddStudy"),
  GREEKS("sensitivity.GreeksStudy"),
  CONVERGENCE("convergence.ConvergenceStudy"),
  MODEL_POINT("modelpoint.ModelPointStudy"),
  FORMULAS("formulas.FormulasStudy"),
  CURVE("curve.CurveStudy"),
  SCENARIOS("scenarios.ScenariosStudy"),
  CALIBRATE("calibration.CalibrateStudy"),
  BEST_ESTIMATE("liability.BestEstimateStudy"),
  SCR("solvency.ScrStudy"),
  SENSITIVITY("sensitivity.SensitivityStudy"),
  ALLOCATION("allocation.AllocationStudy"),
  SURFACE("surface.SurfaceStudy");

  private final String type;

  Kind(String type) {
    this.type = type;
  }

  public static Kind of(Study study) {
    return Arrays.stream(values())
        .filter(kind -> study.getClass().getName().endsWith(kind.type))
        .findFirst()
        .orElseThrow();
  }

  /** The record whose components are the keys of this kind. */
  public Class<? extends Study> type() {
    try {
      return Class.forName("dev.provisor." + type).asSubclass(Study.class);
    } catch (ClassNotFoundException e) {
      throw new BadInput("kind", "is not built");
    }
  }
}
