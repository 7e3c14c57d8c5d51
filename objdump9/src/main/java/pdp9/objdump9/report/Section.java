package pdp9.objdump9.report;

/** The parts of a report that can be asked for one by one. What the file is is always shown. */
public enum Section {
  /** Each program's size, start address and slots; a DECtape's files. */
  HEADER,
  SYMBOLS,
  /** Records and blocks, with their checksums; a DECtape's block map. */
  RECORDS,
  ITEMS,
  /** The disassembly; the text of a text file; the words of data records. */
  CONTENTS
}
