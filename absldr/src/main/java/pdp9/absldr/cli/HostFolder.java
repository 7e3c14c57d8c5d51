package pdp9.absldr.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.absldr.monitor.Volume;
import pdp9.common.dectape.DataMode;
import pdp9.common.dectape.FileName;
import pdp9.common.dectape.TapeFile;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.output.SafeOutput;
import pdp9.common.output.SystemError;

/**
 * A folder of the host on a slot. The program sees the ordinary files directly in it whose names a
 * DECtape could hold. A symbolic link could lead anywhere, so it is neither followed nor replaced.
 */
final class HostFolder implements Volume.Directory {
  /** Stops a runaway program from filling the host's disk with names. */
  private static final int MOST_NEW_FILES = 1000;

  private final File folder;
  private final ProtectedFiles inputs;
  private int newFiles;

  HostFolder(File folder, ProtectedFiles inputs) {
    this.folder = folder;
    this.inputs = inputs;
  }

  @Override
  public String name() {
    return folder.getPath();
  }

  @Override
  public int find(FileName name) {
    return existing(name) == null ? 0 : 1;
  }

  @Override
  public TapeFile read(FileName name, DataMode mode) {
    return new HostFile(place(name), inputs).read(name, mode);
  }

  @Override
  public boolean write(FileName name, TapeFile content) {
    SafeOutput.createFolder(name());
    File file = place(name);
    newFiles += file.exists() ? 0 : 1;
    return new HostFile(file, inputs).write(name, content);
  }

  @Override
  public boolean hasFreeEntry() {
    return newFiles < MOST_NEW_FILES;
  }

  @Override
  public void delete(FileName name) {
    remove(place(name));
    newFiles--;
  }

  @Override
  public void rename(FileName from, FileName to) {
    File file = place(from);
    inputs.refuseChange(file);
    try {
      Files.move(file.toPath(), place(to).toPath());
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot rename: " + SystemError.reason(e));
    }
  }

  @Override
  public void clear() {
    for (File file : visibleFiles(null)) {
      if (!inputs.contains(file)) {
        remove(file);
      }
    }
    newFiles = 0;
  }

  private void remove(File file) {
    inputs.refuseChange(file);
    if (!file.canWrite()) {
      throw new BadInputException(file + ": cannot delete: the file is read-only");
    }
    try {
      Files.delete(file.toPath());
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot delete: " + SystemError.reason(e));
    }
  }

  /** The file that has this name, or the free place for one. */
  private File place(FileName name) {
    File file = existing(name);
    if (file == null) {
      file = new File(folder, name.hostName());
      if (Files.exists(file.toPath(), LinkOption.NOFOLLOW_LINKS)) {
        throw new BadInputException(file + ": it is not an ordinary file, so it is out of reach");
      }
    }
    return file;
  }

  /** Of names that differ only in case, the one in lower case. */
  private @Nullable File existing(FileName name) {
    File usual = new File(folder, name.hostName());
    if (isOrdinary(usual)) {
      return usual;
    }
    List<File> others = visibleFiles(name);
    return others.isEmpty() ? null : others.get(0);
  }

  private List<File> visibleFiles(@Nullable FileName wanted) {
    String[] names = folder.list();
    if (names == null) {
      if (folder.exists()) {
        throw new BadInputException(name() + ": cannot read the folder");
      }
      return List.of();
    }
    Arrays.sort(names);
    List<File> files = new ArrayList<>();
    for (String name : names) {
      boolean fits = wanted == null ? isTapeName(name) : name.equalsIgnoreCase(wanted.hostName());
      if (fits && isOrdinary(new File(folder, name))) {
        files.add(new File(folder, name));
      }
    }
    return files;
  }

  private static boolean isTapeName(String name) {
    try {
      return FileName.parse(name).hostName().equalsIgnoreCase(name);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean isOrdinary(File file) {
    return file.isFile() && !Files.isSymbolicLink(file.toPath());
  }
}
