package pdp9.pip9.internal.transfer;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import pdp9.common.cli.WrongCallException;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.dectape.FileName;
import pdp9.common.dectape.TapeFile;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.TapePath;
import pdp9.common.file.TapeUpdate;
import pdp9.common.internal.host.HostPath;
import pdp9.common.internal.job.JobFiles;
import pdp9.common.internal.job.ReplacementGuard;
import pdp9.common.output.SafeOutput;
import pdp9.common.tape.AsciiTape;
import pdp9.pip9.Content;
import pdp9.pip9.NamedFile;
import pdp9.pip9.TapeNames;
import pdp9.pip9.internal.directory.DirectoryEditor;

/** Writes a job's files to a DECtape, a folder or one host file: all of them, or none. */
final class DestinationWriter {
  private static final String USE_FORCE = "--force replaces it";

  private final JobFiles host;
  private final TransferOptions options;
  private final DamageLog damage;

  DestinationWriter(JobFiles host, TransferOptions options, DamageLog damage) {
    this.host = host;
    this.options = options;
    this.damage = damage;
  }

  private static boolean isFolder(String to) {
    return to.endsWith("/") || to.endsWith(File.separator) || new File(to).isDirectory();
  }

  /** Whether the place gives each file a name of its own. */
  static boolean holdsMany(String to) {
    TapePath path = TapePath.parse(to);
    return path == null ? isFolder(to) : TapeNames.suitsMany(path.name());
  }

  void write(List<NamedFile> files, String to) {
    TapePath path = TapePath.parse(to);
    if (files.size() > 1 && !holdsMany(to) && !to.equals(JobFiles.STANDARD_STREAM)) {
      throw new WrongCallException(
          files.size() + " files cannot all become " + to + "; name a FOLDER/ or a TAPE:");
    }
    if (path != null) {
      List<FileName> names = new ArrayList<>();
      for (NamedFile file : files) {
        names.add(TapeNames.choose(file.name(), path.name(), options.shorten()));
      }
      toTape(files, names, path.image(), false);
    } else if (isFolder(to)) {
      toFolder(files, to);
    } else if (!files.isEmpty()) {
      host.replace(to, endToEnd(files, to));
    }
  }

  /** With {@code clear}, the tape gets a new directory first. */
  void toTape(List<NamedFile> files, List<FileName> names, String image, boolean clear) {
    Map<FileName, String> origins = new HashMap<>();
    List<TapeFile> contents = new ArrayList<>();
    for (NamedFile file : files) {
      FileName name = names.get(contents.size());
      String origin = file.content().origin();
      String other = origins.put(name, origin);
      if (other != null) {
        throw new BadInputException(
            image + ":" + name + ": the names of " + other + " and " + origin + " clash",
            "copy one of them by itself, to a name of its own");
      }
      contents.add(file.content().onTape(damage.next()));
    }
    damage.settle();
    if (!new File(image).exists()) {
      throw new BadInputException(image + ": no such tape", "pip9 new " + image + " makes one");
    }
    try (TapeUpdate update = host.update(image)) {
      Dectape tape = update.tape();
      if (clear) {
        new DirectoryEditor(host, options.force()).clear(tape);
      }
      for (int index = 0; index < files.size(); index++) {
        FileName name = names.get(index);
        Entry old = tape.find(name);
        if (old != null && !options.force()) {
          throw new BadInputException(tape.path(name) + ": the file already exists", USE_FORCE);
        } else if (old != null) {
          ReplacementGuard.CONSENTED.check(
              tape.path(name), tape.read(old, Faults.collecting()), contents.get(index));
        }
        tape.replace(name, contents.get(index));
      }
      update.commit();
    }
  }

  private void toFolder(List<NamedFile> files, String folder) {
    Set<String> taken = new HashSet<>();
    List<String> paths = new ArrayList<>();
    List<byte[]> contents = new ArrayList<>();
    for (NamedFile file : files) {
      Faults faults = damage.next();
      String name = file.name();
      for (int number = 2; !taken.add(name); number++) {
        name = file.name() + "~" + number;
      }
      String path = new File(folder, name).getPath();
      if (!name.equals(file.name())) {
        String clash = ": an earlier file has the same name, so this one is ";
        faults.report(Diagnostic.warning(file.content().origin() + clash + path));
      }
      refuseExisting(path);
      paths.add(path);
      contents.add(bytes(file.content(), options.punch(), faults));
    }
    damage.settle();
    SafeOutput.createFolder(folder);
    for (int index = 0; index < paths.size(); index++) {
      host.replace(paths.get(index), contents.get(index));
    }
  }

  /** What to write to the host file {@code to}: the files one after another, as on a punch. */
  byte[] endToEnd(List<NamedFile> files, String to) {
    if (!to.equals(JobFiles.STANDARD_STREAM)) {
      refuseExisting(to);
    }
    boolean punch = options.punch() || to.toLowerCase(Locale.ROOT).endsWith(".ptp");
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (NamedFile file : files) {
      all.writeBytes(bytes(file.content(), punch, damage.next()));
    }
    damage.settle();
    return all.toByteArray();
  }

  private static byte[] bytes(Content content, boolean punch, Faults faults) {
    return punch && content.isText()
        ? AsciiTape.write(AsciiTape.checked(content.origin(), content.text(faults), faults))
        : content.onHost(faults);
  }

  private void refuseExisting(String path) {
    if (!HostPath.isStoredFile(new File(path))) {
      return;
    }
    // Even --force must not turn a forgotten colon into the loss of a whole tape.
    ReplacementGuard.refuseImage(path);
    if (!options.force()) {
      throw new BadInputException(path + ": the file already exists", USE_FORCE);
    }
  }
}
