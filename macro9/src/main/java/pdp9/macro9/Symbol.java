package pdp9.macro9;

import org.jspecify.annotations.Nullable;

/** All that one name stands for: permanently, and in the user's symbol table. */
final class Symbol {
  /** What the user's program has made of the name. */
  enum Kind {
    UNSEEN,
    /** Used but not defined. At the end of pass 1 it gets a word, unless it is global. */
    UNDEFINED,
    LABEL,
    ASSIGNED,
    VARIABLE,
    EXTERNAL,
    MACRO
  }

  final long key;

  @Nullable PseudoOp pseudoOp;
  @Nullable Value instruction;

  Kind kind = Kind.UNSEEN;
  Value value = Value.UNKNOWN;
  @Nullable Line definedAt;
  boolean global;
  boolean multiplyDefined;

  /** Whether it is a variable that pass 1 went on to find assigned. */
  boolean assignedWhenVariable;

  /** Whether pass 2 has come to its definition. */
  boolean reached;

  @Nullable Macro macro;

  /** How many source lines come before the macro's first definition. */
  int macroSince;

  /** What followed the sixth character when the name was first met in pass 2. */
  @Nullable String tail;

  CrossReference.@Nullable Mention lastMention;

  Symbol(long key) {
    this.key = key;
  }

  String name() {
    return Names.name(key);
  }

  /** As {@code .IFDEF} sees it. */
  boolean isDefined() {
    return global || (kind != Kind.UNSEEN && kind != Kind.UNDEFINED);
  }
}
