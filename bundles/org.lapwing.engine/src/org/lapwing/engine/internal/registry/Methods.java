package org.lapwing.engine.internal.registry;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.lapwing.core.input.PluginProperty;
import org.lapwing.core.internal.text.Names;
import org.osgi.framework.FrameworkUtil;

/**
 * The methods that can be run, in the order to show them.
 *
 * @param rejected the plug-ins and methods that were turned down
 */
public record Methods(List<InstalledMethod> all, List<Rejection> rejected) {
  private static final Duration TIME_TO_LOAD = Duration.ofSeconds(20);

  /** Keeps copies of the lists. */
  public Methods {
    all = List.copyOf(all);
    rejected = List.copyOf(rejected);
  }

  /** Reads the extension registry or, outside OSGi, each plugin.xml on the class path. */
  public static Methods installed() {
    List<Rejection> rejected = new ArrayList<>();
    List<Declaration> declared =
        FrameworkUtil.getBundle(Methods.class) == null
            ? ClassPathDeclarations.read(
                Objects.requireNonNull(Methods.class.getClassLoader()), rejected)
            : BundleDeclarations.read(rejected);
    return load(declared, rejected, TIME_TO_LOAD);
  }

  /** The method with this id. */
  public Optional<InstalledMethod> withId(String id) {
    return all.stream().filter(method -> method.id().equals(id)).findFirst();
  }

  /** The properties that the methods bring, each once. */
  public List<PluginProperty> properties() {
    return all.stream().flatMap(method -> method.properties().stream()).distinct().toList();
  }

  /** Of two declarations with one id, the earlier is kept. */
  static Methods load(List<Declaration> declared, List<Rejection> earlier, Duration limit) {
    List<Rejection> rejected = new ArrayList<>(earlier);
    Map<String, Declaration> byId = new HashMap<>();
    for (Declaration declaration : declared) {
      Optional<String> fault = declaration.fault();
      Declaration first = fault.isEmpty() ? byId.putIfAbsent(declaration.id(), declaration) : null;
      if (first != null) {
        fault = Optional.of(first.bundle() + " already has a method with this id.");
      }
      fault.map(declaration::rejected).ifPresent(rejected::add);
    }
    List<Declaration> ordered = new ArrayList<>(byId.values());
    ordered.sort(Comparator.comparingInt(Declaration::order).thenComparing(Declaration::id));
    List<FutureTask<InstalledMethod>> loading = new ArrayList<>();
    for (Declaration declaration : ordered) {
      loading.add(new FutureTask<>(declaration::load));
      Thread.ofPlatform().daemon().name("Lapwing loader").start(loading.getLast());
    }
    long deadline = System.nanoTime() + limit.toNanos();
    List<InstalledMethod> loaded = new ArrayList<>();
    for (int i = 0; i < ordered.size(); i++) {
      try {
        InstalledMethod method =
            loading.get(i).get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        clash(method, loaded)
            .map(ordered.get(i)::rejected)
            .ifPresentOrElse(rejected::add, () -> loaded.add(method));
      } catch (ExecutionException e) {
        rejected.add(ordered.get(i).rejected("it could not be loaded: " + rootCause(e)));
      } catch (TimeoutException e) {
        loading.get(i).cancel(true);
        rejected.add(
            ordered.get(i).rejected("it did not load within " + limit.toSeconds() + " s."));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
    return new Methods(loaded, rejected);
  }

  /** Methods may share a property, but one name cannot mean two things. */
  private static Optional<String> clash(InstalledMethod method, List<InstalledMethod> earlier) {
    for (InstalledMethod other : Stream.concat(earlier.stream(), Stream.of(method)).toList()) {
      for (PluginProperty theirs : other.properties()) {
        for (PluginProperty own : method.properties()) {
          if (Names.key(own.name()).equals(Names.key(theirs.name())) && !own.equals(theirs)) {
            return Optional.of(other.id() + " already has another property " + own.name() + ".");
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Throwable rootCause(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause == null ? thrown : rootCause(cause);
  }
}
