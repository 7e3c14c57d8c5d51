package pdp9.macro9.cli;

import pdp9.common.cli.Console;

/** A line that counts the files of a long batch, for someone watching a terminal. */
final class Progress {
  private static final long QUIET_NANOSECONDS = 250_000_000L;
  private static final long NANOSECONDS_BETWEEN = 100_000_000L;
  private static final String ERASE_LINE = "\r\033[K";

  private final Console console;
  private final int total;
  private long nextShown = System.nanoTime() + QUIET_NANOSECONDS;
  private int done;
  private boolean showing;

  Progress(Console console, int total) {
    this.console = console;
    this.total = total;
  }

  void advance(int files) {
    done += files;
    if (console.errorIsTerminal() && done < total && System.nanoTime() - nextShown >= 0) {
      console.printError(ERASE_LINE + "macro9: assembled " + done + " of " + total + " files");
      nextShown = System.nanoTime() + NANOSECONDS_BETWEEN;
      showing = true;
    }
  }

  /** Makes way for a message, or the shell's prompt. */
  void clear() {
    if (showing) {
      showing = false;
      console.printError(ERASE_LINE);
    }
  }
}
