package org.workerpolicing.harness;

import static org.assertj.core.api.Assertions.assertThat;

/** What a command printed, and its exit status. */
public record Ended(int status, String out, String err) {
  public Ended succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Asserts bad input's status, and a message with these words. */
  public void refused(String... words) {
    endedWith(2, words);
  }

  /** Asserts any other failure's status, and a message with these words. */
  public void failed(String... words) {
    endedWith(1, words);
  }

  private void endedWith(int expected, String... words) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
    assertThat(out).isEmpty();
  }
}
