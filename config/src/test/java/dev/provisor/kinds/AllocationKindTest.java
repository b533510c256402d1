package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.allocation.AllocationStudy;
import dev.provisor.fund.FundRule;
import dev.provisor.impairment.Rule;
import dev.provisor.study.Study;
import org.junit.jupiter.api.Test;

class AllocationKindTest {
  @Test
  void aRuleBlockWithNoPresetStaysFrench() {
    Study study =
        Studies.study(Studies.example("allocation"), "fund.accounting.rule.threshold=0.7");
    FundRule rule = ((AllocationStudy) study).model().fund().accounting().rule();

    assertThat(rule.preset()).isEqualTo(Rule.Preset.FRENCH_GAAP);
    assertThat(rule.threshold()).contains(0.7);
    assertThat(rule.barrier()).contains(0.8);
  }
}
