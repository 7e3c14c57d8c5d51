package pdp9.common.isa;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instruction table. Where two names have one value, both are in it. */
public final class Instructions {
  private static final List<Instruction> ALL = table();

  private Instructions() {}

  public static List<Instruction> all() {
    return ALL;
  }

  public static @Nullable Instruction named(String name) {
    for (Instruction instruction : ALL) {
      if (instruction.name().equals(name)) {
        return instruction;
      }
    }
    return null;
  }

  private static List<Instruction> table() {
    List<Instruction> all = new ArrayList<>();
    add(
        all,
        Instruction.Group.MEMORY_REFERENCE,
        "CAL 000000 DAC 040000 JMS 100000 DZM 140000 LAC 200000 XOR 240000 "
            + "ADD 300000 TAD 340000 XCT 400000 ISZ 440000 AND 500000 SAD 540000 "
            + "JMP 600000 ");
    add(
        all,
        Instruction.Group.OPERATE,
        "OPR 740000 NOP 740000 CMA 740001 CML 740002 OAS 740004 RAL 740010 "
            + "RAR 740020 HLT 740040 XX 740040 SMA 740100 SZA 740200 SNL 740400 "
            + "SML 740400 SKP 741000 SPA 741100 SNA 741200 SZL 741400 SPL 741400 "
            + "RTL 742010 RTR 742020 CLL 744000 STL 744002 CCL 744002 RCL 744010 "
            + "RCR 744020 CLA 750000 CLC 750001 LAS 750004 LAT 750004 GLK 750010 "
            + "LAW 760000 ");
    add(
        all,
        Instruction.Group.EAE,
        "EAE 640000 OSC 640001 OMQ 640002 CMQ 640004 DIV 640323 NORM 640444 "
            + "LRS 640500 LLS 640600 ALS 640700 LACS 641001 LACQ 641002 ABS 644000 "
            + "DIVS 644323 CLQ 650000 FRDIV 650323 LMQ 652000 MUL 653122 IDIV 653323 "
            + "FRDIVS 654323 MULS 657122 IDIVS 657323 NORMS 660444 LRSS 660500 LLSS 660600 "
            + "ALSS 660700 GSM 664000 ");
    add(
        all,
        Instruction.Group.IOT,
        "IOT 700000 IORS 700314 IOF 700002 ION 700042 CAF 703302 DBK 703304 "
            + "DBR 703344 SPI 705501 ISA 705504 SEM 707701 EEM 707702 LEM 707704 ");
    add(
        all,
        Instruction.Group.PDP15,
        "IAC 740030 TCA 740031 SWHA 742030 AAC 723000 PAX 721000 PAL 722000 "
            + "PXA 724000 AXS 725000 PXL 726000 PLA 730000 PLX 731000 CLX 735000 "
            + "CLLR 736000 AXR 737000 RPL 705512 RES 707742 DBA 707762 EBA 707764 ");
    add(
        all,
        Instruction.Group.DEVICE,
        "CLSF 700001 CLOF 700004 CLON 700044 RSF 700101 RCF 700102 RRB 700112 "
            + "RSA 700104 RSB 700144 PSF 700201 PCF 700202 PSA 700204 PSB 700244 "
            + "KSF 700301 KRB 700312 TSF 700401 TCF 700402 TLS 700406 ");
    return List.copyOf(all);
  }

  /** Each entry is a name, a space, six octal digits and a space. */
  private static void add(List<Instruction> all, Instruction.Group group, String entries) {
    for (int at = 0; at < entries.length(); ) {
      int space = entries.indexOf(' ', at);
      int value = Integer.parseInt(entries, space + 1, space + 7, 8);
      all.add(new Instruction(entries.substring(at, space), value, group));
      at = space + 8;
    }
  }
}
