package org.workerpolicing.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.ensemble.Batch;
import org.workerpolicing.model.BadInputException;

/**
 * The file that finished work is appended to as a run goes: a claim, then a line for each batch.
 * All other results are made from it. While it is open it is locked, and the system frees the lock
 * however the process ends.
 */
final class Journal implements Closeable {
  static final String FILE = "journal.txt";

  /** A batch survives the process at once, and a power cut after at most this long. */
  private static final long SYNC_EVERY = Duration.ofSeconds(5).toNanos();

  private final Path folder;

  /** One descriptor does all the work: closing a second one would drop the lock. */
  private final RandomAccessFile file;

  private final Ledger ledger = new Ledger();
  private @Nullable Claim claim;
  private long end;
  private int damagedLines;
  private long synced = System.nanoTime();

  private Journal(Path folder, boolean toWrite) throws IOException {
    this.folder = folder;
    file = new RandomAccessFile(folder.resolve(FILE).toFile(), toWrite ? "rw" : "r");
  }

  /** Locks and reads a journal, and changes nothing in it. One to write is created if need be. */
  static Journal open(Path folder, boolean toWrite) throws IOException {
    Journal journal = new Journal(folder, toWrite);
    try {
      journal.lock(!toWrite);
      journal.scan();
      return journal;
    } catch (IOException | RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  private void lock(boolean shared) throws IOException {
    boolean locked;
    try {
      // A byte far past the end, so that others can still read the file on Windows.
      locked = file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, shared) != null;
    } catch (OverlappingFileLockException heldByThisProgram) {
      locked = false;
    }
    if (!locked) {
      throw new BadInputException(
          folder + " is in use by another run; wait for it to end, or use another folder");
    }
  }

  private void scan() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    for (int size = file.read(buffer); size > 0; size = file.read(buffer)) {
      int from = 0;
      for (int i = 0; i < size; i++) {
        if (buffer[i] == '\n') {
          line.write(buffer, from, i + 1 - from);
          take(line.toString(ISO_8859_1));
          line.reset();
          from = i + 1;
        }
      }
      line.write(buffer, from, size - from);
    }
  }

  private void take(String line) {
    String text = CheckedLine.text(line);
    if (end == 0) {
      if (text == null) {
        throw new BadInputException(
            "the first line of "
                + folder.resolve(FILE)
                + " is damaged or not a journal's; use another folder");
      }
      claim = Claim.parse(text, folder);
    } else if (text == null) {
      damagedLines++;
    } else {
      ledger.add(new Ledger.Entry(BatchText.unit(text), end, line.length()));
    }
    end += line.length();
  }

  /** Null if no run has claimed the folder. */
  @Nullable Claim claim() {
    return claim;
  }

  Ledger ledger() {
    return ledger;
  }

  /** Whole lines that fail their checksum. Their replicates count as not done. */
  int damagedLines() {
    return damagedLines;
  }

  /** Drops a torn last line, and writes the claim if there is none. */
  void begin(Claim wanted) throws IOException {
    if (file.length() > end) {
      file.setLength(end);
    }
    if (claim == null) {
      append(wanted.text());
      claim = wanted;
    }
  }

  void add(Batch batch) throws IOException {
    long offset = end;
    append(BatchText.write(batch));
    ledger.add(new Ledger.Entry(batch.unit(), offset, (int) (end - offset)));
    if (System.nanoTime() - synced > SYNC_EVERY) {
      sync();
    }
  }

  private void append(String text) throws IOException {
    byte[] line = CheckedLine.of(text);
    file.seek(end);
    file.write(line);
    end += line.length;
  }

  void sync() throws IOException {
    file.getFD().sync();
    synced = System.nanoTime();
  }

  Batch read(Ledger.Entry entry) throws IOException {
    byte[] line = new byte[entry.length()];
    file.seek(entry.offset());
    file.readFully(line);
    String text = CheckedLine.text(new String(line, ISO_8859_1));
    if (text == null) {
      throw new IOException(folder.resolve(FILE) + " changed while it was in use");
    }
    return BatchText.read(text);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
