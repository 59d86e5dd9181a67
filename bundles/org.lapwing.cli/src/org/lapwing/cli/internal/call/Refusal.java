package org.lapwing.cli.internal.call;

import org.lapwing.core.units.Message;

/** Bad input or usage. The message says what is wrong and what to do. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** With a {@link Message} that is fit to show to a user. */
  public Refusal(String template, Object... arguments) {
    super(Message.of(template, arguments).toString(), null, false, false);
  }
}
