package org.lapwing.report.internal.pdf;

import java.awt.Shape;

/** A stretch of a line of text, in one font and one direction. Lengths are in em. */
sealed interface TextRun {
  double width();

  /** Text that the embedded font has. */
  record Plain(String text, double width) implements TextRun {}

  /** Text that was shaped in one of the machine's fonts, with y downwards from the baseline. */
  record Outlined(String text, double width, Shape outline) implements TextRun {}
}
