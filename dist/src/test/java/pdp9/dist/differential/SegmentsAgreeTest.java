package pdp9.dist.differential;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pdp9.common.file.InputFile;
import pdp9.common.object.LoaderItem;
import pdp9.macro9.Assembler;
import pdp9.macro9.Assembly;
import pdp9.macro9.AssemblyOptions;
import pdp9.macro9.Dialect;
import pdp9.macro9.Source;
import pdp9.pip9.Segments;

/** {@code pip9} must find a source's statements just where the assembler finds them. */
class SegmentsAgreeTest {
  private static final List<String> PIECES =
      List.of(
          " ",
          "\t",
          ";",
          "; ",
          "/",
          "'",
          "<1>",
          "A",
          "1",
          "\f",
          " .ASCII ",
          " .TITLE",
          " LAC ",
          " .END",
          ";\t.END");

  private static Assembly assemble(Dialect dialect, List<String> texts) {
    return Assembler.assemble(
        texts.stream().map(text -> new Source("p.src", text)).toList(),
        AssemblyOptions.of(dialect));
  }

  @Test
  void aProgramIsTheSameInSegmentsAndJoinedAgain() {
    for (long seed = 1; seed <= 150; seed++) {
      String source = ProgramGenerator.program(seed);
      byte[] whole = assemble(Dialect.MACRO15, List.of(source)).binary().orElseThrow();
      List<String> segments = Segments.split(source, 1);
      assertArrayEquals(whole, assemble(Dialect.MACRO15, segments).binary().orElseThrow(), source);
      assertEquals(source, Segments.join(segments));
    }
  }

  @Test
  void noLineThatEndsAProgramHidesTheNextSegment() {
    Random random = new Random(9);
    int ended = 0;
    for (int i = 0; i < 4000; i++) {
      StringBuilder line = new StringBuilder();
      random.ints(1 + random.nextInt(7), 0, PIECES.size()).forEach(n -> line.append(PIECES.get(n)));
      Dialect dialect = i % 2 == 0 ? Dialect.MACRO9 : Dialect.MACRO15;
      Assembly alone = assemble(dialect, List.of(line + "\n"));
      // In MACRO-15 a label of mere punctuation is a word before a semicolon, and none alone.
      if (!alone.hasErrors() && !line.toString().matches("(?s)(.*;)?[\f']*'[\f']*;.*")) {
        ended++;
        String joined = Segments.join(List.of(line + "\n", "\t654321\n\t.END\n"));
        List<Integer> expected = new ArrayList<>(words(alone));
        expected.add(0654321);
        assertEquals(expected, words(assemble(dialect, List.of(joined))), line::toString);
      }
    }
    assertTrue(ended > 300, ended + " lines were whole programs");
  }

  private static List<Integer> words(Assembly assembly) {
    return InputFile.of("p.bin", assembly.binary().orElseThrow())
        .units()
        .get(0)
        .items(LoaderItem.Stored.class)
        .stream()
        .map(LoaderItem::word)
        .toList();
  }
}
