package pdp9.linkldr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What is known of one global symbol. */
final class Global {
  final String name;
  final List<Member> users = new ArrayList<>();

  @Nullable Definition definition;

  /** The first reason for a library to supply it; null until something wants it. */
  @Nullable Need need;

  /**
   * Whether its definition is only in reserve. The ADSS loader reads a library unit's globals until
   * it meets one that it wants, and never learns those before it; so a later unit can still be
   * taken for one of them.
   */
  boolean passedOver;

  Global(String name) {
    this.name = name;
  }

  /** A name as the user typed it, made what the binary holds: six characters, in upper case. */
  static String nameOf(String typed) {
    return typed.substring(0, Math.min(typed.length(), 6)).toUpperCase(Locale.ROOT);
  }

  boolean isDefined() {
    return definition != null && !passedOver;
  }

  boolean isWanted() {
    return need != null && !isDefined();
  }

  boolean isDefinedIn(Member member) {
    return definition instanceof Definition.InUnit place && place.member() == member;
  }
}
