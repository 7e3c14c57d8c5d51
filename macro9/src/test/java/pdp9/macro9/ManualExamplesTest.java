package pdp9.macro9;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import pdp9.common.diagnostic.Faults;
import pdp9.common.tape.ReadInTape;

/** The worked examples of DEC's manual, by section, with the words that it prints for them. */
class ManualExamplesTest {
  private static void gives(String words, String lines) {
    assertEquals(words, Assembled.of(lines).words());
  }

  @Test
  void section21EveryFormOfStatement() {
    gives(
        "000000 750000 200005 200005 750000 000005 000005 000000",
        "N=5|T1|T2~CLA|T3~LAC~N|T4~LAC~N /C|T5~CLA /C|T6~~N|T7~~N /C|T8~/C");
    gives(
        "750000 200005 200005 750000 000005 000005",
        "N=5|~CLA|~LAC~N|~LAC~N~/C|~CLA~/C|~~N|~~N~/C|/C|~/C|");
  }

  @Test
  void section21ASpaceAndATabAreTwoDelimiters() {
    assertEquals("200000", Assembled.of("N=5|TAG~LAC ~N").says("a space is hidden").words());
    assertEquals("2:U", Assembled.of("N=5|TAG ~LAC~N").says("a space is hidden").flags());
  }

  @Test
  void section22Symbols() {
    Assembled.of("MARK1;..1234;.A;P9.3;%50.99;INPUT;.%").silent();
    assertEquals("1:S 2:S 3:S 4:S 5:S", Assembled.of("TAG:1|L@B1|5ABC|.5A|.").flags());
    assertEquals("1:M 2:M 3:M", Assembled.of("SYMBOL1|SYMBOL2|SYMBOL3").flags());
  }

  @Test
  void section221ASymbolsValueDependsOnItsField() {
    gives("140000", "DZM~DZM DZM");
    gives(
        "040200 200300 600100 000100",
        "~.LOC 100|TAG1~DAC~TAG2|~.LOC 200|TAG2~LAC~DAC|~.LOC 300|DAC~JMP~TAG1|~TAG1");
  }

  @Test
  void section222Variables() {
    gives(
        "200105 040107 200106 040107 200106",
        "~.LOC 100|~LAC TA#G1|~DAC TAG3|~LAC TAG2#|~DAC TAG3#|~LAC #TAG2");
    gives("000000 000000 000000", "A~0;~0;~0");
    gives("000000 000000 000000 000000 000000 000004", "A;B;C;D;E|~E");
  }

  @Test
  void section223DirectAssignment() {
    gives("000034 000001 000002", "~.DEC|X=28; A=1; B=2|~X; A; B");
    gives("000004", "A=4|B=A|~B");
    gives("200005", "Z=5|Y=Z|X=Y|~LAC X /SAME AS LAC 5");
    gives("200001", "~LAC Y|Y=1");
    Assembled twoSteps = Assembled.of("~LAC Y|Y=Z|Z=1");
    assertEquals("1:P", twoSteps.flags());
    assertTrue(twoSteps.listing().contains("FORWARD REFERENCE       Y=Z\n"));
  }

  @Test
  void section224UndefinedSymbols() {
    gives(
        "200106:U 200104 200105 200107:U",
        "~.LOC 100|~LAC UNDEF1|~LAC TAG#|~LAC TAG#1|~LAC UNDEF2");
  }

  @Test
  void sections23And34Radix() {
    gives(
        "200100 000025 200144 000423 000076 000125:N",
        "~LAC~100|~25|~.DEC|~LAC~100|~275|~.OCT ANY COMMENT|~76|~85");
  }

  @Test
  void section231Integers() {
    gives("777773 003347 007303:N", "~-5|~3347|~3779");
    gives("777770 000400 000000:N 400001 777777", "~.DEC|~-8|~+256|~-136098|~-131071|~262143");
  }

  @Test
  void section232Expressions() {
    gives(
        "000007 000006 000003 000000 000005 000024 000074 000005",
        "A=2|B=10|C=3|D=5|~A+B-C|~A/B+A*C|~B/A-2*A-1|~A&B|~C+A&D|~B*D/A|~B*C/A*D|~D/0");
    gives("000044", "A=1|B=2|C=3|D=5|E=2|F=1|G=6|~A+B*C+D/E-F*G");
  }

