package pdp9.common.output;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pdp9.common.diagnostic.BadInputException;

/**
 * Output files that appear whole or not at all. Each is written under a temporary name beside its
 * place, and only when all are written does {@link #commit} rename them. Closing removes the rest.
 */
public final class SafeOutput implements AutoCloseable {
  private record Staged(String name, File temporary, File target) {}

  private final Set<String> inputs = new HashSet<>();
  private final Set<String> targets = new HashSet<>();
  private final List<Staged> staged = new ArrayList<>();

  /** Replaces one file, and waits until the disk has it: for a tape image, which has no source. */
  public static void writeDurably(String name, byte[] bytes) {
    try (SafeOutput output = new SafeOutput()) {
      output.stage(name, bytes, true);
      output.commit();
    }
  }

  /** Refuses from now on to replace {@code input}, by whatever name. Null is no file. */
  public void protect(@Nullable File input) {
    if (input != null) {
      inputs.add(resolved(input).getPath());
    }
  }

  /** Makes a folder for output, with its parents. */
  public static void createFolder(String name) {
    if (!new File(name).isDirectory()) {
      try {
        Files.createDirectories(Path.of(name));
      } catch (IOException e) {
        throw new BadInputException(name + ": cannot make the folder: " + SystemError.reason(e));
      }
    }
  }

  /** Writes the file under its temporary name. A device or a pipe is written at once. */
  public void stage(String name, byte[] bytes) {
    stage(name, bytes, false);
  }

  private void stage(String name, byte[] bytes, boolean sync) {
    File given = new File(name);
    boolean exists = given.exists();
    try {
      if (exists && (!given.isFile() || isOpenStream(name))) {
        try (FileOutputStream out = new FileOutputStream(given, true)) {
          out.write(bytes);
        }
        return;
      }
      File target = resolved(given);
      refuseClash(name, target, exists);
      File temporary = createTemporary(target);
      staged.add(new Staged(name, temporary, target));
      if (exists) {
        copyPermissions(target.toPath(), temporary.toPath());
      }
      try (FileOutputStream out = new FileOutputStream(temporary)) {
        out.write(bytes);
        if (sync) {
          out.getFD().sync();
        }
      }
    } catch (IOException e) {
      throw cannotWrite(name, e);
    }
  }

  /** These names lead to whatever file the shell opened, which must be added to, not replaced. */
  private static boolean isOpenStream(String name) {
    return name.startsWith("/dev/std") || name.startsWith("/dev/fd/");
  }

  private void refuseClash(String name, File target, boolean exists) {
    if (inputs.contains(target.getPath())) {
      throw new BadInputException(
          name + ": the output would overwrite an input", "choose another name for the output");
    }
    if (!targets.add(target.getPath())) {
      throw new BadInputException(name + ": two outputs would have this name");
    }
    if (exists && !target.canWrite()) {
      throw new BadInputException(name + ": cannot write: the file is read-only");
    }
  }

  /** Puts every staged file in its place. */
  public void commit() {
    for (Staged file : staged) {
      // renameTo is the quicker to start; it does not replace a file on Windows, or say why not.
      if (!file.temporary().renameTo(file.target())) {
        try {
          Files.move(
              file.temporary().toPath(), file.target().toPath(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
          throw cannotWrite(file.name(), e);
        }
      }
    }
    staged.clear();
  }

  @Override
  public void close() {
    for (Staged file : staged) {
      file.temporary().delete();
    }
    staged.clear();
  }

  private static File createTemporary(File target) throws IOException {
    while (true) {
      File temporary =
          new File(
              target.getParentFile(), ".pdp9-" + Long.toString(System.nanoTime(), 36) + ".tmp");
      if (temporary.createNewFile()) {
        return temporary;
      }
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (old != null
        && !old.readAttributes().permissions().equals(Files.getPosixFilePermissions(to))) {
      Files.setPosixFilePermissions(to, old.readAttributes().permissions());
    }
  }

  /** One name for all the ways of naming a file. Writing to it leaves a symbolic link in place. */
  public static File resolved(File file) {
    try {
      return file.getCanonicalFile();
    } catch (IOException e) {
      return file.getAbsoluteFile();
    }
  }

  private static BadInputException cannotWrite(String name, IOException e) {
    return new BadInputException(name + ": cannot write: " + SystemError.reason(e));
  }
}
