package pdp9.absldr.host;

import java.io.File;
import java.util.List;
import pdp9.absldr.monitor.Volume;
import pdp9.common.dectape.DataMode;
import pdp9.common.dectape.FileName;
import pdp9.common.dectape.TapeFile;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.FileKind;
import pdp9.common.file.HostForm;
import pdp9.common.file.InputFile;
import pdp9.common.internal.input.ZipPath;
import pdp9.common.internal.job.KeptMessages;
import pdp9.common.internal.job.OutputWriter;
import pdp9.common.internal.job.ReplacementGuard;

/** One file of the host on a slot: text as text, and the other modes as paper tape. */
final class HostFile implements Volume {
  private final File file;
  private final ProtectedFiles inputs;
  private final KeptMessages warnings = new KeptMessages();

  HostFile(File file, ProtectedFiles inputs) {
    this.file = file;
    this.inputs = inputs;
  }

  @Override
  public String name() {
    return file.getPath();
  }

  @Override
  public int find(FileName any) {
    return file.exists() || ZipPath.parse(name()) != null ? 1 : 0;
  }

  @Override
  public TapeFile read(FileName any, DataMode mode) {
    InputFile content = InputFile.read(name());
    if (content.kind() == FileKind.EMPTY && mode == DataMode.IOPS_BINARY) {
      return TapeFile.ofRecords(List.of());
    }
    if (content.kind() == FileKind.IOPS_BINARY && mode != DataMode.DUMP) {
      // A file of lines in several modes is kept in this form too.
      TapeFile lines = HostForm.read(content, DataMode.IOPS_BINARY, Faults.strict());
      if (!lines.records().isEmpty() && lines.records().get(0).mode() == mode.number()) {
        return lines;
      }
    }
    return HostForm.read(content, mode, Faults.strict());
  }

  @Override
  public boolean write(FileName any, TapeFile content) {
    inputs.refuseChange(file);
    try (OutputWriter output = new OutputWriter(warnings)) {
      output.write(name(), HostForm.of(content), ReplacementGuard.CONSENTED);
      output.commit();
    }
    return true;
  }

  @Override
  public List<Diagnostic> takeWarnings() {
    return warnings.take();
  }
}
