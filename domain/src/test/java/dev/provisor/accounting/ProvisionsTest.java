package dev.provisor.accounting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProvisionsTest {
  private static final double COST = 100;

  /** The recoverable value is the price and a half, kept for two closings. */
  private static final Provisioning RECOVERING = new Provisioning(true, 1.5, 2);

  @ParameterizedTest
  @CsvSource({
    "true, 0, 60",
    "true, 30, 60",
    "false, 0, 60",
    "false, 30, 60",
    "false, 30, 70",
    "false, 30, 75"
  })
  void aTriggerIsAwaitedWhereItChangesTheCharge(boolean releases, double held, double price) {
    Provisions books = new Provisions(new Provisioning(releases, 1, 1), 2);
    books.open(0, held);
    books.open(1, held);

    boolean awaited = books.awaitsTrigger(0, COST, price);

    assertThat(awaited)
        .isEqualTo(books.close(0, COST, price, true) != books.close(1, COST, price, false));
  }

  @Test
  void aValueThatIsKeptOutlivesItsClosingsAndIsThenStruckAgain() {
    Provisions books = new Provisions(RECOVERING, 1);
    books.open(0, 10);
    books.keep(0, 90, 1);

    assertThat(books.close(0, COST, 40, false)).isZero();
    assertThat(books.closingsLeft(0)).isEqualTo(1);
    assertThat(books.close(0, COST, 40, false)).isEqualTo(30);
    assertThat(books.recoverable(0)).isEqualTo(60);
  }

  @Test
  void aReleaseGivesBackTheProvisionAndEndsItsRecoverableValue() {
    Provisions books = new Provisions(RECOVERING, 1);
    books.close(0, COST, 40, true);

    assertThat(books.release(0)).isEqualTo(-40);
    assertThat(books.close(0, COST, 40, false)).isZero();
    assertThat(books.held(0)).isZero();
  }

  @Test
  void booksThatAreResetCloseAsTheirModelWould() {
    Provisions opening = new Provisions(RECOVERING, 2);
    opening.open(0, 10);
    opening.keep(0, 85, 1);
    opening.appraise(1, 70);
    Provisions books = new Provisions(RECOVERING, 2);

    books.resetTo(opening);

    assertThat(books.close(0, COST, 40, false)).isEqualTo(5);
    assertThat(books.close(1, COST, 40, true)).isEqualTo(30);
  }
}
