package io.quasigrid.site.pack.files;

import io.quasigrid.engine.format.SquareReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.BoundedReader;

/** The text of an uploaded file, without a byte-order mark or Markdown fence. It is streamed, never held whole. */
final class UploadedText {
    private static final int HEAD_CHARACTERS = 1 << 16;
    private static final int TAIL_CHARACTERS = 1 << 10;

    /** A byte-order mark and a Markdown fence. */
    private static final Pattern OPENING = Pattern.compile("\\A\\x{FEFF}*+(?:```\\w*+)?");

    /** A Markdown fence, or the end-of-file mark of DOS. */
    private static final Pattern CLOSING = Pattern.compile("(?:```\\s*+|\\x1A)\\z");

    private final IOSupplier<InputStream> bytes;
    private final Charset charset;
    private final String head;
    private final int start;
    private final int length;

    /** @throws io.quasigrid.engine.format.FormatException if the file is not text */
    UploadedText(IOSupplier<InputStream> bytes, long size) throws IOException {
        this.bytes = bytes;
        try (InputStream input = bytes.get()) {
            charset = SquareReader.charsetOf(input, size);
        }
        try (Reader text = decoded()) {
            char[] buffer = new char[(int) Math.min(size + 1, HEAD_CHARACTERS)];
            int end = IOUtils.read(text, buffer);
            String first = new String(buffer, 0, end);
            String tail = first;
            for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
                end += read;
                tail = tail.substring(Math.max(0, tail.length() - TAIL_CHARACTERS)) + new String(buffer, 0, read);
            }
            head = OPENING.matcher(first).replaceFirst("");
            start = first.length() - head.length();
            Matcher closing = CLOSING.matcher(tail);
            length = Math.max(0, end - start - (closing.find() ? closing.group().length() : 0));
        }
    }

    /** Enough of the beginning to tell the format. */
    String head() {
        return head;
    }

    /** If false, the file's encoding is only a guess. */
    boolean isUnicode() {
        return charset.name().startsWith("UTF-");
    }

    Reader open() throws IOException {
        Reader text = decoded();
        IOUtils.skipFully(text, start);
        return new BoundedReader(new BufferedReader(text), length);
    }

    private Reader decoded() throws IOException {
        return new InputStreamReader(bytes.get(), charset);
    }
}
