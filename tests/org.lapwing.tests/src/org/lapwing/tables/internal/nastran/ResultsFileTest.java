package org.lapwing.tables.internal.nastran;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lapwing.engine.internal.run.Progress;

/** The texts here are our own, in the layouts of MSC and NX Nastran. The arm is MYSTRAN's. */
class ResultsFileTest {
  private static final Path ROOT = Path.of(System.getProperty("lapwing.root"));
  private static final Path F06 = ROOT.resolve("tests/org.lapwing.tests/resources/nastran/arm.f06");
  private static final Path OP2 = ROOT.resolve("examples/model/arm.op2");
  private static final String PAGE =
      "1    A JOB      PAGE 1\n      TIME = NOON\n0     SUBCASE 9"
          + " ".repeat(94)
          + "SUBCASE 4\n \n";
  private static final String PRINTED =
      PAGE
          + """
               F O R C E S   I N   B U S H   E L E M E N T S        ( C B U S H )
                ELEMENT-ID   FORCE-X   FORCE-Y   FORCE-Z   MOMENT-X   MOMENT-Y   MOMENT-Z
          0     7    1.000000E+03  0.0  -2.500000E-01  4.0  5.0  6.000000-100
          """
          + PAGE
          + """
               F O R C E S   I N   R O D   E L E M E N T S     ( C R O D )
          0     7    1.0  2.0
          """
          + PAGE
          + """
               F O R C E S   I N   Q U A D R I L A T E R A L   E L E M E N T S   ( Q U A D 4 )   OPTION = BILIN
              ELEMENT     - MEMBRANE  FORCES -    - BENDING   MOMENTS -   - TRANSVERSE SHEAR FORCES -
                ID   GRID-ID   FX   FY   FXY   MX   MY   MXY   QX   QY
          0     8    CEN/4  1.0  2.0  3.0  4.0  5.0  6.0  7.0  8.0
                        21  9.0  9.0  9.0  9.0  9.0  9.0  9.0  9.0
          1                * * * END OF JOB * * *
          """;
  private static final String HEADINGS =
      "$TITLE   = A JOB\n$ELEMENT FORCES\n$REAL OUTPUT\n$SUBCASE ID =   4\n$ELEMENT TYPE =  ";
  private static final String PUNCHED =
      HEADINGS
          + "102  BUSH\n    7   1.0E+03  0.0  -2.5E-01\n-CONT-  4.0  5.0  6.0E-100\n"
          + HEADINGS
          + "1  ROD\n    7   1.0  2.0\n"
          + HEADINGS
          + "144  QUAD4\n    8   CEN/  4  1.0\n-CONT-  2.0  3.0  4.0\n-CONT-  5.0  6.0  7.0\n-CONT-  8.0  21  9.0\n"
          + "-CONT-  9.0  9.0  9.0\n".repeat(11)
          + "-CONT-  9.0\n";
  private static final List<String> EXPECTED =
      List.of(
          "4 7 CBUSH [1000.0, 0.0, -0.25, 4.0, 5.0, 6.0E-100]",
          "4 8 CQUAD4 [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0]");

  private final Path folder;

  ResultsFileTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @Test
  void readsPrintedAndPunchedForces() throws IOException {
    assertThat(rows("a.f06", PRINTED)).isEqualTo(EXPECTED);
    assertThat(rows("b.F06", PRINTED.replace("\n", "\r\n"))).isEqualTo(EXPECTED);
    assertThat(rows("a.pch", PUNCHED)).isEqualTo(EXPECTED);
    String counted =
        PUNCHED
            .lines()
            .map(line -> String.format("%-72s%8d\n", line, 12345678))
            .collect(Collectors.joining());
    assertThat(rows("b.pch", counted)).isEqualTo(EXPECTED);
  }

  @Test
  void aTableMayWriteItsWholeNumbersInAnyNotation() throws IOException {
    String table =
        Stream.of("Fx,1000", "Fy,0", "Fz,-0.25", "Mx,4", "My,5", "Mz,6e-100")
            .collect(
                Collectors.joining(
                    "\n4E+00,7.0,CBUSH,",
                    "subcase,element,type,component,value\n4,7,CBUSH,",
                    "\n"));
    assertThat(rows("a.csv", table)).containsExactly(EXPECTED.getFirst());
    assertThatThrownBy(() -> rows("b.csv", table.replace("4E+00", "4.5")))
        .hasMessageContaining("\"4.5\" is not a whole number");
  }

