package pdp9.macro9;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that is no MACRO source gets one message. */
class OtherLanguagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "*300|GO,~LAC I PTR|~HLT|PTR,~400 => the PDP-7 assembler",
        "title|100/|go,~lac x|~hlt|x,~5|start go => the PDP-7 assembler",
        "\" a comment|go:|   lac x i|   hlt|x: 0 => UNIX's assembler",
        "C     SUM|      DO 10 I=1,5|10    WRITE (4,20) I|20    FORMAT (I3)|      END => FORTRAN",
        "; copy|GO:~MOV #1,R0|~BNE GO ; again|~.END GO => another machine",
        "#include <stdio.h>|int main(void) {|  return puts(\"hi\");|} => other text",
        "Dear friend, here is the tape|that you asked for last week.|And a listing of it, too. => other text"
      })
  void itIsNamed(String text, String language) {
    for (int copies : new int[] {1, 500}) {
      Assembled file = Assembled.whole(Dialect.MACRO9, Assembled.text(text).repeat(copies));
      assertEquals(
          1, file.says("t.src: expected MACRO-9 source", language).assembly().diagnostics().size());
      assertTrue(file.assembly().listing().isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GO,~LAC A|A,~0|~.END",
        "GO~LAC A|~HLT",
        "~MOV A,B|~RET|~.END",
        "~LAC 'A'|~LAC $B|~9|~.END",
        "~FOO"
      })
  void faultyMacroSourceKeepsItsOwnMessages(String text) {
    Assembled file = Assembled.whole(Dialect.MACRO9, Assembled.text(text)).says("t.src:1:");
    assertFalse(file.messages().contains("expected MACRO-9 source"), file::messages);
  }
}
