package io.quasigrid.platform.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.impl.MimeMapping;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** A static file in memory, plain and gzipped. Scripts and styles lose their comment lines and indentation. */
record Asset(String mediaType, Buffer plain, Buffer gzipped) {
    /**
     * Matches indentation, and comments that fill their lines. Both can be found without parsing the code, because ESLint
     * allows no string with such a line.
     */
    private static final Pattern UNNEEDED =
            Pattern.compile("(?m)^[ \\t]*(?:/\\*(?>(?s:.*?)\\*/)[ \\t]*|//.*)\\n|^[ \\t]+");

    static Asset of(String name, byte[] content) throws IOException {
        if (name.endsWith(".js") || name.endsWith(".css")) {
            // Comments and types are for developers; a phone should not have to download them.
            content =
                    UNNEEDED.matcher(new String(content, UTF_8)).replaceAll("").getBytes(UTF_8);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(content);
        }
        return new Asset(mediaTypeOf(name), Buffer.buffer(content), Buffer.buffer(packed.toByteArray()));
    }

    private static String mediaTypeOf(String name) {
        String type = MimeMapping.getMimeTypeForFilename(name);
        if (type == null) {
            return "application/octet-stream";
        }
        return type.startsWith("text/") ? type + ";charset=UTF-8" : type;
    }
}
