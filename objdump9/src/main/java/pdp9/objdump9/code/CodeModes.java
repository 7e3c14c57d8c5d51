package pdp9.objdump9.code;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pdp9.common.file.InputFile;
import pdp9.common.isa.Cpu;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.Unit;
import pdp9.common.volume.SystemFile;

/**
 * The processor and mode for each word of a program. The user may name one. A unit may also hold
 * loader codes 31 and 32, which only the PDP-15's assembler writes, and which put the words after
 * them in bank mode and page mode. A word's <em>position</em> is its place in the order of loading.
 */
public final class CodeModes {
  /** The user has named no processor: a PDP-9, unless the program says otherwise. */
  public static final CodeModes UNSTATED = chosen(null);

  private final @Nullable Cpu first;
  private final NavigableMap<Integer, Cpu> changes;

  private CodeModes(@Nullable Cpu first, NavigableMap<Integer, Cpu> changes) {
    this.first = first;
    this.changes = changes;
  }

  public static CodeModes chosen(@Nullable Cpu cpu) {
    return new CodeModes(cpu, new TreeMap<>());
  }

  /** These modes; or if the user has named none, what a system program was written for. */
  public CodeModes of(InputFile file) {
    SystemFile system = file.systemFile();
    return first == null && system != null ? chosen(system.cpu()) : this;
  }

  /** These modes, with the changes that a unit's own codes make. A PDP-9 heeds none. */
  public CodeModes of(Unit unit) {
    TreeMap<Integer, Cpu> found = new TreeMap<>();
    int position = 0;
    for (LoaderItem item : unit.items()) {
      if (item instanceof LoaderItem.Stored) {
        position++;
      } else if (item instanceof LoaderItem.BankRelocation code) {
        found.put(position, code.on() ? Cpu.PDP15_BANK_MODE : Cpu.PDP15_PAGE_MODE);
      }
    }
    if (found.isEmpty() || first == Cpu.PDP9) {
      return this;
    }
    // A program that leaves bank relocation again was in page mode before it went in.
    boolean returns =
        found.firstEntry().getValue() == Cpu.PDP15_BANK_MODE
            && found.containsValue(Cpu.PDP15_PAGE_MODE);
    Cpu likely = returns ? Cpu.PDP15_PAGE_MODE : Cpu.PDP15_BANK_MODE;
    return new CodeModes(first == null ? likely : first, found);
  }

  public Cpu at(int position) {
    Map.Entry<Integer, Cpu> change = changes.floorEntry(position);
    return change != null ? change.getValue() : first != null ? first : Cpu.PDP9;
  }

  /** The mode that a loader code sets just before this word, if there is such a code. */
  public @Nullable Cpu changeAt(int position) {
    return changes.get(position);
  }

  public boolean isPdp15() {
    return at(0).isPdp15();
  }

  public boolean usesPageMode() {
    return at(0).isPageMode() || changes.containsValue(Cpu.PDP15_PAGE_MODE);
  }
}
