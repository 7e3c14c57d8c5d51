package pdp9.pip9.internal.library;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.common.object.Unit;
import pdp9.pip9.Library;

/** What to do to a library. It is applied to the library as it is once the lock is held. */
public sealed interface LibraryChange {
  Library applyTo(Library old);

  /** New units: before or after the unit named, or else at the end. */
  record Add(List<Unit> units, @Nullable String before, @Nullable String after)
      implements LibraryChange {
    @Override
    public Library applyTo(Library old) {
      int position = before == null ? old.units().size() : old.select(before).nextSetBit(0);
      return old.adding(units, after == null ? position : old.select(after).length());
    }
  }

  /** Each unit in the place of the one with its name. */
  record Replace(List<Unit> units) implements LibraryChange {
    @Override
    public Library applyTo(Library old) {
      return old.replacing(units);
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
