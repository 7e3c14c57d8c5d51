package pdp9.pip9.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.Console;
import pdp9.common.cli.Flag;
import pdp9.common.cli.Usage;
import pdp9.common.cli.WrongCallException;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.file.TapePath;
import pdp9.pip9.Content;
import pdp9.pip9.NamedFile;
import pdp9.pip9.Segments;
import pdp9.pip9.TapeNames;

/** {@code pip9 split}. */
final class SplitCommand implements Command {
  private static final int USUAL_LINES = 1000;
  private static final int MOST_SEGMENTS = 9999;

  private static final Flag LINES =
      Flag.withValue("l", "lines", "N", "start a new segment after N lines; 1000 unless given");
  private static final Flag PARTS =
      Flag.withValue("n", "parts", "N", "make N segments of about the same number of lines");

  @Override
  public Usage usage() {
    return new Usage(
        "split",
        "cut a source into segments that end in .EOT",
        List.of("[OPTION]... SOURCE [FOLDER|TAPE:]"),
        "The segments of prog.src are prog1.src, prog2.src and so on, or prog1.ptp with --punch, in"
            + " the current folder unless another place is named. A segment also ends at each .EOT"
            + " that the source has. No cut falls inside a macro definition or a conditional, or"
            + " after .REPT.",
        List.of(LINES, PARTS, Settings.PUNCH, Settings.FORCE, Settings.SALVAGE),
        List.of(
            new Usage.Example(
                "pip9 split --lines 500 --punch prog.src tapes/", "punch tapes of 500 lines")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    List<String> operands = arguments.operands();
    if (operands.isEmpty() || operands.size() > 2) {
      throw new WrongCallException("split needs one SOURCE, and at most a FOLDER or TAPE: as well");
    }
    OptionalLong lines = arguments.decimal(LINES, 1, Integer.MAX_VALUE);
    OptionalLong parts = arguments.decimal(PARTS, 1, MOST_SEGMENTS);
    if (lines.isPresent() && parts.isPresent()) {
      throw new WrongCallException("give --lines or --parts, not both");
    }
    String to = operands.size() > 1 ? operands.get(1) : ".";
    boolean toTape = TapePath.parse(to) != null;
    Settings settings = Settings.of(arguments);
    Damage damage = new Damage(console, settings.salvage());
    List<NamedFile> found = new Sources(console, settings, damage).read(operands.subList(0, 1));
    if (found.size() != 1) {
      throw new BadInputException(
          operands.get(0) + ": " + found.size() + " files fit, and only one is wanted here");
    }
    String origin = found.get(0).content().origin();
    String text = TypeCommand.texts(found, damage).get(0);
    long each =
        parts.isPresent()
            ? (Segments.lineCount(text) + parts.getAsLong() - 1) / parts.getAsLong()
            : lines.orElse(USUAL_LINES);
    List<String> segments = Segments.split(text, (int) Math.max(1, each));
    if (segments.size() > MOST_SEGMENTS) {
      throw new BadInputException(origin + ": more segments than the limit of " + MOST_SEGMENTS);
    }
    String name = segmentName(found.get(0).name(), settings.punch() && !toTape);
    List<NamedFile> files = new ArrayList<>();
    for (String segment : segments) {
      String numbered = TapeNames.numbered(name, files.size() + 1, segments.size(), toTape);
      files.add(new NamedFile(numbered, new Content.Text(numbered, segment)));
    }
    new Destination(console, settings, damage).write(files, toTape ? to : to + "/");
    return damage.status();
  }

  /** The extension says what the segments are, whatever the source was. */
  private static String segmentName(String source, boolean punched) {
    int dot = source.lastIndexOf('.');
    String stem = dot > 0 ? source.substring(0, dot) : source;
    if (punched) {
      return stem + ".ptp";
    }
    return source.toLowerCase(Locale.ROOT).endsWith(".ptp") ? stem + ".src" : source;
  }
}
