package pdp9.dist.objdump9;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pdp9.common.dectape.Entry;
import pdp9.common.file.InputFile;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.RelocatableWriter;
import pdp9.common.object.Unit;
import pdp9.dist.Toolchain;

/** DEC's own programs go through --source and macro9. */
class KitRoundTripTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "adss15.zip, adss15_32k.dtp, 120, 0",
    "adss15.zip, fb15_32k.dtp, 97, 0",
    "dos15.zip, per.dta, 10, 3"
  })
  void everyUnitThatAnAssemblerMade(String kit, String name, int assembled, int compiled)
      throws IOException {
    Path image = Toolchain.kitFile(kit, name, folder);
    List<Executable> trips = new ArrayList<>();
    List<Executable> refusals = new ArrayList<>();
    for (Entry entry : InputFile.read(image.toString()).dectape().matching("*.BIN")) {
      for (Unit unit : InputFile.read(image + ":" + entry.name()).units()) {
        Path file = folder.resolve("unit" + (trips.size() + refusals.size()));
        Files.write(file, RelocatableWriter.write(List.of(unit)));
        if (unit.items(LoaderItem.ForwardReference.class).isEmpty()) {
          trips.add(() -> RoundTrip.check(file, folder));
        } else {
          refusals.add(() -> assertRefused(file));
        }
      }
    }
    Assertions.assertAll(trips);
    Assertions.assertAll(refusals);
    assertEquals(List.of(assembled, compiled), List.of(trips.size(), refusals.size()));
  }

  private static void assertRefused(Path file) {
    var outcome = Toolchain.run("objdump9", "--source", file);
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("FORTRAN"), outcome.err());
  }

  @Test
  void theFocalTape() throws IOException {
    RoundTrip.check(Toolchain.kitFile("focal15.zip", "focal15.bin", folder), folder);
  }

  /** The addresses are those at which SIMH's own test script reads the tapes in. */
  @ParameterizedTest
  @CsvSource({"d01a, 00022", "d02a, 00022", "d0db, 17500", "d0ea, 17400", "d0fa, 17400"})
  void aDiagnosticAtTheAddressThatIsGuessed(String name, String address) throws IOException {
    String source = RoundTrip.check(Toolchain.kit("maindec-9a-" + name + "-ph.rim"), folder);
    assertTrue(source.startsWith("/ The address " + address + " is a guess"));
  }

  @Test
  void theDiagnosticThatNeedsItsAddressGiven() throws IOException {
    RoundTrip.check(Toolchain.kit("maindec-9a-d0ba-ph.rim"), folder, "--at", "100");
  }
}
