package io.quasigrid.site.pack.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;

/**
 * Writes a file to disk and then sends it. A failure is thus an error and never half a file, and a slow client holds
 * nothing but the file. Files are written one at a time, which bounds the memory and processor that they take.
 */
@Singleton
final class Downloads {
    private static final int MAX_DOWNLOADS = 8;
    private static final int MAX_NAME = 60;

    private final ConcurrencyLimiter writing =
            ConcurrencyLimiter.withQueue(1, MAX_DOWNLOADS - 1, Message.of("pack.file.busy"));

    private final CurrentVertxRequest current;

    Downloads(CurrentVertxRequest current) {
        this.current = current;
    }

    /** The entity is a path, which the event loop sends. A stream would hold a worker thread for the whole download. */
    Response send(String title, String extension, String mediaType, Content content) {
        Path file = writing.run(() -> write(extension, content));
        RoutingContext request = current.getCurrent();
        Runnable delete = () -> request.vertx().fileSystem().delete(file.toString());
        request.addEndHandler(sentOrAbandoned -> delete.run());
        if (request.response().closed()) {
            delete.run();
            return Response.noContent().build();
        }
        return Response.ok(file, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition(title, extension))
                .build();
    }

    private static Path write(String extension, Content content) {
        try {
            Path file = Files.createTempFile("quasigrid-", "." + extension);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                content.writeTo(out);
            } catch (IOException | RuntimeException | Error failure) {
                Files.delete(file);
                throw failure;
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** RFC 6266: the name in UTF-8, and in ASCII for older clients. */
    static String disposition(String title, String extension) {
        String safe = title.replaceAll("[\\\\/:*?\"<>|%\\p{C}\\s]+", " ").replaceAll("^[. ]+", "");
        int length = Math.min(MAX_NAME, safe.codePointCount(0, safe.length()));
        String name = safe.substring(0, safe.offsetByCodePoints(0, length)).strip();
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return "attachment; filename=\"" + orDefault(plain) + "." + extension + "\"; filename*=UTF-8''"
                + URLEncoder.encode(orDefault(name), UTF_8).replace("+", "%20") + "." + extension;
    }

    private static String orDefault(String name) {
        return name.isEmpty() ? "pack" : name;
    }

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
