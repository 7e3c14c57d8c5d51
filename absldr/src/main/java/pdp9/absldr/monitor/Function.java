package pdp9.absldr.monitor;

import org.jspecify.annotations.Nullable;

/** The calls of appendix E, and how they are coded. */
enum Function {
  INIT(4),
  DLETE(3),
  RENAM(3),
  FSTAT(3),
  SEEK(3),
  ENTER(3),
  CLEAR(2),
  CLOSE(2),
  MTAPE(2),
  READ(4),
  WRITE(4),
  WAIT(2),
  WAITR(3),
  TRAN(5),
  TIMER(4),
  EXIT(2);

  /** The words of the call, its CAL included. */
  final int length;

  Function(int length) {
    this.length = length;
  }

  /** The call with this second word, and this number in bits 5-8 of its CAL; null for none. */
  static @Nullable Function of(int code, int modifier) {
    return switch (code) {
      case 1 -> INIT;
      case 2 -> modifier == 1 ? DLETE : modifier == 2 ? RENAM : modifier == 3 ? FSTAT : null;
      case 3 -> SEEK;
      case 4 -> ENTER;
      case 5 -> CLEAR;
      case 6 -> CLOSE;
      case 7 -> MTAPE;
      case 010 -> READ;
      case 011 -> WRITE;
      case 012 -> modifier == 0 ? WAIT : WAITR;
      case 013 -> TRAN;
      case 014 -> TIMER;
      case 015 -> EXIT;
      default -> null;
    };
  }
}
