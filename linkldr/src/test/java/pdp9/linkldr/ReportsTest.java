package pdp9.linkldr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static pdp9.linkldr.UnitBuilder.absolute;
import static pdp9.linkldr.UnitBuilder.unit;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import pdp9.common.object.LoaderItem;
import pdp9.common.symbols.SymbolFile;

/** The load map and the symbol file of one program that has something of everything. */
class ReportsTest {
  private final LinkedProgram program =
      Link.of(
              unit("MAIN", 010)
                  .uses("SUB")
                  .common("BLK", 020)
                  .with(new LoaderItem.DatSlot(0775), new LoaderItem.DatSlot(4))
                  .with(new LoaderItem.InternalSymbol("GO", 2))
                  .with(new LoaderItem.AssignedSymbol("TEN", 012))
                  .startsAt(2),
              unit("SUB", 010)
                  .defines("SPARE", 7)
                  .defines("SUB", 1)
                  .with(new LoaderItem.DatSlot(4)),
              absolute("FIX", 0200, 0202).word(0).uses("SUB"))
          .program();

  @Test
  void map() {
    assertEquals(
        """
        Units (P), globals (G) and COMMON blocks (C), in order of loading
          Name   First  Last   Size   From
        P MAIN   17710  17717  00010  main.bin
        G SPARE  17707
        G SUB    17701
        P SUB    17700  17707  00010  sub.bin
        P FIX    00000  00201  00002  fix.bin, absolute from 00200
        C BLK    17660  17677  00020  MAIN

        Cross-reference of globals
          Name   Value  In      Used by
          SPARE  17707  SUB     -
          SUB    17701  SUB     MAIN FIX

        .DAT slots
          Slot   Handler  Requested by
          -3     -        MAIN
          4      -        MAIN SUB

        Free memory
                 First  Last   Size
                 00202  17657  17456
                 00100  00177  00100
          In all, 17556 words (8046 decimal)

        Start address: 17712
        """,
        program.map());
  }

  @Test
  void symbolFile() {
    assertEquals(
        """
        / PDP-9 symbols: address, kind, name, unit
        00200 P FIX    FIX
        00201 V SUB    FIX
        17660 C BLK    MAIN
        17700 P SUB    SUB
        17701 G SUB    SUB
        17707 G SPARE  SUB
        17710 P MAIN   MAIN
        17710 V SUB    MAIN
        17712 L GO     MAIN
        """,
        new String(SymbolFile.write(program.symbols()), StandardCharsets.UTF_8));
  }
}
