package pdp9.linkldr;

import pdp9.common.object.LoaderItem;
import pdp9.common.object.Unit;
import pdp9.common.word.Word;

/** A unit that is part of the program, with where it came from, and where it goes. */
record Member(String file, Unit unit, String name, int base, String reason) {
  /** {@code reason} says why a library unit was taken, and is empty for any other. */
  static Member of(String file, Unit unit, int base, String reason) {
    return new Member(file, unit, unit.name(), base, reason);
  }

  boolean isFromLibrary() {
    return !reason.isEmpty();
  }

  /** The unit's lowest address, which for an absolute unit is not its base. */
  int first() {
    if (!unit.isAbsolute()) {
      return base;
    }
    int first = unit.size();
    int location = 0;
    for (LoaderItem item : unit.items()) {
      if (item instanceof LoaderItem.LoadAddress origin) {
        location = origin.address();
      } else if (item instanceof LoaderItem.Stored) {
        first = Math.min(first, location);
      }
    }
    return first & Word.ADDRESS_MASK;
  }

  /** The name, for a column of the map. */
  String label() {
    return name.isEmpty() ? "-" : name;
  }

  /** As messages name it: {@code MAIN (main.bin)}. */
  String title() {
    return (name.isEmpty() ? "an unnamed unit" : name) + " (" + file + ")";
  }
}
