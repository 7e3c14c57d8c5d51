package pdp9.common.file;

import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import pdp9.common.dectape.Dectape;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.output.SafeOutput;
import pdp9.common.output.SystemError;

/**
 * One change to an image file. Opening waits for any other writer; {@link #commit} replaces the
 * image whole; closing without that leaves it untouched. The system drops the lock when its process
 * dies, but also when the process closes the image by another way, so read other inputs first.
 */
public final class TapeUpdate implements AutoCloseable {
  /** The system's locks are the whole process's, so its threads take turns here. */
  private static final ReentrantLock TURN = new ReentrantLock();

  /** Windows cannot replace a file that is open, so there the lock is on a file beside it. */
  private static final boolean LOCK_BESIDE = File.separatorChar == '\\';

  private final InputFile image;
  private final FileChannel lock;
  private @Nullable Dectape tape;

  private TapeUpdate(InputFile image, FileChannel lock) {
    this.image = image;
    this.lock = lock;
  }

  /** Locks and reads the image. A thread may have one update open at a time. */
  public static TapeUpdate open(String name) {
    TURN.lock();
    TapeUpdate update = null;
    try {
      while (update == null) {
        update = tryOpen(name);
      }
      return update;
    } catch (IOException e) {
      throw new BadInputException(name + ": cannot write: " + SystemError.reason(e));
    } finally {
      if (update == null) {
        TURN.unlock();
      }
    }
  }

  /** Null if the writer before replaced the file, so that the lock is on the old one. */
  private static @Nullable TapeUpdate tryOpen(String name) throws IOException {
    Path path = Path.of(name);
    BasicFileAttributes before = Files.readAttributes(path, BasicFileAttributes.class);
    if (!before.isRegularFile()) {
      throw new BadInputException(name + ": cannot write: a tape image must be an ordinary file");
    }
    FileChannel channel =
        LOCK_BESIDE
            ? FileChannel.open(
                Path.of(path.toRealPath() + ".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)
            : FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
    TapeUpdate update = null;
    try {
      channel.lock();
      BasicFileAttributes after = Files.readAttributes(path, BasicFileAttributes.class);
      if (Objects.equals(before.fileKey(), after.fileKey())
          && before.lastModifiedTime().equals(after.lastModifiedTime())) {
        InputFile image =
            LOCK_BESIDE
                ? InputFile.read(name)
                : InputFile.read(name, Channels.newInputStream(channel));
        update = new TapeUpdate(image, channel);
      }
      return update;
    } finally {
      if (update == null) {
        channel.close();
      }
    }
  }

  /** The tape as it is now, to be changed. */
  public Dectape tape() {
    if (tape == null) {
      tape = image.dectape();
    }
    return tape;
  }

  /** Writes the changed tape. Call it once, and then close. */
  public void commit() {
    commit(tape());
  }

  /** Writes another tape in the file's place, whatever the file held. */
  public void commit(Dectape replacement) {
    SafeOutput.writeDurably(image.name(), replacement.toBytes());
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new BadInputException(image.name() + ": cannot unlock: " + SystemError.reason(e));
    } finally {
      TURN.unlock();
    }
  }
}