  @Test
  void sections241And242ThePeriodAndIndirection() {
    gives("600077", "~.LOC 100|~JMP .-1");
    gives("360001 220002", "A=1|B=2|~TAD*~A|~LAC*~B");
    assertEquals("2:Q 3:S", Assembled.of("TAD=1|~LAC~TAD*|~CLA*").flags());
  }

  @Test
  void section251Labels() {
    gives("200103:M 200104:M 200100:D 000000 000000", "~.LOC 100|A~LAC~B|A~LAC~C|~LAC~A|B~0|C~0");
    gives("000001 000002 000003", "T1 1|T2   2|T3~  3");
    assertEquals("1:Q 2:Q", Assembled.of("TAG+1~LAS|LOC*2~RAR").flags());
    String redefined = "~.LOC 102|A=3|~LAC~A|~DAC~A|A=4|~LAC~A|B~DAC~A|B=A|~DAC~B|PSF=700201";
    gives("200003 040003 200004 040004 040105", redefined);
    assertEquals("8:A", Assembled.of(redefined).flags());
    assertEquals("2:A", Assembled.of("~LAC V#|V=1").flags());
  }

  @Test
  void section252TheOperationField() {
    gives(
        "440000 000104 740003 000016 000003",
        "TAG2=1|TAG3=3|~.LOC 100|TAG~ISZ|~.+3 |  CMA!CML|~TAG/5+TAG2+1;~TAG3");
    gives("200012 000006", "TAG=2|TAG1=3|~LAC~TAG*5|~TAG*TAG1");
    assertEquals("2:Q 3:S", Assembled.of("TAG=2;TAD=1|~LAC~TAG*4+TAD*|A~A*").flags());
  }

  @Test
  void section253TheAddressField() {
    gives("040103 000017", "~.LOC 100|TAG2~DAC~.+3|~~TAG2/5+3  THE REST; IS A COMMENT");
    gives("340001 040002", "A=1|B=2|~TAD~A;~DAC~B");
    gives(
        "200100 040101 100250 440146:E",
        "~.LOC 20000|~LAC 20100|~DAC 101|~JMS 250|~.LOC 20005|~ISZ 40146");
    assertEquals("A", Assembled.of("~LAC 300").types());
    gives("217777 200000:B", "A~LAC A+17777|~LAC A+20000");
  }

  @Test
  void section254Comments() {
    gives(
        "200000 742020 742020 742020",
        "  /THIS IS A COMMENT|TAG1~LAC /after the ; is still a comment|/THIS IS A COMMENT|~RTR /COMMENT|~RTR;~RTR;/THIS IS A COMMENT|"
            + " ".repeat(72));
    gives("000003", "A=6|COMMENT=2|~A/COMMENT");
  }

  @Test
  void section26WordEvaluation() {
    gives(
        "200010 200010 200010 000023 000045 000357 000062",
        "~200000 10|~10+LAC|~LAC 10|~23; 45; 357; 62");
    gives("357777 777777 000007 217777", "~TAD~17777|~LAW~-1|~2~5 /GENERATES 000007|~LAC -1");
    gives("000004 747777", "~17777 5|~CLA -1");
    gives("750000:E", "~CLA 20000");
  }

  @Test
  void section262Priorities() {
    gives("000017", "DPOSIT=17|DAC=DPOSIT|~DAC");
    gives("200001:U", "~LAC DAC");
    gives("000007", "~.DEFIN .EXIT|~7|~.ENDM|~.EXIT");
    gives("000003", "~.DEFIN LAC,A|~A|~.ENDM|~LAC 3");
    assertEquals("1:X 2:X", Assembled.of(".EXIT=1|.READ~0").flags());
    gives("000000 200001", "~0|.BLOCK~LAC .BLOCK");
  }

  @Test
  void section32KindsOfOutput() {
    assertEquals(
        BinaryFormat.ABSOLUTE,
        Assembled.of("~.TITLE NAME OF PROGRAM|/C|~.ABS NLD|~1").silent().assembly().format());
    Assembled late = Assembled.of("~1|~.ABS");
    assertEquals("2:I", late.flags());
    assertEquals(BinaryFormat.RELOCATABLE, late.assembly().format());
    assertEquals("2:I", Assembled.of("~.FULL|~.ABS").flags());
  }

