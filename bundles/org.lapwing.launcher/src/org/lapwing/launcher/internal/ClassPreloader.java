package org.lapwing.launcher.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;
import org.osgi.framework.hooks.weaving.WovenClassListener;

/**
 * Loads the workbench's classes on a second core, ahead of the thread that makes the window. A
 * first start notes which they are. No class is initialised, and no bundle's activator is run.
 */
final class ClassPreloader {
  /** About as many as a start needs. Those that follow are of the user's work. */
  private static final int MOST = 4500;

  private static final int PATIENCE_MILLIS = 2000;

  private final BundleContext context;
  private final Path list;
  private final Queue<String> noted = new ConcurrentLinkedQueue<>();

  /** The list belongs to one configuration area, whose numbers of bundles it uses. */
  private ClassPreloader(BundleContext context, Path area) {
    this.context = context;
    list = area.resolve("classes.txt");
  }

  /** Notes the classes in a new area, and else loads them. Returns what to do at the exit. */
  static Runnable begin(BundleContext context, ConfigurationArea area) {
    ClassPreloader preloader = new ClassPreloader(context, area.folder());
    if (area.isStale()) {
      preloader.note();
      return preloader::save;
    }
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread.ofPlatform().daemon().name("Class preloader").start(preloader::load);
    }
    return () -> {};
  }

  /** Notes each class from now on. A class comes after those that it extends. */
  private void note() {
    AtomicInteger count = new AtomicInteger();
    // Equinox tells of no class unless there is a hook.
    context.registerService(WeavingHook.class, woven -> {}, null);
    context.registerService(
        WovenClassListener.class,
        woven -> {
          if (woven.getState() == WovenClass.DEFINED && count.incrementAndGet() <= MOST) {
            noted.add(
                woven.getBundleWiring().getBundle().getBundleId() + " " + woven.getClassName());
          }
        },
        null);
  }

  private void save() {
    try {
      Files.write(list, noted);
    } catch (IOException full) {
      // The next start only takes longer.
    }
  }

  private void load() {
    try {
      List<String> lines = Files.readAllLines(list);
      for (String line : lines) {
        int space = line.indexOf(' ');
        Bundle bundle = context.getBundle(Long.parseLong(line, 0, space, 10));
        if (bundle == null || !isReady(bundle)) {
          return;
        }
        bundle.loadClass(line.substring(space + 1));
      }
    } catch (IOException
        | ClassNotFoundException
        | InterruptedException
        | RuntimeException
        | LinkageError e) {
      // What is left is loaded when it is needed, and any fault is told then.
    }
  }

  /** Loading a class would start its bundle, and an activator may count on its thread. */
  private static boolean isReady(Bundle bundle) throws InterruptedException {
    if (bundle.getState() != Bundle.STARTING
        || bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATOR) == null) {
      return true;
    }
    for (int waited = 0;
        waited < PATIENCE_MILLIS && bundle.getState() != Bundle.ACTIVE;
        waited += 2) {
      Thread.sleep(2);
    }
    return bundle.getState() == Bundle.ACTIVE;
  }
}
