package pdp9.linkldr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of one global symbol. */
final class Global {
  final String name;
  final List<Member> users = new ArrayList<>();

  /** The unit that defines it, or that first names the COMMON block that it stands for. */
  @Nullable Member definer;

  int address;

  /** Why a library should supply it, as the map says; empty until something wants it. */
  String need = "";

  /**
   * Whether its definition is only in reserve. DEC's loader reads a library unit's globals until it
   * meets one that it wants, and never learns those before it; so a later unit can still be taken
   * for one of them.
   */
  boolean passedOver;

  Global(String name) {
    this.name = name;
  }

  boolean isDefined() {
    return definer != null && !passedOver;
  }

  boolean isWanted() {
    return !need.isEmpty() && !isDefined();
  }
}
