package dev.httpfiles.internal.model;

import dev.httpfiles.internal.syntax.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a request sends after its headers. */
public sealed interface Body {
  Span span();

  /**
   * Pieces sent one after another: text in the request's charset, bytes as they are. The type
   * applies when no header gives one.
   */
  record Content(List<Expression> pieces, @Nullable String impliedType, Span span)
      implements Body {}

  /** Fields that are percent-encoded when sent. */
  record Form(List<Field> fields, Span span) implements Body {}

  record Multipart(List<Part> parts, Span span) implements Body {}

  /**
   * A part is a file when its content is a {@link Expression.FileContent}; the file then gives the
   * defaults for name and type.
   */
  record Part(
      Template name,
      Expression content,
      @Nullable Template fileName,
      @Nullable Template contentType,
      Span span) {}

  /** The variables are JSON text. */
  record GraphQl(
      Template query, @Nullable Template variables, @Nullable String operation, Span span)
      implements Body {}

  /** What a WebSocket request sends. */
  record Messages(List<Message> messages, Span span) implements Body {}

  /**
   * A message that is sent once {@code waitFor} more messages have come from the server. With no
   * content, it only waits.
   */
  record Message(int waitFor, @Nullable Expression content) {}
}
