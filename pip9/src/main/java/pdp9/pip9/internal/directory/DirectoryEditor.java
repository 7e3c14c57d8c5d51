package pdp9.pip9.internal.directory;

import java.io.File;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.dectape.FileName;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.file.TapeUpdate;
import pdp9.common.internal.job.JobFiles;
import pdp9.common.output.SafeOutput;
import pdp9.common.text.Wildcard;
import pdp9.pip9.TapeNames;

/** Makes images, and changes their directories. Each change to an image is whole or not at all. */
public final class DirectoryEditor {
  private final JobFiles files;
  private final boolean force;

  /** With {@code force}, a change may drop what is in its way. */
  public DirectoryEditor(JobFiles files, boolean force) {
    this.files = files;
    this.force = force;
  }

  /** Makes an image with an empty directory. */
  public void create(String image, int blocks) {
    Dectape tape = Dectape.create(image, blocks);
    if (image.equals(JobFiles.STANDARD_STREAM) || !new File(image).isFile()) {
      files.write(image, tape.toBytes());
    } else if (!force) {
      throw new BadInputException(
          image + ": the file already exists", "--force replaces it, and all that it holds");
    } else {
      try (TapeUpdate update = files.update(image)) {
        update.commit(tape);
      }
    }
  }

  /** PIP's N: gives an image a new directory, or makes the image. */
  public void newDirectory(String image) {
    if (!new File(image).exists()) {
      SafeOutput.writeDurably(image, Dectape.create(image, Dectape.FORMATTED_BLOCKS).toBytes());
      return;
    }
    try (TapeUpdate update = files.update(image)) {
      clear(update.tape());
      update.commit();
    }
  }

  /** Gives a tape a new directory. The tape may be another system's, so any data needs force. */
  public void clear(Dectape tape) {
    if (!force && !isBlank(tape)) {
      boolean holdsFiles = !tape.files().isEmpty() || !tape.systemPrograms().isEmpty();
      throw new BadInputException(
          tape.name() + (holdsFiles ? ": the tape holds files" : ": the tape is not blank"),
          "--force gives it a new directory all the same");
    }
    tape.clear();
  }

  /** Whether each block is empty, or as on a new tape. */
  private static boolean isBlank(Dectape tape) {
    Dectape fresh = Dectape.create(tape.name(), Dectape.USED_BLOCKS);
    int[] empty = new int[Dectape.BLOCK_WORDS];
    for (int block = 0; block < tape.blocks(); block++) {
      int[] words = tape.readBlock(block, false);
      if (!Arrays.equals(words, empty)
          && (block >= fresh.blocks() || !Arrays.equals(words, fresh.readBlock(block, false)))) {
        return false;
      }
    }
    return true;
  }

  /** Removes the files that fit the patterns of each image. */
  public void delete(Map<String, List<String>> patterns) {
    if (patterns.size() > 1) {
      // A trial on a copy of each, so that a refusal on the last tape leaves the first alone.
      for (Map.Entry<String, List<String>> tape : patterns.entrySet()) {
        remove(files.read(tape.getKey()).dectape(), tape.getValue());
      }
    }
    for (Map.Entry<String, List<String>> tape : patterns.entrySet()) {
      try (TapeUpdate update = files.update(tape.getKey())) {
        remove(update.tape(), tape.getValue());
        update.commit();
      }
    }
  }

  private static void remove(Dectape tape, List<String> patterns) {
    Map<Integer, Entry> doomed = new LinkedHashMap<>();
    for (String pattern : patterns) {
      for (Entry entry : tape.select(pattern)) {
        doomed.put(entry.slot(), entry);
      }
    }
    for (Entry entry : doomed.values()) {
      tape.delete(entry);
    }
  }

  /** Gives the files that fit each pattern the name in the same place of {@code wanted}. */
  public void rename(String image, List<String> patterns, List<String> wanted) {
    try (TapeUpdate update = files.update(image)) {
      Dectape tape = update.tape();
      Set<FileName> given = new HashSet<>();
      for (int index = 0; index < patterns.size(); index++) {
        String pattern = patterns.get(index);
        // Of two files with one name, renaming the first is the way to tell them apart.
        List<Entry> entries =
            Wildcard.isPattern(pattern) ? tape.select(pattern) : List.of(tape.only(pattern));
        for (Entry entry : entries) {
          FileName name = TapeNames.choose(entry.name().hostName(), wanted.get(index), false);
          if (!given.add(name)) {
            throw new BadInputException(tape.path(name) + ": two files would have this name");
          }
          makeWay(tape, entry, name);
          tape.rename(entry, name);
        }
      }
      update.commit();
    }
  }

  private void makeWay(Dectape tape, Entry entry, FileName name) {
    Entry other = tape.find(name);
    if (other != null && !name.equals(entry.name())) {
      if (!force) {
        throw new BadInputException(
            tape.path(name) + ": the file already exists", "--force replaces it");
      }
      tape.delete(other);
    }
  }
}
