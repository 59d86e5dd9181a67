package org.lapwing.cli.internal.call;

import java.util.List;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Verdict;

/** The exit codes, on which scripts rely. */
public enum ExitCode {
  OK(0, "every case holds"),
  FAILS(1, "a governing reserve factor is below 1"),
  BAD_INPUT(2, "bad input or usage; no file is changed"),
  NO_VERDICT(3, "none is below 1, but a case has no verdict or a method failed"),
  FAULT(4, "Lapwing could not start, or broke down");

  private final int code;
  private final String meaning;

  ExitCode(int code, String meaning) {
    this.code = code;
    this.meaning = meaning;
  }

  /** The code of a verdict. */
  public static ExitCode of(Verdict.State verdict) {
    return switch (verdict) {
      case HOLDS -> OK;
      case FAILS -> FAILS;
      case NO_VERDICT, PENDING -> NO_VERDICT;
    };
  }

  /** The code of one case. */
  public static ExitCode of(CaseResult result) {
    if (result.verdict().state() == Verdict.State.FAILS) {
      return FAILS;
    }
    return result.verdict().holds() && !result.hasFailure() ? OK : NO_VERDICT;
  }

  /** The code of many cases. None at all is no pass. */
  public static ExitCode of(List<CaseResult> results) {
    return results.stream().map(ExitCode::of).reduce(ExitCode::and).orElse(NO_VERDICT);
  }

  /** The code of joints before any is run: one with neither a load case nor a test is no pass. */
  public static ExitCode before(List<JointDesign> designs) {
    return designs.stream().allMatch(JointDesign::isOnlyTested)
            || designs.stream()
                .anyMatch(design -> design.loadCases().isEmpty() && !design.isOnlyTested())
        ? NO_VERDICT
        : OK;
  }

  /** The code of two verdicts together. */
  public ExitCode and(ExitCode other) {
    return this == FAILS || other == OK ? this : other;
  }

  /** The number that the process returns. */
  public int code() {
    return code;
  }

  String meaning() {
    return meaning;
  }
}
