package pdp9.absldr.cli;

import java.io.OutputStream;
import java.util.Arrays;
import pdp9.absldr.report.Trace;
import pdp9.common.cli.Console;

/** The Teletype's paper on standard output, and the trace, in large pieces, on standard error. */
final class RunStreams extends OutputStream implements Trace.Lines {
  private static final int TRACE_PIECE = 1 << 15;

  private final Console console;
  private final StringBuilder trace = new StringBuilder();

  RunStreams(Console console) {
    this.console = console;
  }

  @Override
  public void add(String line) {
    if (trace.append(line).append('\n').length() > TRACE_PIECE) {
      flushTrace();
    }
  }

  @Override
  public void write(int character) {
    console.printByte(character);
  }

  @Override
  public void write(byte[] bytes, int from, int count) {
    console.print(Arrays.copyOfRange(bytes, from, from + count));
  }

  @Override
  public void flush() {
    flushTrace();
    console.flush();
  }

  private void flushTrace() {
    if (trace.length() > 0) {
      String piece = trace.toString();
      trace.setLength(0);
      console.printError(piece);
    }
  }
}
