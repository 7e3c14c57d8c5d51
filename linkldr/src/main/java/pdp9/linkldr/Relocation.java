package pdp9.linkldr;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.Unit;
import pdp9.common.word.Octal;
import pdp9.common.word.Word;

/** Stores the words of one unit, once every address in the program is known. */
final class Relocation {
  private static final String ABSOLUTE_UNITS_STAY =
      "absolute units stay where .LOC puts them; --top moves the others";

  private final Layout layout;
  private final Core core;
  private final Complaints complaints;
  private final Member member;
  private final Unit unit;
  private final String owner;
  private final int base;

  private final int[] constant = new int[3];
  private int itemIndex;
  private int location;
  private boolean absoluteLocation;
  private int forwardReference = -1;
  private int commonOffset;
  private @Nullable CommonBlock common;
  private boolean warned;
  private boolean failed;

  /** {@code owner} is the string under which {@code core} has reserved the unit's place. */
  Relocation(Member member, String owner, Layout layout, Core core, Complaints complaints) {
    this.layout = layout;
    this.core = core;
    this.complaints = complaints;
    this.member = member;
    this.unit = member.unit();
    this.owner = owner;
    this.base = member.base();
    this.location = base;
  }

  void run() {
    List<LoaderItem> items = unit.items();
    for (itemIndex = 0; itemIndex < items.size() && !failed; itemIndex++) {
      loadWords(items.get(itemIndex));
    }
    // DEC's loader fills most vectors only after the unit, whatever the order of its items.
    common = null;
    for (itemIndex = 0; itemIndex < items.size() && !failed; itemIndex++) {
      fillVector(items.get(itemIndex));
    }
  }

  /**
   * After every unit has run. Binary does not tell {@code .BLOCK} from {@code .LOC}, so an absolute
   * unit's labels and its end are the only signs of storage that it reserves without setting.
   */
  void checkReservedWords() {
    if (!unit.isAbsolute() || failed) {
      return;
    }
    for (LoaderItem.InternalSymbol label : unit.items(LoaderItem.InternalSymbol.class)) {
      if (label.address() < unit.size() && warnIfOwnedByAnother(label.address())) {
        return;
      }
    }
    warnIfOwnedByAnother(unit.size() - 1);
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean warnIfOwnedByAnother(int address) {
    String other = address < 0 || address > Word.ADDRESS_MASK ? null : core.owner(address);
    if (other == null || other == owner) {
      return false;
    }
    String where = " seems to reserve " + Octal.address(address) + ", which is in " + other;
    complaints.report(Diagnostic.warning(owner + where).withNote(ABSOLUTE_UNITS_STAY));
    return true;
  }

  private void loadWords(LoaderItem item) {
    if (item instanceof LoaderItem.AbsoluteWord) {
      storeNext(item.word());
    } else if (item instanceof LoaderItem.RelocatableInstruction) {
      storeNext(item.word() + (base & Word.IN_BANK_MASK));
    } else if (item instanceof LoaderItem.RelocatableVector) {
      storeNext(item.word() + base);
    } else if (item instanceof LoaderItem.LoadAddress origin) {
      location = base + origin.address();
      absoluteLocation = origin.absolute();
    } else if (item instanceof LoaderItem.Skip skip) {
      location = (location + skip.count()) & Word.MASK;
    } else if (item instanceof LoaderItem.CommonBlock block) {
      common = layout.commons.get(block.name());
    } else if (item instanceof LoaderItem.DataWord data) {
      constant[data.index()] = data.word();
    } else if (item instanceof LoaderItem.DataAddress data) {
      storeConstant(data);
    } else if (item instanceof LoaderItem.ForwardReference reference) {
      forwardReference = base + reference.address();
    } else if (item instanceof LoaderItem.ForwardTarget target) {
      resolveForwardReference(target.address());
    }
  }

  private void fillVector(LoaderItem item) {
    if (item instanceof LoaderItem.External external) {
      store(
          base + external.vector(),
          Objects.requireNonNull(layout.globals.get(external.name())).address);
    } else if (item instanceof LoaderItem.CommonBlock block) {
      common = layout.commons.get(block.name());
    } else if (item instanceof LoaderItem.CommonOffset offset) {
      commonOffset = offset.offset();
    } else if (item instanceof LoaderItem.CommonVector vector) {
      if (common == null) {
        fail("loader code 16 comes before any COMMON block");
      } else {
        store(base + vector.address(), common.base + commonOffset);
      }
    }
  }

  private void storeNext(int word) {
    if (absoluteLocation && !unit.isAbsolute()) {
      warn(
          " has words after an absolute .LOC, but ends as a relocatable unit",
          "like DEC's loader, linkldr moves them with the rest; give them a unit of their own");
    } else if (!absoluteLocation && unit.isAbsolute()) {
      warn(
          " has relocatable words, but ends as an absolute unit",
          "like DEC's loader, linkldr loads them from address 0; give them a unit of their own");
    }
    store(location++, word);
  }

  private void storeConstant(LoaderItem.DataAddress data) {
    int from = base;
    if (unit.isBlockData()) {
      if (common == null) {
        fail("loader code 22 comes before any COMMON block");
        return;
      }
      from = common.base;
    }
    for (int i = 0; i < data.wordCount() && !failed; i++) {
      store(from + data.address() + i, constant[i]);
    }
  }

  private void resolveForwardReference(int target) {
    if (forwardReference < 0) {
      fail("loader code 25 has no code 24 before it");
      return;
    }
    int operation = core.image.get(forwardReference & Word.ADDRESS_MASK) & ~Word.IN_BANK_MASK;
    store(forwardReference, operation + target + (base & Word.IN_BANK_MASK));
  }

  @SuppressWarnings("ReferenceEquality") // Two units may have one title.
  private void store(int wideAddress, int word) {
    int address = wideAddress & Word.ADDRESS_MASK;
    int banks = layout.options.banks();
    String other = core.owner(address);
    if (address >= banks * Word.BANK_SIZE) {
      failed = true;
      String where = " has a word at " + Octal.address(address);
      complaints.report(
          Diagnostic.error(owner + where + ", outside " + 8 * banks + "K of memory")
              .withNote("try --memory " + 8 * (address / Word.BANK_SIZE + 1) + "K"));
    } else if (other != null && other != owner) {
      failed = true;
      complaints.report(
          Diagnostic.error(owner + " overlaps " + other + " at " + Octal.address(address))
              .withNote(ABSOLUTE_UNITS_STAY));
    } else {
      if (other == null) {
        if (!unit.isAbsolute()) {
          warn(
              " has a word at " + Octal.address(address) + ", outside its own place",
              "a .LOC may have gone back past the start of the unit");
        }
        core.reserve(address, 1, owner);
      }
      core.image.set(address, word);
    }
  }

  private void warn(String predicate, String note) {
    if (!warned) {
      complaints.report(Diagnostic.warning(owner + predicate).withNote(note));
    }
    warned = true;
  }

  private void fail(String message) {
    complaints.error(unit.place(member.file(), itemIndex) + message);
    failed = true;
  }
}
