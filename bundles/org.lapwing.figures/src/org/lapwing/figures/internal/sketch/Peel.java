package org.lapwing.figures.internal.sketch;

import static org.lapwing.figures.internal.sketch.Sheet.LEFT;
import static org.lapwing.figures.internal.sketch.Sheet.RIGHT;

import java.util.ArrayList;
import java.util.List;
import org.lapwing.core.input.Property;
import org.lapwing.figures.internal.drawing.Xy;

/** A flexible strip that is lifted from a rigid base. */
final class Peel {
  private static final double BASE = 116;
  private static final double FRONT = 200;
  private static final double BEND = 26;
  private static final double END = 52;

  private Peel() {}

  static void draw(Sheet sheet) {
    double strip = 9;
    double face = BASE - sheet.bondline();
    Xy centre = new Xy(FRONT, face - strip - BEND);
    List<Xy> outline = new ArrayList<>(Xy.list(RIGHT, face));
    outline.addAll(centre.arc(BEND + strip, BEND + strip, 90, 180));
    outline.addAll(Xy.list(FRONT - BEND - strip, END, FRONT - BEND, END));
    outline.addAll(centre.arc(BEND, BEND, 180, 90));
    outline.add(new Xy(RIGHT, face - strip));
    sheet.parts().adherend(1, outline, strip);
    sheet.parts().adherend(2, Xy.box(LEFT, BASE, RIGHT, BASE + 24), 24);
    sheet.parts().adhesive(Xy.box(FRONT, face, RIGHT, BASE));
    sheet.bondAlong(Xy.list(FRONT, (face + BASE) / 2, RIGHT, (face + BASE) / 2));
    Dimensions dimensions = sheet.dimensions();
    double x = FRONT - BEND - strip / 2;
    dimensions.load(Property.PEEL_LOAD, new Xy(x, END - 2), 0, 14 - END);
    dimensions.loadValue(Property.PEEL_LOAD, new Xy(x - 10, 30), 1);
    dimensions.load(Property.SHEAR_LOAD, new Xy(RIGHT + 2, face - 4), 50, 0);
    dimensions.loadValue(Property.SHEAR_LOAD, new Xy(RIGHT + 6, face - 19), 0);
    Xy pulled = new Xy(FRONT + 40, face - strip - 2);
    dimensions.load(Property.TENSILE_LOAD, pulled, 0, END + 14 - pulled.y());
    dimensions.loadValue(Property.TENSILE_LOAD, new Xy(FRONT + 40, END + 4), 0.5);
    dimensions.callout(Property.BONDLINE, "bondline", new Xy(FRONT + 90, (face + BASE) / 2));
    dimensions.thickness(1, RIGHT - 72, face - strip, face, face - strip - 21);
    dimensions.thickness(2, LEFT + 40, BASE, BASE + 24, BASE - 21);
    Flat.plan(sheet, FRONT, RIGHT);
  }
}
