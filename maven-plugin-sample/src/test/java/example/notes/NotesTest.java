package example.notes;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;

class NotesTest {
  @Test
  void theIdOfARemovedNoteIsNotUsedAgain() {
    Notes notes = new Notes();
    long first = notes.add("first").id();
    notes.remove(first);
    assertNotEquals(first, notes.add("second").id());
  }
}
