package dev.provisor.closing;

import static dev.provisor.text.Message.message;

import dev.provisor.accounting.Trigger;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.Treatment;
import dev.provisor.text.Message;
import java.util.Optional;

/** Where a line stands today with respect to the first closing. */
enum Standing {
  /** It holds a provision or a live recoverable value. */
  PROVIDED,
  /** It would trigger if its price stayed where it is; on the day of the closing, it has. */
  ON_COURSE,
  CAN_TRIGGER,
  /** It has been above its barrier since the window opened. */
  CANNOT_TRIGGER,
  JUDGED_IMPAIRED,
  EXEMPT;

  /** From the highest price so far in the window. */
  static Standing of(Line line, double high, PddModel model) {
    Treatment treatment = line.treatment();
    if (treatment.judgement().isPresent()) {
      return treatment.is(Treatment.Judgement.EXEMPT) ? EXEMPT : JUDGED_IMPAIRED;
    } else if (line.provision() > 0
        || treatment
            .recoverableUntil()
            .filter(model.calendar().firstClosing()::isBefore)
            .isPresent()) {
      return PROVIDED;
    }
    Trigger trigger = treatment.trigger(model.rule());

    if (!trigger.isMet(line.cost(), 0, high)) {
      return CANNOT_TRIGGER;
    }
    return trigger.isMet(line.cost(), line.price(), high) ? ON_COURSE : CAN_TRIGGER;
  }

  /**
   * The price under which the line holds a provision at the closing, if any can change that. Where
   * a provision is never released, the price under which it rises.
   */
  Optional<Double> decidingPrice(Line line, PddModel model) {
    double level = line.treatment().trigger(model.rule()).closingLevel() * line.cost();
    double book = line.cost() - (model.rule().releases() ? 0 : line.provision());
    return switch (this) {
      case ON_COURSE, CAN_TRIGGER -> Optional.of(level);
      case PROVIDED -> Optional.of(model.rule().releases() ? book : Math.min(level, book));
      case JUDGED_IMPAIRED -> Optional.of(book);
      case CANNOT_TRIGGER, EXEMPT -> Optional.empty();
    };
  }

  /** In words, for a closing that is still to come or for one whose prices are all known. */
  Message describe(boolean settled) {
    return settled ? message("closing.verdict", this) : message("closing.standing", this);
  }
}
