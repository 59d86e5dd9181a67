package org.lapwing.cli.internal.call;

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

  /** The number that the process returns. */
  public int code() {
    return code;
  }

  String meaning() {
    return meaning;
  }
}
