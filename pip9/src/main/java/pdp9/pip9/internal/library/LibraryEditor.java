package pdp9.pip9.internal.library;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.InputFile;
import pdp9.common.file.TapePath;
import pdp9.common.file.TapeUpdate;
import pdp9.common.internal.job.JobFiles;
import pdp9.common.internal.job.Messages;
import pdp9.common.object.Unit;
import pdp9.pip9.Library;
import pdp9.pip9.NamedFile;
import pdp9.pip9.SearchOrder;
import pdp9.pip9.internal.transfer.Transfer;

/** Makes and changes libraries, and warns of what a change makes worse. */
public final class LibraryEditor {
  private final JobFiles files;
  private final Messages messages;
  private final boolean sort;

  /** With {@code sort}, each unit is put before those that it needs. */
  public LibraryEditor(JobFiles files, Messages messages, boolean sort) {
    this.files = files;
    this.messages = messages;
    this.sort = sort;
  }

  public void create(String name, List<Unit> units, Transfer transfer) {
    Library library = finished(new Library(name, List.of()), new Library(name, units));
    transfer.write(List.of(new NamedFile(name, library.content())), name);
  }

  /** A library on a tape is read and written under one lock, so that no other change is lost. */
  public void change(String name, LibraryChange change) {
    TapePath path = TapePath.parse(name);
    if (path == null) {
      // Not through the job's files, which would protect the library from being replaced.
      Library old = new Library(name, UnitReader.unitsOf(InputFile.read(name)));
      files.write(name, finished(old, change.applyTo(old)).content().onHost(Faults.strict()));
      return;
    }
    try (TapeUpdate update = files.update(path.image())) {
      Dectape tape = update.tape();
      Entry entry = tape.only(path.name());
      Library old = new Library(name, UnitReader.unitsOf(tape, entry));
      Library library = finished(old, change.applyTo(old));
      tape.replace(entry.name(), library.content().onTape(Faults.strict()));
      update.commit();
    }
  }

  private Library finished(Library old, Library changed) {
    Library library = sort ? new SearchOrder(changed).sorted() : changed;
    Set<String> known = new HashSet<>();
    for (Diagnostic warning : warnings(old)) {
      known.add(warning.message());
    }
    for (Diagnostic warning : warnings(library)) {
      if (known.add(warning.message())) {
        messages.report(warning);
      }
    }
    messages.report(new SearchOrder(library).losses(new SearchOrder(old)));
    return library;
  }

  private static List<Diagnostic> warnings(Library library) {
    SearchOrder order = new SearchOrder(library);
    List<Diagnostic> warnings = new ArrayList<>(order.warnings());
    warnings.addAll(order.duplicates());
    return warnings;
  }
}