  @Test
  void section322RestrictionsOfFull() {
    Assembled.of("~.FULL|~.LOC 100|~LAC V#|~.BLOCK 5").silent();
    Assembled.of("~.FULL|~.LOC 100|~LAC (1").silent();
    assertEquals("4:Q", Assembled.of("~.FULL|~.LOC 100|~1|~.LOC 200|~2").flags());
    assertEquals("2:Q", Assembled.of("~.FULL|~.BLOCK 2|~1").flags());
    assertEquals("3:Q", Assembled.of("~.FULL|~LAC (1|~.BLOCK 2").flags());
    assertEquals("4:Q", Assembled.of("~.FULL|~LAC (1|~DAC V#").flags());
    assertEquals(
        ReadInTape.HALT,
        ReadInTape.read("t", Assembled.of("~.FULL|~1").binary(), Faults.strict()).lastWord());
  }

  @Test
  void section33Loc() {
    Assembled program = Assembled.of("~.LOC 100|~1|~2|~.LOC .|A~3|~4|~.LOC A+5|~5|~6").silent();
    assertEquals(
        List.of("00100", "00101", "00102", "00103", "00107", "00110"),
        program.rows().stream().map(row -> row.substring(0, 5)).toList());
  }

  @Test
  void section35Block() {
    gives("000012 000102", "A=1|B=2|BUFF~.BLOCK 12|C~.BLOCK A+B+65|~C|~.-1");
    gives("000002", "~.BLOCK 100002|~.");
  }

  @Test
  void section36End() {
    assertEquals(
        6,
        Assembled.whole(Dialect.MACRO9, Assembled.text("~0|BEGIN~0|~.END BEGIN+5")).unit().start());
    assertEquals(0200, Assembled.whole(Dialect.MACRO9, Assembled.text("~.END 200")).unit().start());
    assertEquals("1:E", Assembled.whole(Dialect.MACRO9, Assembled.text("~.END NOSUCH")).flags());
  }

  @Test
  void chapter4Recursion() {
    Assembled.of(
            "~.DEFIN~MAC,A,B,C|~LAC~A|~TAD~B|~DAC~C|~MAC~A,B,C~/RECURSIVE CALL|~.ENDM|~MAC 1,2,3")
        .says("CALL OVERFLOW");
    String limited =
        "SAVE=5|TEMP=6|A=0|B=3|~.DEFIN~MAC,C,D|~LAC~C|~DAC~D|A=A+1|~.IFNZR~B-A|~MAC~SAVE,TEMP|~.ENDC|~.ENDM|~MAC 1,2";
    assertEquals(
        "200001 040002 200005 040006 200005 040006",
        Assembled.of(limited, AssemblyOptions.Switch.STRICT).withoutErrors().words());
  }

  @Test
  void chapter4NestedMacrosAndCreatedSymbols() {
    Assembled program =
        Assembled.of(
            "COUNT=10|TAG1=11|TAG2=12|TAG3=13"
                + "|~.DEFIN~MAC1,A,B,C,D|~LAC~A|~ADD~B|~DAC~C|~.DEFIN~D,E|~AND~A|~DAC~E|~.ENDM|~.ENDM"
                + "|~.DEFIN~MAC2,M,N,O,P,Q,?R|~ISZ~M|~JMP~R|~MAC1~N,O,P,Q|R=.|~.ENDM"
                + "|~MAC2~COUNT,TAG1,TAG2,TAG3,MAC3|~MAC3 14");
    assertEquals("440010 600005 200011 300012 040013 500011 040014", program.silent().words());
    assertTrue(program.listing().contains("JMP\t..0000\n"));
  }

  @Test
  void section55Relocation() {
    Assembled program =
        Assembled.of("A=1|R~A+A|~A-A|~A+R|~A-R|~R+A|~R-A|~R+R|~R-R|~R*2|~R/2|~.|~.LOC 100|L~L");
    assertEquals("AARRRRRARRRA", program.types());
    assertEquals("8:R 10:R 11:R", program.flags());
    assertEquals("AAAA", Assembled.of("~LAC V#|~LAC (1|~.LOC 100|~0").types());
  }

  @Test
  void appendixEBackgroundAndForeground() {
    gives(
        "012004 000010 000100 777736 500200 013775 000011 000100 777766 000200",
        "~.REALR 4,2,100,34,200,5|~.REALW -3,3,100,10,200");
    gives("000000 000017 001000 000017 000123 000020", "~.IDLE|~.IDLEC|~.RLXIT 123");
    gives("000000 000014 400200 777704", "~.TIMER 60,200,4");
  }
}
