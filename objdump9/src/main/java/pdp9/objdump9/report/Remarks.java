package pdp9.objdump9.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.common.object.Unit;
import pdp9.objdump9.content.Inspection;

/** Lines to stand between the words of one disassembly, such as the program's source. */
public interface Remarks {
  /** The lines that go before the word at this address. It is asked in the order of the words. */
  List<String> before(int address);

  /** Has remarks for some programs. */
  interface Supplier {
    /** Those for a unit of the file, or for its absolute program if that is null; null for none. */
    @Nullable Remarks of(Inspection inspection, @Nullable Unit unit);
  }
}
