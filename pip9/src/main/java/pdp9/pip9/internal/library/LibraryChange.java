package pdp9.pip9.internal.library;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.object.Unit;
import pdp9.pip9.Library;

/** What to do to a library. It is applied to the library as it is once the lock is held. */
public sealed interface LibraryChange {
  Library applyTo(Library old);

  /** Whether it may remove globals that the user has not asked to lose. */
  default boolean replacesUnits() {
    return false;
  }

  /** Whether it makes the library if there is none. */
  default boolean mayCreate() {
    return false;
  }

  /** New units: before or after the unit named, or else at the end. */
  record Add(List<Unit> units, @Nullable String before, @Nullable String after)
      implements LibraryChange {
    @Override
    public Library applyTo(Library old) {
      int position = before == null ? old.units().size() : old.select(before).nextSetBit(0);
      return old.adding(units, after == null ? position : old.select(after).length());
    }
  }

  /** Each unit in the place of the one with its name, or all in the place of the one chosen. */
  record Replace(List<Unit> units, @Nullable String chosen) implements LibraryChange {
    @Override
    public Library applyTo(Library old) {
      if (chosen == null) {
        return old.replacing(units);
      }
      BitSet place = old.select(chosen);
      if (place.cardinality() > 1) {
        throw new BadInputException(
            old.name()
                + ": "
                + place.cardinality()
                + " units fit "
                + chosen
                + ", and --unit takes one",
            "give its number, which pip9 library list shows");
      }
      List<Unit> all = new ArrayList<>(old.without(place).units());
      all.addAll(place.nextSetBit(0), units);
      return new Library(old.name(), all);
    }

    @Override
    public boolean replacesUnits() {
      return true;
    }
  }

  /** Each unit in the place of the one with its name, or else at the end. */
  record Update(List<Unit> units) implements LibraryChange {
    @Override
    public Library applyTo(Library old) {
      return old.updating(units);
    }

    @Override
    public boolean replacesUnits() {
      return true;
    }

    @Override
    public boolean mayCreate() {
      return true;
    }
  }

  /** Without the units that the names, patterns or numbers mean. */
  record Delete(List<String> patterns) implements LibraryChange {
    @Override
    public Library applyTo(Library old) {
      return old.without(old.selectAll(patterns));
    }
  }
}
