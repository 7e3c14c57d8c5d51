package example;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import pdp9.absldr.Program;
import pdp9.absldr.run.RunOptions;
import pdp9.absldr.run.RunResult;
import pdp9.absldr.run.Session;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.DiagnosticFormat;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.InputFile;
import pdp9.common.tape.AbsoluteTape;
import pdp9.linkldr.LinkOptions;
import pdp9.linkldr.LinkResult;
import pdp9.linkldr.Linker;
import pdp9.linkldr.ObjectFile;
import pdp9.macro9.Assembler;
import pdp9.macro9.Assembly;
import pdp9.macro9.AssemblyOptions;
import pdp9.macro9.Dialect;
import pdp9.macro9.Source;

/** Assembles two modules, links them and runs the program, without touching a file. */
public final class InMemory {
  private static final String MAIN =
      """
              .GLOBL GREET
      GO      JMS* GREET
              .EXIT
              .END GO
      """;

  private static final String GREET =
      """
              .GLOBL GREET
              .IODEV -3
      GREET   0
              .INIT -3,1,GREET
              .WRITE -3,2,LINE,34
              .WAIT -3
              JMP* GREET
      LINE    5002; 0
              .ASCII "HELLO FROM THE PDP-9"<15>
              .END
      """;

  private InMemory() {}

  public static void main(String[] arguments) {
    List<ObjectFile> modules = List.of(assemble("main.src", MAIN), assemble("greet.src", GREET));

    LinkResult linked = Linker.link(modules, List.of(), LinkOptions.forBanks(1));
    report(linked.diagnostics());
    byte[] tape = AbsoluteTape.write(linked.program().absolute());

    Program program =
        Program.read(InputFile.of("hello.abs", tape), OptionalInt.empty(), Faults.strict());
    InputStream keys = InputStream.nullInputStream();
    ByteArrayOutputStream paper = new ByteArrayOutputStream();
    RunResult result = new Session(program, new RunOptions(), keys, paper).run();
    report(result.reports());
    if (!result.succeeded()) {
      throw new IllegalStateException(result.stop().title());
    }
    System.out.print(paper.toString(StandardCharsets.US_ASCII));
  }

  private static ObjectFile assemble(String name, String text) {
    Assembly assembly =
        Assembler.assemble(List.of(new Source(name, text)), AssemblyOptions.of(Dialect.MACRO9));
    report(assembly.diagnostics());
    return new ObjectFile(name, InputFile.of(name, assembly.binary().orElseThrow()).units());
  }

  /** Shows the messages as the tools do, and stops if one is an error. */
  private static void report(List<Diagnostic> diagnostics) {
    DiagnosticFormat format = new DiagnosticFormat("example", false);
    diagnostics.forEach(diagnostic -> System.err.print(format.format(diagnostic)));
    if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
      throw new IllegalStateException("there were errors");
    }
  }
}
