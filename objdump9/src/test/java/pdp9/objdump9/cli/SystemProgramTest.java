package pdp9.objdump9.cli;

import static pdp9.objdump9.cli.Call.objdump9;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pdp9.common.dectape.FileName;
import pdp9.common.file.Volumes;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.volume.Volume;

class SystemProgramTest {
  private static final int MASTER_BLOCK = 01777;
  private static final int TABLE_BLOCK = 034;
  private static final int[] WORDS = {0740030, 0602000};

  @TempDir Path folder;
  private String program;

  @BeforeEach
  void makeADiskWithOneProgram() throws IOException {
    Volume disk = Volumes.newFixedDisk("system.rf", 1);
    int[] master = disk.readBlock(MASTER_BLOCK, false);
    master[2] = TABLE_BLOCK;
    disk.writeBlock(MASTER_BLOCK, false, master);
    FileName name = FileName.parse("COUNT");
    disk.writeBlock(
        TABLE_BLOCK, false, new int[] {8, name.first(), name.second(), 040, 1, 02000, 2, 02000});
    disk.writeBlock(040, false, WORDS);
    program = Files.write(folder.resolve("system.rf"), disk.toBytes()) + ":COUNT.SYS";
  }

  @Test
  void itStandsInTheTopBankAndIsForAPdp15() {
    objdump9(program).ok().shows("loads 62000-62001", "start 62000", "L62000 IAC", "JMP L62000");
  }

  @Test
  void theUserMayMoveItOrNameAnotherProcessor() {
    objdump9("--at", "22000", "--cpu", "pdp9", program).ok().shows("start 22000", "L22000 RAL!RAR");
  }

  @Test
  void itIsComparedAsAProgram() throws IOException {
    Path same = folder.resolve("same.abs");
    Files.write(same, AbsoluteTape.write(Samples.program(062000, WORDS)));
    objdump9("--diff", program, same).ok();
    Files.write(same, AbsoluteTape.write(Samples.program(062000, WORDS[0], 5)));
    objdump9("--diff", program, same).exits(1).shows("+word 62001: 000005 5");
  }
}
