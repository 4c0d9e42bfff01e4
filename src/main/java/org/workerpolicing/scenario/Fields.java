package org.workerpolicing.scenario;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.model.BadInputException;
import org.workerpolicing.model.Limit;

/** Reads single values from a draft. Each method notes a mistake and returns null if it cannot. */
final class Fields {
  private final Draft draft;
  private final Mistakes mistakes;

  Fields(Draft draft, Mistakes mistakes) {
    this.draft = draft;
    this.mistakes = mistakes;
  }

  /** Notes a key that has no default and is not given. */
  void require(Key key, String example) {
    if (!draft.has(key) && !mistakes.isSpoiled(key)) {
      mistakes.add(
          key.path(),
          Origin.NOWHERE,
          "missing; add a line such as %s = %s under [%s]"
              .formatted(key.lastName(), example, key.section()));
    }
  }

  <T> @Nullable T read(Key key, Function<String, T> reader) {
    Node.Text text = draft.text(key);
    return text == null ? null : read(Address.of(key), text, reader);
  }

  <T> @Nullable T read(Address address, Node.Text text, Function<String, T> reader) {
    return mistakes.attempt(address.toString(), text.origin(), () -> reader.apply(text.text()));
  }

  @Nullable Double number(Key key, Limit limit) {
    return read(key, text -> number(text, limit));
  }

  @Nullable Long whole(Key key, Limit limit) {
    return read(key, text -> whole(text, limit));
  }

  /** The choice whose name is the word given. */
  <T> @Nullable T choice(Key key, List<T> choices) {
    return read(key, text -> choices.get(key.words().indexOf(word(key, text, ""))));
  }

  static double number(String text, Limit limit) {
    double value = NumberText.number(text);
    limit.check(value);
    return value;
  }

  static long whole(String text, Limit limit) {
    BigInteger value = NumberText.whole(text);
    limit.check(value.doubleValue());
    return value.longValue();
  }

  /** Whether the text is meant as a word rather than a number. */
  static boolean isWord(Key key, String text) {
    return key.word(text).isPresent() || Typing.plain(text).matches("\\p{L}.*");
  }

  static String word(Key key, String text, String otherwise) {
    return key.word(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s is not known here; use \"%s\"%s"
                        .formatted(
                            Typing.quoted(text), String.join("\" or \"", key.words()), otherwise)));
  }
}
