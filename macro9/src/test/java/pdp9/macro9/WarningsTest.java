package pdp9.macro9;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pdp9.common.object.LoaderItem;
import pdp9.macro9.AssemblyOptions.Switch;

/** Slips that keep their words and gain a warning, and their near neighbours that gain none. */
class WarningsTest {
  private static final Path SLIPS = Assembled.TESTDATA.resolve("slips");
  private static final String M = "~.DEFIN M,A,B|~LAC A|~.ENDM|";
  private static final String BANKS = "~.ABS|~.LOC 10|X~0|~.LOC 100|V~0|~.LOC 20200|";

  @ParameterizedTest
  @CsvSource({
    "unindented, 2:unindented 3:unindented 4:unindented, 200004 000000 000000 000000 000001",
    "spaced, 1:spaced-expression, 200002 740040 000001 000002",
    "block-space, 3:spaced-expression, 740040 000000",
    "stored-twice, 8:stored-twice, 200103 340103 740040 000005 000007",
    "word-count, 3:word-count, 000000 004001 000011 000001 777766",
    "cut-argument, 5:cut-argument, 000000 200002 600000",
    "vanishing-word, 3:vanishing-word, 200000",
    "other-bank, 7:other-bank, 001234 000000 620101 200100 740040",
    "bare-star, 2:bare-star, 020005"
  })
  void aSlipKeepsItsWords(String name, String told, String words) throws IOException {
    Assembled program =
        Assembled.file(Dialect.MACRO9, SLIPS.resolve(name + ".src")).withoutErrors();
    assertEquals(told, program.told());
    assertEquals(words, program.words());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "~CLA;CMA => 1:unindented",
        "A~0|LAC A => 2:unindented",
        "~0|.LOC 100 => 2:unindented",
        "~0|.ASCII /AB/ => 2:unindented",
        "TLS => 1:unindented",
        "~CLA~;clear => 1:semicolon-comment",
        ";Start => 1:semicolon-comment",
        "A~LAC A -1 => 1:spaced-expression",
        "A~LAC A~+1 => 1:spaced-expression",
        "~.GLOBL A ,B|A~0 => 1:spaced-expression",
        M + "L~M L + 1,2 => 4:cut-argument",
        M + "L~M L,L + 1 => 4:spaced-expression",
        M + "L~M L L => 4:cut-argument",
        M + "L~M L ,L => 4:cut-argument",
        M + "L~M L,JMP L => 4:cut-argument",
        "L~.WAITR 4, L => 1:cut-argument",
        "L~.READ 1,0,L,40+2 => 1:word-count",
        "L~.TRAN 1,0,5,L,512/2 => 1:word-count",
        "~1; 2; 3|~.LOC .-2|~4; 5 => 3:stored-twice",
        "~.ASCII 'ABC'|~.LOC .-1|~4 => 3:stored-twice",
        "~.ABS|~.LOC 100|~.IFUND N|N=1|~5|~.ENDC|~.LOC 200|~6 => 5:vanishing-word",
        "~.IFUND N|N=1|~.BLOCK 5|~.ENDC => 3:vanishing-word",
        "~.DEFIN M|~1|~.IFUND N|N=1|~2|~.ENDC|~.ENDM|~M => 9:vanishing-word",
        BANKS + "~JMS V+1 => 7:other-bank",
        BANKS + "~DAC X => 7:other-bank",
        "T~LAW T|~DAC P#|~LAC* P => 1:law-pointer",
        "~0|T~LAW T-1|~DAC* (10 => 2:law-pointer",
        "T~LAW T|~JMS S|S~0|~DAC P#|~LAC* P => 1:law-pointer",
        "~.ABS|~.LOC 100|~EEM|T~LAW T|~DAC 10|~LAC* 10 => 4:law-pointer",
        BANKS + "T~LAW T|~DAC P|~LAC* P|P~0 => 7:law-pointer",
        "~-400001 => 1:number-range",
        "~LAC (+400000 => 1:number-range",
        "~.DEC|~+131072 => 2:number-range"
      })
  void itsKindIsFound(String source, String told) {
    assertEquals(told, Assembled.of(source).withoutErrors().told());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "~JMP ADD|ADD~0",
        "ADD~LAC .",
        "~.GLOBL RAL|RAL~0",
        "~CLA; CMA",
        "A;B;C",
        "~LAC B ;B",
        "A~LAC A~** NOTE",
        "A~LAC A THE FIRST",
        "A~LAC A --> B",
        M + "L~M L~THE FIRST",
        M + "L~M (1),2 THE FIRST",
        "N=40+2|L~.READ 1,0,L+1,N|~.READ 1,0,L,2*20",
        "~.ASCII /CD/|~.LOC .-1|~XX",
        "A~.BLOCK 2|~.LOC A|~1; 2",
        "~.IFUND N|N=1|~.ENDC|~N",
        "~.IFUND N|~1|~.ENDC|~.IFDEF N|~2|~.ENDC|N=1",
        BANKS + "~LAC* X",
        BANKS + "~LAC 100",
        BANKS + "~LAC V&17777",
        BANKS + "~LAC (V)|~LAC (JMP V)",
        "CALL=JMS|A~CALL* A|~CAL* A",
        "T~LAW -5|~DAC P#|~LAC* P",
        "T~LAW T|~AND (17777|~DAC P#|~LAC* P",
        "T~LAW T|~DAC P#|~LAC P",
        "~.ABS|~.LOC 100|T~LAW T|~DAC 10|~LAC* 10",
        "~-377777; 777777; 1+400000; 400000-400000|~.DEC|~262143; -131071",
        "~.GLOBL K|~.LOC 100|K~0"
      })
  void whatIsMeantIsLeftAlone(String source) {
    Assembled.of(source).silent();
  }

  @Test
  void macro15WarnsOfANumberThatWraps() {
    assertEquals("2:number-range", Assembled.of(Dialect.MACRO15, "~.DEC|~-136098").told());
  }

  @Test
  void aSystemIdentificationThatSpansLinesIsCut() {
    Assembled program = Assembled.of(Dialect.XVM, "~.SYSID <~.TITLE A >,<001|~0|~.ASCII '>'");
    assertEquals("1:cut-argument", program.withoutErrors().told());
  }

  @Test
  void anOperationInTheLabelFieldExplainsTheErrorThatItCauses() {
    assertEquals("1:U", Assembled.of(".GLOBL A").says(".GLOBL is in the first column").told());
    assertEquals("1:S", Assembled.of(".INCLUDE 'A'").says("-m FILE").told());
  }

  @Test
  void aGlobalConstantHasFifteenBitsAsInV7a() throws IOException {
    Assembled program = Assembled.file(Dialect.MACRO9, SLIPS.resolve("const.src"));
    assertEquals("1:global-constant 1:global-constant", program.told());
    assertEquals(
        List.of(new LoaderItem.Global("K", 042), new LoaderItem.Global("NEG", 077777)),
        program.unit().items(LoaderItem.Global.class));
  }

  @Test
  void noWarningsMeansNone() {
    Assembled.of("CMA|T~LAW T + 1|~DAC* (10", Switch.NO_WARNINGS).silent();
  }

  @Test
  void theManualListsEveryWarning() throws IOException {
    String page = Files.readString(Assembled.TESTDATA.resolve("../docs/macro9.md"));
    String section = page.substring(page.indexOf("## Warnings"), page.indexOf("## Strict mode"));
    assertEquals(
        Assembler.warningNames().stream().sorted().toList(),
        Pattern.compile("(?<=^\\| `)[a-z-]+", Pattern.MULTILINE)
            .matcher(section)
            .results()
            .map(MatchResult::group)
            .toList());
  }
}
