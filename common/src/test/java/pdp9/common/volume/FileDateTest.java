package pdp9.common.volume;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import pdp9.common.diagnostic.BadInputException;

class FileDateTest {
  private static final long NOW = 1_000_000_000;

  /** DOS-15's PIP lists an entry with this word as 13-FEB-73. */
  @Test
  void aWordHoldsTheMonthTheDayAndTheYearsSince1970() {
    assertEquals(FileDate.parse("1973-02-13"), FileDate.ofWord(021503));
    assertEquals(021503, FileDate.parse("1973-02-13").toWord());
    assertNull(FileDate.ofWord(0));
  }

  @Test
  void sourceDateEpochComesBeforeTheClock() {
    assertEquals("1973-02-13", FileDate.current("98495999", NOW).toString());
    assertEquals("2001-09-09", FileDate.current(null, NOW).toString());
    assertThrows(BadInputException.class, () -> FileDate.current("yesterday", NOW));
    assertThrows(BadInputException.class, () -> FileDate.current("-1", NOW));
  }

  @Test
  void aClockPastTheLastYearGivesTheLastDay() {
    assertEquals("2033-12-31", FileDate.current("", 3 * NOW).toString());
  }
}
