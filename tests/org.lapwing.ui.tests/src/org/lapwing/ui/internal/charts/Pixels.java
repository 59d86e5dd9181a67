package org.lapwing.ui.internal.charts;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** A picture to look into. What a test looks for, it draws in green. */
record Pixels(ImageData data) {
  static Pixels of(Control sized, Consumer<GC> painter) {
    Image image = new Image(sized.getDisplay(), sized.getSize().x, sized.getSize().y);
    GC gc = new GC(image);
    painter.accept(gc);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return new Pixels(data);
  }

  RGB at(Point place) {
    return data.palette.getRGB(data.getPixel(place.x, place.y));
  }

  Stream<RGB> near(Point place, int reach) {
    return within(new Rectangle(place.x - reach, place.y - reach, 2 * reach + 1, 2 * reach + 1))
        .map(this::at);
  }

  boolean isGreenNear(Point place, int reach) {
    return near(place, reach).anyMatch(Pixels::isGreen);
  }

  Stream<Point> green() {
    return below(0).filter(place -> isGreen(at(place)));
  }

  Stream<Point> below(int top) {
    return within(new Rectangle(0, top, data.width, data.height));
  }

  Stream<Point> within(Rectangle wanted) {
    Rectangle box = wanted.intersection(new Rectangle(0, 0, data.width, data.height));
    return IntStream.range(0, box.width * box.height)
        .mapToObj(i -> new Point(box.x + i % box.width, box.y + i / box.width));
  }

  private static boolean isGreen(RGB rgb) {
    return rgb.green > Math.max(rgb.red, rgb.blue) + 60;
  }
}
