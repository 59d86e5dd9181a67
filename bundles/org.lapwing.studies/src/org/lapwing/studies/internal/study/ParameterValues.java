package org.lapwing.studies.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lapwing.core.internal.text.Prose;

/** The values that a study's parameters have been given. It is immutable. */
public record ParameterValues(Map<Parameter<?>, List<?>> values) {
  /** No parameter has a value. */
  public static final ParameterValues NONE = new ParameterValues(Map.of());

  /** These values, with others for one parameter. */
  public <T> ParameterValues with(Parameter<T> parameter, List<T> given) {
    Parameter.Info info = parameter.info();
    if (given.size() > info.most()) {
      throw Answer.refusal(
          "\"{}\" takes at most {}, not {}.",
          info.label(),
          Prose.count(info.most(), "value"),
          given.size());
    }
    Map<Parameter<?>, List<?>> changed = new HashMap<>(values);
    changed.put(parameter, List.copyOf(given));
    return new ParameterValues(Map.copyOf(changed));
  }

  /** Each value of a parameter. */
  @SuppressWarnings("unchecked") // Only with() adds values, and holds them to the parameter's type.
  public <T> List<T> all(Parameter<T> parameter) {
    return (List<T>) values.getOrDefault(parameter, List.of());
  }

  /** The first value of a parameter. */
  public <T> Optional<T> get(Parameter<T> parameter) {
    return all(parameter).stream().findFirst();
  }

  /** Whether a flag is on. */
  public boolean has(Parameter.Flag flag) {
    return !all(flag).isEmpty();
  }

  /** The value of a whole number, or its usual one. */
  public long whole(Parameter.Whole parameter) {
    return get(parameter).orElse(parameter.usual());
  }

  /** Those of a study's parameters that have this need and no value. */
  public List<Parameter<?>> missing(Study study, Parameter.Need need) {
    return study.description().parameters().stream()
        .filter(one -> one.info().need() == need && all(one).isEmpty())
        .toList();
  }
}
