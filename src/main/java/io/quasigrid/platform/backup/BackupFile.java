package io.quasigrid.platform.backup;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quasigrid.platform.database.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;

/** A backup opened for reading. Opening verifies every checksum, before any database is touched. */
public final class BackupFile implements AutoCloseable {
    private static final int MAX_MANIFEST_BYTES = 1 << 20;

    private final ZipFile zip;
    private final Manifest manifest;

    private BackupFile(ZipFile zip) throws IOException {
        this.zip = zip;
        try {
            manifest = readManifest();
            for (Manifest.Table table : manifest.tables()) {
                try (InputStream rows = rowsOf(table)) {
                    if (!DigestUtils.sha256Hex(rows).equals(table.sha256())) {
                        throw new IOException("the table " + table.name() + " does not match its checksum");
                    }
                }
            }
        } catch (IOException | SetupException e) {
            zip.close();
            throw e;
        }
    }

    public static BackupFile open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new SetupException("There is no file " + file + ".");
        }
        try {
            return new BackupFile(new ZipFile(file.toFile()));
        } catch (IOException e) {
            throw new SetupException(file + " is not a whole Quasigrid backup: " + e.getMessage() + ".", e);
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    InputStream rowsOf(Manifest.Table table) throws IOException {
        return entry(Manifest.entryOf(table.name()));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private Manifest readManifest() throws IOException {
        ObjectMapper json = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
        try (InputStream text = entry(Manifest.ENTRY)) {
            byte[] bytes = text.readNBytes(MAX_MANIFEST_BYTES);
            // The manifest holds the tables' checksums. Its own is the zip's CRC, which ZipFile does not verify.
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != zip.getEntry(Manifest.ENTRY).getCrc()) {
                throw new IOException(Manifest.ENTRY + " does not match its checksum");
            }
            JsonNode tree = json.readTree(bytes);
            if (tree.path("format").asInt() > Manifest.FORMAT) {
                throw Restore.fromNewerRelease();
            }
            if (tree.path("format").asInt() < 1) {
                throw new IOException(Manifest.ENTRY + " names no format");
            }
            if (!tree.path("schemaVersion").asText().matches("[0-9]+(\\.[0-9]+)*")) {
                throw new IOException(Manifest.ENTRY + " names no schema version");
            }
            return json.treeToValue(tree, Manifest.class);
        } catch (JsonProcessingException e) {
            throw new IOException(Manifest.ENTRY + " is damaged", e);
        }
    }

    private InputStream entry(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it has no " + name);
        }
        return zip.getInputStream(entry);
    }
}
