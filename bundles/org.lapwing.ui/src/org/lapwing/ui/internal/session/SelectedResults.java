package org.lapwing.ui.internal.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;

/**
 * The results of the selection, with curves and fields.
 *
 * @param result of the methods that have run; {@link CaseResult#pending} names the slow ones that
 *     are still to come
 * @param outdated what those slow methods gave before the last edit, to be shown only as stale
 * @param stale whether all of it is from before the last edit, as it stays while an entry is not
 *     valid
 */
public record SelectedResults(
    SelectedCase selection, CaseResult result, List<MethodResult> outdated, boolean stale) {
  /** These results in place of earlier ones. */
  static SelectedResults after(
      Optional<SelectedResults> before, SelectedCase selection, CaseResult result) {
    List<MethodResult> outdated =
        before.filter(old -> old.selection.equals(selection)).stream()
            .flatMap(old -> old.all().stream())
            .filter(old -> old.status().isComputed() && result.pending().contains(old.method()))
            .toList();
    return new SelectedResults(selection, result, outdated, false);
  }

  /** What each method gave last, be that outdated. */
  public List<MethodResult> all() {
    return Stream.concat(result.results().stream(), outdated.stream()).toList();
  }

  SelectedResults asStale() {
    return new SelectedResults(selection, result, outdated, true);
  }
}
