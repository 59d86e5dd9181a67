package org.lapwing.cli.internal.study;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.lapwing.cli.internal.call.ExitCode;
import org.lapwing.cli.internal.call.InputFile;
import org.lapwing.cli.internal.call.Output;
import org.lapwing.cli.internal.call.ProductVersion;
import org.lapwing.cli.internal.result.JsonResults;
import org.lapwing.core.method.Context;
import org.lapwing.studies.internal.run.RunStudy;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.tables.internal.results.Rows;
import org.lapwing.tables.internal.results.VerdictTable;
import org.lapwing.tables.internal.table.Fault;

/**
 * A run as JSON, which has more than its result rows: each case whole, and what a table left out.
 */
final class JsonRun {
  private JsonRun() {}

  static ExitCode write(Request request, InputFile file, Output output) throws IOException {
    Answer judge = Answer.to(output.terminal().sayingRemarks(block -> {}), request.units());
    if (request.values().has(RunStudy.SUMMARY)) {
      // The rows are all that there is, so each says what the table left out.
      List<String> leftOut =
          file.leftOut().stream()
              .map(Fault::forTheRecord)
              .reduce((one, next) -> one + "\n" + next)
              .stream()
              .toList();
      output.table(
          Stream.concat(VerdictTable.COLUMNS.stream(), leftOut.stream().map(text -> "left out"))
              .toList(),
          rows -> {
            Rows longer =
                cells -> rows.add(Stream.<Object>concat(cells.stream(), leftOut.stream()).toList());
            RunStudy.each(
                request, request.options(), judge, new VerdictTable(longer, request.units())::add);
          });
    } else {
      output.write(
          out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            JsonResults json =
                new JsonResults(text, ProductVersion.current(), request.units(), file.warnings());
            RunStudy.each(request, request.options().with(Context.Detail.FULL), judge, json::add);
            json.finish();
            text.append('\n').flush();
          });
    }
    return ExitCode.of(judge.state());
  }
}
