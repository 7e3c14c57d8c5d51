package pdp9.common.isa;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisassemblerTest {
  @ParameterizedTest
  @CsvSource({
    "200100, LAC 100",
    "620010, JMP* 10",
    "001004, CAL 1004",
    "740000, NOP",
    "740040, HLT",
    "750001, CLC",
    "750200, SZA!CLA",
    "741300, SPA!SNA",
    "751000, SKP!CLA",
    "746010, CLL!RTL",
    "754002, CLA!STL",
    "740030, RAL!RAR",
    "760101, LAW 101",
    "777777, LAW -1",
    "653122, MUL",
    "653107, MUL-13",
    "657323, IDIVS",
    "640503, LRS 3",
    "660622, LLSS 22",
    "650606, LLS!CLQ 6",
    "641607, LLS!1000 7",
    "650004, CLQ!CMQ",
    "700406, TLS",
    "700416, TLS!10",
    "700407, TSF!TLS",
    "700314, IORS",
    "707545, DTLA",
    "707326, MTLC",
    "702101, IOT 2101",
    "723775, AAC 775",
  })
  void writesAWordAsProgramsDo(String word, String text) {
    assertEquals(text, Disassembler.text(Integer.parseInt(word, 8), 0));
  }

  @Test
  void anOperandIsInTheBankOfItsInstruction() {
    AddressNames names = address -> address == 040100 ? "COUNT" : null;
    assertEquals("ISZ COUNT", Disassembler.text(0440100, 041234, names));
    assertEquals("ISZ 20100", Disassembler.text(0440100, 021234, names));
    assertEquals("CAL 100", Disassembler.text(0100, 041234, names));
  }

  @Test
  void everyWordEvaluatesBackByTheManualsRules() {
    for (int word = 0; word <= 0777777; word++) {
      Disassembler.Fields fields = Disassembler.decode(word);
      int operation = 0;
      for (String term : fields.operation().split("(?=[-+!*])")) {
        char operator = term.charAt(0);
        String operand = "-+!*".indexOf(operator) < 0 ? term : term.substring(1);
        int value = operator == '*' ? 020000 : valueOf(operand, fields);
        operation =
            switch (operator) {
              case '+' -> operation + value;
              case '-' -> operation - value;
              default -> operation | value;
            };
      }
      int address = fields.address().isEmpty() ? 0 : Integer.parseInt(fields.address(), 8);
      assertEquals(word, ((operation + address) & 017777) + (operation & 0760000));
    }
  }

  private static int valueOf(String operand, Disassembler.Fields fields) {
    for (Instruction mnemonic : fields.mnemonics()) {
      if (mnemonic.name().equals(operand)) {
        return mnemonic.value();
      }
    }
    return Integer.parseInt(operand, 8);
  }
}
