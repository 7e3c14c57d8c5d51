package pdp9.common.internal.job;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pdp9.common.dectape.DataMode;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.dectape.FileName;
import pdp9.common.dectape.TapeFile;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.FileKind;
import pdp9.common.file.HostForm;
import pdp9.common.file.InputFile;
import pdp9.common.file.TapePath;
import pdp9.common.internal.host.Archive;
import pdp9.common.internal.lock.LockedFile;
import pdp9.common.output.SafeOutput;
import pdp9.common.output.SystemError;
import pdp9.common.text.Wildcard;

/** The outputs of a job that go onto images. No image changes unless there is room for them all. */
final class ImageOutputs {
  private record Output(TapePath path, FileName name, TapeFile content, ReplacementGuard guard) {}

  private final Messages messages;

  /** By the image's one true path, whose order is also the order of locking. */
  private final Map<String, List<Output>> outputs = new TreeMap<>();

  private final List<TapePath> inputs = new ArrayList<>();

  ImageOutputs(Messages messages) {
    this.messages = messages;
  }

  void protect(TapePath input) {
    inputs.add(input);
  }

  /** Refuses an image that is not there, and a name that it cannot hold. */
  static FileName check(TapePath path) {
    String whole = path.image() + ":" + path.name();
    if (!new File(path.image()).exists()) {
      throw new BadInputException(
          path.image() + ": no such tape", "pip9 new " + path.image() + " makes one");
    } else if (path.name().isEmpty() || Wildcard.isPattern(path.name())) {
      throw new BadInputException(
          whole + ": the output needs a name of its own",
          "name it as " + path.image() + ":NAME.EXT");
    }
    try {
      Archive.refuse(path.image(), new File(path.image()));
      return FileName.parse(path.name());
    } catch (IOException e) {
      throw new BadInputException(path.image() + ": cannot write: " + SystemError.reason(e));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          whole + ": not a name for a DECtape: " + e.getMessage(),
          "a name there has up to six characters, and an extension of up to three");
    }
  }

  void stage(TapePath path, byte[] bytes, ReplacementGuard guard) {
    FileName name = check(path);
    String whole = path.image() + ":" + name;
    String image = key(path);
    for (TapePath input : inputs) {
      if (name.matches(input.name())
          && !Wildcard.isPattern(input.name())
          && key(input).equals(image)) {
        throw new BadInputException(
            whole + ": the output would overwrite an input", "choose another name for the output");
      }
    }
    List<Output> others = outputs.getOrDefault(image, new ArrayList<>());
    for (Output other : others) {
      if (other.name().equals(name)) {
        throw new BadInputException(whole + ": two outputs would have this name");
      }
    }
    others.add(new Output(path, name, converted(InputFile.of(whole, bytes)), guard));
    outputs.put(image, others);
  }

  /** As pip9 copy would put the host file there; frames in no format are kept as they are. */
  private TapeFile converted(InputFile file) {
    Faults faults = Faults.collecting();
    TapeFile content = HostForm.modeOf(file) == null ? null : HostForm.read(file, null, faults);
    if (content == null || (faults.hasErrors() && file.kind() != FileKind.TEXT)) {
      return HostForm.read(file, DataMode.IMAGE_ALPHANUMERIC, Faults.strict());
    }
    for (Diagnostic fault : faults.found()) {
      if (fault.isError()) {
        throw new BadInputException(fault);
      }
      messages.report(fault);
    }
    return content;
  }

  private static String key(TapePath path) {
    return SafeOutput.resolved(new File(path.image())).getPath();
  }

  void commit() {
    List<LockedFile> images = new ArrayList<>();
    try {
      for (List<Output> files : outputs.values()) {
        LockedFile image = LockedFile.open(files.get(0).path().image());
        images.add(image);
        Dectape tape = InputFile.read(image.name(), image.stream()).dectape();
        for (Output file : files) {
          put(file, tape);
        }
        image.stage(tape.toBytes());
      }
      for (LockedFile image : images) {
        messages.report(image.warnings());
        image.commit();
      }
    } finally {
      outputs.clear();
      for (LockedFile image : images) {
        image.close();
      }
    }
  }

  private static void put(Output file, Dectape tape) {
    Entry old = tape.find(file.name());
    if (old != null) {
      file.guard()
          .check(tape.path(file.name()), tape.read(old, Faults.collecting()), file.content());
    }
    tape.replace(file.name(), file.content());
  }
}
