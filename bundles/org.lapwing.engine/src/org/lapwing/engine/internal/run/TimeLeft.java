package org.lapwing.engine.internal.run;

import java.time.Duration;
import java.util.Optional;
import org.lapwing.core.internal.text.Prose;

/** How long a task will still take, if it goes on as it has so far. */
public final class TimeLeft {
  /** The start of a task says little of its pace. */
  private static final Duration SOONEST = Duration.ofSeconds(4);

  private TimeLeft() {}

  /** Such as "about 3 hours left". Empty while it is too soon to tell, or the end is near. */
  public static Optional<String> after(Duration spent, double share) {
    if (share <= 0 || spent.compareTo(SOONEST) < 0) {
      return Optional.empty();
    }
    double seconds = spent.toMillis() / 1000.0 * (1 - share) / share;
    String span =
        seconds < 90
            ? Prose.count(10 * Math.round(seconds / 10), "second")
            : seconds < 90 * 60
                ? Prose.count(Math.round(seconds / 60), "minute")
                : Prose.count(Math.round(seconds / 3600), "hour");
    return Optional.of("about " + span + " left").filter(any -> seconds >= 5);
  }
}
