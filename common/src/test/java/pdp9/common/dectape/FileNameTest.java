package pdp9.common.dectape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pdp9.common.text.Sixbit;

class FileNameTest {
  @ParameterizedTest
  @CsvSource({".libr.bin,.LIBR,BIN", "lpa.15.042,LPA.15,042", "cdb..019,CDB.,019", "x,X,''"})
  void theExtensionFollowsTheLastDot(String text, String name, String extension) {
    assertEquals(name, FileName.parse(text).name());
    assertEquals(extension, FileName.parse(text).extension());
    assertEquals(text, FileName.parse(text).hostName());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "toolong.src", "a.text", "é.src", "a~b"})
  void whatADirectoryCannotHoldIsRefused(String text) {
    assertThrows(IllegalArgumentException.class, () -> FileName.parse(text));
  }

  @Property(seed = "1", tries = 20_000)
  void everyNameHasAHostNameThatStaysInItsFolderAndLeadsBack(@ForAll("awkward") String text) {
    int[] words = Sixbit.encode(text);
    FileName name = new FileName(words[0], words[1], words[2]);
    String host = name.hostName();
    assertFalse(host.matches("\\.{0,2}|.*[/\\\\:].*"), host);
    assertEquals(name, FileName.parse(host), host);
  }

  /** In sixbit, {@code @} is the zero that pads a name. */
  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.oneOf(Arbitraries.just("@"), Arbitraries.of("./\\:%2F* A".split("")))
        .list()
        .ofSize(9)
        .map(characters -> String.join("", characters));
  }

  @ParameterizedTest
  @CsvSource({
    "*,A.SRC,true",
    "*.*,A,true",
    "*.src,A.SRC,true",
    "?.S*,A.SRC,true",
    "a src,A.SRC,true",
    "A,A.SRC,false",
    "*.BIN,A.SRC,false",
    "?.SRC,AB.SRC,false"
  })
  void patterns(String pattern, String name, boolean fits) {
    assertEquals(fits, FileName.parse(name).matches(pattern));
  }
}
