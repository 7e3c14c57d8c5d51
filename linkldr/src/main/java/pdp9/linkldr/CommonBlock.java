package pdp9.linkldr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A COMMON block, as large as the largest size that any unit gives it. */
final class CommonBlock implements Owner {
  final String name;
  final List<Member> users = new ArrayList<>();
  int size;

  /** The unit that gave it its size. */
  Member largest;

  /** The BLOCK DATA unit that holds it, if one does. */
  @Nullable Member holder;

  /** Where it lies in that unit. */
  int offsetInHolder;

  /** The unit that first had words for it, if no BLOCK DATA held it by then. That fixes it. */
  @Nullable Member initializer;

  CommonBlock(String name, int size, Member first) {
    this.name = name;
    this.size = size;
    this.largest = first;
  }

  /** The unit that fixed its size and its turn to be placed, if one has. */
  @Nullable Member fixer() {
    return holder != null ? holder : initializer;
  }

  @Override
  public String title() {
    return name.equals(".XX") ? "blank COMMON" : "COMMON block " + name;
  }
}