  @Test
  void theBinaryFileHoldsWhatThePrintedOneDoes() throws IOException {
    List<Double> printed = values(F06);
    List<Double> binary = values(OP2);
    assertThat(binary).hasSize(2 * (9 * 6 + 16 * 8)).hasSameSizeAs(printed);
    for (int i = 0; i < binary.size(); i++) {
      assertThat(binary.get(i)).isCloseTo(printed.get(i), within(1e-6 * Math.abs(printed.get(i))));
    }
  }

  @Test
  void readsTheOtherByteOrder() throws IOException {
    ByteBuffer little = ByteBuffer.wrap(Files.readAllBytes(OP2)).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer big = ByteBuffer.allocate(little.capacity());
    while (little.hasRemaining()) {
      int length = little.getInt(little.position());
      for (int i = 0; i < length / 4 + 2; i++) {
        int word = little.getInt();
        big.putInt(length == 8 && (i == 1 || i == 2) ? Integer.reverseBytes(word) : word);
      }
    }
    assertThat(values(Files.write(folder.resolve("big.op2"), big.array()))).isEqualTo(values(OP2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f06 | END OF JOB   | END                     | cut off
          f06 | 4.0  5.0  6.0000 | *****  5.0  6.0000  | line 7: "*****" is not a number
          f06 | 4.0  5.0  6.0000 | NaN  5.0  6.0000    | "NaN" is not a number
          f06 | 4.0  5.0  6.0000 | 5.0  6.0000         | has 6 numbers
          f06 | FORCE-Y      | FORCE-R                 | headings
          f06 | 'SUBCASE 4'  | 'SUBCASE 4~ TIME = 1.0' | linear static
          f06 | 'SUBCASE 4'  | 'SUBCASE 4~ *** USER FATAL MESSAGE' | fatal
          pch | '$REAL OUTPUT' | '$EIGENVALUE = 1.0'   | linear static
          pch | '5.0  6.0E-100' | '5.0'                | has 5 values, not 6
          pch | '$SUBCASE ID' | '$CASE'                | names no subcase
          pch | FORCES       | STRESSES                | no forces
          """)
  void refusesWhatItDoesNotUnderstand(String kind, String old, String other, String cause) {
    String text = (kind.equals("f06") ? PRINTED : PUNCHED).replace(old, other.replace('~', '\n'));
    assertThatThrownBy(() -> rows("a." + kind, text))
        .isInstanceOf(ModelFileException.class)
        .hasMessageContainingAll("a." + kind, cause);
  }

  @Test
  void aBinaryFileThatIsCutAnywhereIsRefusedOrDoubted() throws IOException {
    byte[] whole = Files.readAllBytes(OP2);
    int doubted = 0;
    for (int length = 4; length < whole.length; length += 4) {
      Path cut = Files.write(folder.resolve("cut.op2"), Arrays.copyOf(whole, length));
      try {
        ResultsFile read = ResultsFile.read(cut, (s, e, t, f) -> {}, Progress.NONE);
        assertThat(read.isKnownWhole()).isFalse();
        assertThat(read.warnings().toString()).contains("cut off");
        doubted++;
      } catch (ModelFileException e) {
        assertThat(e.getMessage()).containsAnyOf("cut off", "no forces");
      }
    }
    assertThat(doubted).as("the ends of its tables").isEqualTo(4);
  }

  @Test
  void refusesPastItsLimits() throws IOException {
    assertThatThrownBy(() -> rows("a.f06", "x".repeat(200_000)))
        .hasMessageContaining("10,000 characters");
    assertThatThrownBy(() -> rows("a.op2", "\4\0\0\0\2\0\0\0\4\0\0\0\0\0\0\177"))
        .hasMessageContaining("67,108,864 bytes");
    String many =
        IntStream.rangeClosed(1, ModelLimits.SUBCASES + 1)
            .mapToObj(
                n -> HEADINGS.replace("   4", " " + n) + "102\n 7 1. 1. 1.\n-CONT- 1. 1. 1.\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> rows("a.pch", many)).hasMessageContaining("10,000 subcases");
    Path deck = Files.writeString(folder.resolve("a.bdf"), "INCLUDE 'a.bdf'\n");
    assertThatThrownBy(() -> Mesh.read(deck, id -> true, Progress.NONE))
        .hasMessageContaining("20 deep");
  }

  @Test
  void stopsWhenItIsCancelled() {
    assertThatThrownBy(
            () -> ResultsFile.read(OP2, (s, e, t, f) -> {}, new Progress(() -> true, share -> {})))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void readsEveryFormOfACard() throws IOException {
    Files.writeString(
        folder.resolve("grids.inc"),
        """
        GRID*                  1               5              2.             90.
        *                     3.
        grid\t2\t5\t2.\t90.\t.4+1
        GRID,3,,10.,0.,0. $ the origin
        """);
    Path deck =
        Files.writeString(
            folder.resolve("a.bdf"),
            """
            SOL 101
            CEND
            SUBCASE 12
            BEGIN BULK
            CORD2C         5             10.      0.      0.     10.      0.      1.+A
            +A           11.      0.      0.
            INCLUDE 'grids
               .inc'
            CBUSH,7,1,1,2,,,,5,+B
            +B,.25
            CBUSH,8,1,1,2,3
            ,,0,1.,0.,0.
            ENDDATA
            """);
    Mesh mesh = Mesh.read(deck, id -> true, Progress.NONE);
    assertThat(mesh.subcases()).containsExactly(12);
    Spring radial = mesh.spring(7).orElseThrow();
    Spring towardsGrid = mesh.spring(8).orElseThrow();
    assertThat(
            List.of(
                radial.place().minus(new Vector3(10, 2, 3.25)),
                radial.axes().x().minus(Vector3.Y),
                towardsGrid.place().minus(new Vector3(11, 2, 3)),
                towardsGrid.axes().x().minus(Vector3.Z),
                towardsGrid.axes().y().plus(Vector3.Y)))
        .allMatch(miss -> miss.length() < 1e-12);
  }

  /** A damaged file is either refused with a message or gives finite numbers. */
  @ParameterizedTest
  @ValueSource(strings = {"f06", "pch", "op2", "bdf"})
  void survivesRandomDamage(String kind) throws IOException {
    byte[] whole =
        switch (kind) {
          case "f06" -> PRINTED.getBytes(StandardCharsets.US_ASCII);
          case "pch" -> PUNCHED.getBytes(StandardCharsets.US_ASCII);
          default -> Files.readAllBytes(OP2.resolveSibling("arm." + kind));
        };
    Random random = new Random(17);
    String likely = "0123456789 .,+-*$E\n\t=";
    int refused = 0;
    for (int trial = 0; trial < Integer.getInteger("lapwing.damages", 400); trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      for (int edits = random.nextInt(1, 6); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] =
            (byte)
                (random.nextBoolean()
                    ? random.nextInt(256)
                    : likely.charAt(random.nextInt(likely.length())));
      }
      Path file = Files.write(folder.resolve("damaged." + kind), bytes);
      try {
        if (kind.equals("bdf")) {
          Mesh.read(file, id -> id > 500, Progress.NONE)
              .spring(505)
              .ifPresent(spring -> assertThat(spring.axes().isFinite()).isTrue());
        } else {
          assertThat(values(file)).allMatch(Double::isFinite);
        }
      } catch (ModelFileException e) {
        assertThat(e).hasMessageContaining("damaged." + kind);
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(100);
  }

  private List<String> rows(String name, String text) throws IOException {
    List<String> rows = new ArrayList<>();
    ResultsFile.read(
        Files.writeString(folder.resolve(name), text),
        (subcase, element, type, forces) ->
            rows.add(
                subcase
                    + " "
                    + element
                    + " "
                    + type
                    + " "
                    + Arrays.toString(Arrays.copyOf(forces, type.components().size()))),
        Progress.NONE);
    return rows;
  }

  private static List<Double> values(Path file) throws IOException {
    List<Double> values = new ArrayList<>();
    ResultsFile.read(
        file,
        (subcase, element, type, forces) ->
            Arrays.stream(forces, 0, type.components().size()).forEach(values::add),
        Progress.NONE);
    return values;
  }
}
