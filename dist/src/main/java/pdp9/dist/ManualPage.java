package pdp9.dist;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pdp9.common.cli.Command;
import pdp9.common.cli.Flag;
import pdp9.common.cli.HelpText;
import pdp9.common.cli.Usage;

/** A tool's manual page, in roff. */
final class ManualPage {
  private static final String SHARED_SECTIONS =
      """
      .SH EXIT STATUS
      Unless said otherwise above: 0 for success, 1 for a fault in the input, 2 for a wrong call.
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The Java to use, in place of the one on the PATH.
      .TP
      .B PDP9_JAVA_OPTIONS
      Further options for Java, such as \\-Xmx256m.
      .TP
      .B NO_COLOR
      Turns off colour in messages.
      """;

  private final StringBuilder page = new StringBuilder();

  private ManualPage() {}

  static String of(Command tool) {
    return new ManualPage().write(tool);
  }

  private String write(Command tool) {
    String name = tool.usage().name();
    page.append(".TH ").append(name.toUpperCase(Locale.ROOT)).append(" 1 \"\" \"");
    page.append(HelpText.version()).append("\" \"PDP-9 toolchain\"\n.ad l\n.nh\n");
    line(".SH NAME", name + " - " + tool.usage().summary());
    page.append(".SH SYNOPSIS\n");
    forms(name, tool.usage());
    page.append(".SH DESCRIPTION\n");
    paragraphs(tool.usage());
    page.append(".SH OPTIONS\n");
    options(HelpText.flagsOf(tool));
    line(".TP", "@FILE");
    text("take further arguments from FILE");
    List<Usage.Example> examples = new ArrayList<>(tool.usage().examples());
    page.append(tool.subcommands().isEmpty() ? "" : ".SH COMMANDS\n");
    for (Command command : tool.subcommands()) {
      Usage usage = command.usage();
      line(".SS", usage.name() + ": " + usage.summary());
      forms(name + " " + usage.name(), usage);
      paragraphs(usage);
      options(usage.flags());
      examples.addAll(usage.examples());
    }
    page.append(".SH EXAMPLES\n");
    for (Usage.Example example : examples.stream().distinct().toList()) {
      page.append(".TP\n\\fB").append(escaped(example.command())).append("\\fR\n");
      text(example.effect());
    }
    page.append(SHARED_SECTIONS);
    line(
        ".SH SEE ALSO",
        Tools.all().stream()
                .map(other -> other.usage().name())
                .filter(other -> !other.equals(name))
                .collect(joining("(1), "))
            + "(1), and docs/"
            + name
            + ".md in the installation.");
    return page.toString();
  }

  private void forms(String name, Usage usage) {
    for (String form : usage.forms()) {
      page.append("\\fB").append(name).append("\\fR ").append(escaped(form)).append("\n.br\n");
    }
  }

  private void paragraphs(Usage usage) {
    usage.description().lines().filter(text -> !text.isBlank()).forEach(text -> line(".PP", text));
  }

  private void options(List<Flag> flags) {
    for (Flag flag : flags) {
      String letter = flag.letter().isEmpty() ? "" : "-" + flag.letter() + ", ";
      page.append(".TP\n\\fB").append(escaped(letter + "--" + flag.name())).append("\\fR");
      page.append(flag.takesValue() ? " \\fI" + escaped(flag.argument()) + "\\fR\n" : "\n");
      text(flag.help());
    }
  }

  private void line(String request, String text) {
    page.append(request).append('\n');
    text(text);
  }

  /** Roff would take a leading dot, as in {@code .ABS}, for a request. */
  private void text(String text) {
    page.append(text.startsWith(".") ? "\\&" : "").append(escaped(text)).append('\n');
  }

  private static String escaped(String text) {
    return text.codePoints().mapToObj(ManualPage::escaped).collect(joining());
  }

  private static String escaped(int c) {
    return switch (c) {
      case '\\' -> "\\e";
      case '-' -> "\\-";
      case '\'' -> "\\(aq";
      default -> c < 0200 ? Character.toString(c) : String.format("\\[u%04X]", c);
    };
  }
}
