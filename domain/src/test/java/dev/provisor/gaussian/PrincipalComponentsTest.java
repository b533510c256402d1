package dev.provisor.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PrincipalComponentsTest {
  @Test
  void theComponentsGiveIndependentYearsOfVarianceOne() {
    float[][] loadings = PrincipalComponents.of(List.of(1, 7, 150), 1).loadings();
    for (int year = 0; year < loadings.length; year++) {
      for (int other = 0; other <= year; other++) {
        double covariance = 0;
        for (int k = 0; k < loadings.length; k++) {
          covariance += (double) loadings[year][k] * loadings[other][k];
        }
        assertThat(covariance).isCloseTo(year == other ? 1 : 0, within(1e-6));
      }
    }
  }
}
