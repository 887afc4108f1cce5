package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/** Decodes bytes as text, and replaces the typographic characters that word processors put in. */
final class TextDecoder {
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    /** Cells are ASCII in every legacy code page, so the choice affects only dashes, quotes and titles. */
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private static final char DOS_END_OF_FILE = 0x1A;
    private static final int SAMPLE_BYTES = 512;

    private TextDecoder() {}

    static String decode(byte[] bytes) {
        try {
            return new String(bytes, charsetOf(new ByteArrayInputStream(bytes), bytes.length));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static Charset charsetOf(InputStream input, long length) throws IOException {
        byte[] start = input.readNBytes(SAMPLE_BYTES);
        if (isZip(start)) {
            throw FormatException.of(Message.of("format.file.zip"));
        }
        Misfits.refuseBinary(start);
        Charset charset = unicodeFormOf(start, length % 2 == 0);
        boolean legacy = charset.equals(StandardCharsets.UTF_8)
                && !startsWith(start, 0xEF, 0xBB, 0xBF)
                && !isUtf8(new SequenceInputStream(new ByteArrayInputStream(start), input));
        return legacy ? LEGACY : charset;
    }

    static boolean isZip(byte[] bytes) {
        return startsWith(bytes, 'P', 'K', 3, 4);
    }

    private static boolean isUtf8(InputStream input) throws IOException {
        try {
            new InputStreamReader(input, StandardCharsets.UTF_8.newDecoder()).transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }

    /** Gives every line a plain line feed, and every kind of space, dash, quote and digit its ASCII form. */
    static String tidy(String text) {
        if (text.indexOf(0) >= 0) {
            throw FormatException.of(Message.of("format.file.binary"));
        }
        StringBuilder tidy = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char next = text.charAt(index);
            if (next == '\r') {
                // Text written twice through a Windows runtime ends its lines with two returns and a feed.
                if (!text.startsWith("\n", index + 1) && !text.startsWith("\r\n", index + 1)) {
                    tidy.append('\n');
                }
            } else if (next >= 0x80) {
                appendPlain(tidy, next);
            } else if (next != DOS_END_OF_FILE) {
                tidy.append(next);
            }
        }
        return tidy.toString();
    }

    private static void appendPlain(StringBuilder tidy, char fancy) {
        int type = Character.getType(fancy);
        if (type == Character.SPACE_SEPARATOR) {
            tidy.append(' ');
        } else if (type == Character.LINE_SEPARATOR || type == Character.PARAGRAPH_SEPARATOR || fancy == 0x85) {
            tidy.append('\n');
        } else if (type == Character.DASH_PUNCTUATION || fancy == '−') {
            tidy.append('-');
        } else if (type == Character.INITIAL_QUOTE_PUNCTUATION || type == Character.FINAL_QUOTE_PUNCTUATION) {
            tidy.append('"');
        } else if (fancy == '·' || fancy == '⋅') {
            tidy.append('.');
        } else if ("│┃║".indexOf(fancy) >= 0) {
            tidy.append('|');
        } else if (Character.UnicodeBlock.BOX_DRAWING.equals(Character.UnicodeBlock.of(fancy))) {
            tidy.append('+');
        } else if (fancy == '…' || (fancy >= '！' && fancy <= '～')) {
            tidy.append(Normalizer.normalize(String.valueOf(fancy), Normalizer.Form.NFKC));
        } else if (type != Character.FORMAT) {
            tidy.append(fancy);
        }
    }

    private static Charset unicodeFormOf(byte[] bytes, boolean evenLength) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return UTF_32LE;
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return UTF_32BE;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || (evenLength && isMostlyNul(bytes, 1))) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (evenLength && isMostlyNul(bytes, 0))) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** UTF-16 without a mark shows as a NUL in every other byte. */
    private static boolean isMostlyNul(byte[] bytes, int parity) {
        int nuls = 0;
        for (int index = parity; index < bytes.length; index += 2) {
            nuls += bytes[index] == 0 ? 1 : 0;
        }
        return nuls * 4 > bytes.length;
    }

    static boolean startsWith(byte[] bytes, int... prefix) {
        for (int index = 0; index < prefix.length; index++) {
            if (index == bytes.length || bytes[index] != (byte) prefix[index]) {
                return false;
            }
        }
        return true;
    }
}
