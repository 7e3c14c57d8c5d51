package pdp9.pip9.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.InputFile;
import pdp9.common.file.Volumes;
import pdp9.common.tape.AsciiRecords;
import pdp9.common.volume.UserDirectory;
import pdp9.common.volume.Volume;
import pdp9.common.volume.VolumeEntry;

/** Random commands on a small disk, each checked against a map of what it should hold. */
class DiskModelTest extends Workbench {
  private static final List<String> DIRECTORIES = List.of("SCR", "A", "B2");
  private static final int COMMANDS = 120;

  private final Set<String> directories = new TreeSet<>(Set.of("SCR"));
  private final Map<String, String> files = new TreeMap<>();
  private Random random;
  private int timesFull;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void theDiskHoldsWhatTheModelDoes(long seed) throws IOException {
    random = new Random(seed);
    ok("new", "--platters", "1", "~d");
    for (int step = 0; step < COMMANDS; step++) {
      switch (random.nextInt(10)) {
        case 0 -> makeDirectory();
        case 1 -> removeDirectory();
        case 2 -> delete();
        case 3, 4 -> rename();
        case 5 -> copyMany();
        default -> copy(step);
      }
      compare("seed " + seed + ", step " + step);
    }
    assertTrue(timesFull > 0, "the disk was never full");
    for (String directory : directories) {
      run("", "delete", "~d:" + directory + "/*");
      ok("delete", "~d:" + directory + "/");
    }
    // All but block 0, the master directory and the allocation table.
    assertEquals(1021, Volumes.open(folder + "/d").freeBlocks());
  }

  private void makeDirectory() throws IOException {
    String name = directory();
    expect(directories.add(name), "", "mkdir", "~d:" + name);
  }

  private void removeDirectory() throws IOException {
    String name = directory();
    boolean empty = files.keySet().stream().noneMatch(path -> path.startsWith(name + "/"));
    expect(empty && directories.remove(name), "", "delete", "~d:" + name + "/");
  }

  private void delete() throws IOException {
    if (random.nextBoolean()) {
      String path = likelyPath();
      expect(files.remove(path) != null, "", "delete", "~d:" + path);
    } else {
      String start = directory() + "/F" + (1 + random.nextInt(3));
      boolean any = files.keySet().removeIf(path -> path.startsWith(start));
      expect(any, "", "delete", "~d:" + start + "*");
    }
  }

  private void rename() throws IOException {
    String from = likelyPath();
    String to = random.nextBoolean() ? path() : likelyPath();
    boolean works = files.containsKey(from) && hasDirectory(to);
    if (expect(works, "", "rename", "--force", "~d:" + from, to)) {
      files.put(to, files.remove(from));
    }
  }

  private void copy(int step) throws IOException {
    String path = random.nextBoolean() ? path() : likelyPath();
    int lines = random.nextInt(3) == 0 ? random.nextInt(9000) : random.nextInt(70);
    String text = ("STEP " + step + " ".repeat(random.nextInt(40)) + ".\n").repeat(lines + 1);
    boolean force = random.nextBoolean();
    boolean works = hasDirectory(path) && (force || !files.containsKey(path));
    if (expect(works, text, "copy", force ? "--force" : "--shorten", "-", "~d:" + path)) {
      files.put(path, text);
    }
  }

  /** Enough at once to make a directory take a second block. */
  private void copyMany() throws IOException {
    String directory = directory();
    List<String> call = new ArrayList<>(List.of("copy", "--force"));
    Map<String, String> added = new TreeMap<>();
    for (int number = random.nextInt(20); number < 36; number++) {
      write("f" + number + ".src", "MANY " + number + "\n");
      call.add("~f" + number + ".src");
      added.put(directory + "/F" + number + ".SRC", "MANY " + number + "\n");
    }
    call.add("~d:" + directory + "/");
    if (expect(directories.contains(directory), "", call.toArray(String[]::new))) {
      files.putAll(added);
    }
  }

  /** Returns whether the command was carried out. One that is not must leave every byte alone. */
  private boolean expect(boolean works, String input, String... call) throws IOException {
    byte[] before = bytes("d");
    Outcome outcome = run(input, call);
    boolean full = outcome.err().contains("the disk is full");
    if (full) {
      timesFull++;
      // A line takes at most four words more than its text, and a block wastes at most one line.
      long most = 40 + (input.length() * 2L / 5 + 4 * input.lines().count()) / 200;
      assertTrue(Volumes.open(folder + "/d").freeBlocks() < most, outcome.err());
    }
    assertEquals(works && !full ? 0 : 1, outcome.status(), List.of(call) + outcome.err());
    if (outcome.status() != 0) {
      assertArrayEquals(before, bytes("d"));
    }
    return outcome.status() == 0;
  }

  private void compare(String when) throws IOException {
    Volume disk = InputFile.of("d", bytes("d")).volume();
    assertEquals(List.of(), disk.verify(), when);
    assertEquals(
        List.copyOf(directories),
        disk.directories().stream().map(UserDirectory::name).sorted().toList(),
        when);
    Map<String, String> found = new TreeMap<>();
    for (VolumeEntry entry : disk.files()) {
      String text = AsciiRecords.text(disk.read(entry, Faults.strict()).records());
      found.put(entry.path().toString(), text);
    }
    assertEquals(files.keySet(), found.keySet(), when);
    assertTrue(files.equals(found), when);
  }

  private boolean hasDirectory(String path) {
    return directories.contains(path.substring(0, path.indexOf('/')));
  }

  private String directory() {
    return DIRECTORIES.get(random.nextInt(DIRECTORIES.size()));
  }

  private String path() {
    return directory() + "/F" + random.nextInt(60) + ".SRC";
  }

  private String likelyPath() {
    return files.isEmpty() || random.nextInt(6) == 0
        ? path()
        : List.copyOf(files.keySet()).get(random.nextInt(files.size()));
  }
}
