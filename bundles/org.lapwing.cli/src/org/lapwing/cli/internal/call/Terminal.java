package org.lapwing.cli.internal.call;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lapwing.cli.internal.text.TextPage;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.TimeLeft;
import org.lapwing.studies.internal.document.Block;

/**
 * The outside of the process.
 *
 * @param out for results
 * @param err for messages and progress
 * @param charset of text for people; tables are always in UTF-8
 * @param interactive whether a person watches, so that a line can be written over
 * @param stopped whether the user has pressed Ctrl+C
 */
public record Terminal(
    OutputStream out,
    OutputStream err,
    Charset charset,
    boolean interactive,
    BooleanSupplier stopped) {
  private static final int PROGRESS_WIDTH = 40;
  private static final long FIRST_REPORT = TimeUnit.SECONDS.toNanos(2);
  private static final long BETWEEN_LOG_LINES = TimeUnit.SECONDS.toNanos(10);
  private static final long BETWEEN_UPDATES = TimeUnit.MILLISECONDS.toNanos(250);

  /** Writes a {@link Message}, which may have several lines. */
  public void say(String template, Object... arguments) {
    String message = Message.of(template, arguments).toString();
    write(message.lines().map(TextPage::printable).collect(Collectors.joining("\n", "", "\n")));
  }

  /** A reader of a document that keeps its remarks apart from its results. */
  public Consumer<Block> sayingRemarks(Consumer<Block> results) {
    return block -> {
      if (block instanceof Block.Remark remark) {
        say(remark.words());
      } else {
        results.accept(block);
      }
    };
  }

  /** Shows the progress of a task, once it has taken long enough to wonder. */
  public Progress progress() {
    long start = System.nanoTime();
    AtomicLong due = new AtomicLong(start + (interactive ? FIRST_REPORT : BETWEEN_LOG_LINES));
    AtomicBoolean shown = new AtomicBoolean();
    return new Progress(
        stopped,
        share -> {
          if (share >= 1) {
            if (shown.getAndSet(false) && interactive) {
              write(" ".repeat(PROGRESS_WIDTH) + "\r");
            }
          } else if (System.nanoTime() - due.get() >= 0) {
            due.set(System.nanoTime() + (interactive ? BETWEEN_UPDATES : BETWEEN_LOG_LINES));
            shown.set(true);
            Optional<String> left =
                TimeLeft.after(Duration.ofNanos(System.nanoTime() - start), share);
            String line = (int) (100 * share) + " % done" + left.map(", "::concat).orElse("");
            write(interactive ? String.format("%-" + PROGRESS_WIDTH + "s\r", line) : line + "\n");
          }
        });
  }

  private void write(String text) {
    PrintStream stream = new PrintStream(err, false, charset);
    stream.print(text);
    stream.flush();
  }
}
