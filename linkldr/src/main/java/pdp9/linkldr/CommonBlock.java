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

  CommonBlock(String name, int size, Member first) {
    this.name = name;
    this.size = size;
    this.largest = first;
  }

  @Override
  public String title() {
    return name.equals(".XX") ? "blank COMMON" : "COMMON block " + name;
  }
}
