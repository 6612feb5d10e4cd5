package example.notes;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The notes, kept in memory. */
final class Notes {
  record Note(long id, String text) {}

  private final Map<Long, Note> notes = new ConcurrentHashMap<>();
  private final AtomicLong lastId = new AtomicLong();

  Note add(String text) {
    Note note = new Note(lastId.incrementAndGet(), text.strip());
    notes.put(note.id(), note);
    return note;
  }

  Optional<Note> find(long id) {
    return Optional.ofNullable(notes.get(id));
  }

  boolean remove(long id) {
    return notes.remove(id) != null;
  }
}
