package io.quasigrid.platform.backup;

import static io.quasigrid.platform.backup.SchemaCatalog.quoted;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quasigrid.platform.database.DatabaseAddress;
import io.quasigrid.platform.database.SetupException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.postgresql.PGConnection;

/** Writes one consistent snapshot of a database, while it is in use. It needs no pg_dump, which the embedded one lacks. */
public final class Backup {
    private Backup() {}

    /** Writes the file atomically, readable by its owner only. It never overwrites an existing file. */
    public static Manifest write(DatabaseAddress database, Path file) {
        if (Files.exists(file)) {
            throw new SetupException(file + " exists already. Choose another name, or remove it first.");
        }
        try (Handle sql = Jdbi.open(database::connect)) {
            Path partial = Files.createTempFile(file.toAbsolutePath().getParent(), ".backup", ".partial");
            try {
                Manifest manifest = snapshot(new SchemaCatalog(sql), partial);
                try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(partial, file);
                return manifest;
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException | SQLException | JdbiException e) {
            throw new SetupException("Cannot write the backup " + file + ": " + e, e);
        }
    }

    private static Manifest snapshot(SchemaCatalog catalog, Path file) throws IOException, SQLException {
        catalog.sql().begin();
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            catalog.sql().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY");
            catalog.sql().execute("SET LOCAL TimeZone = 'UTC'");
            List<String> names = new ArrayList<>(catalog.tables());
            if (!names.remove(SchemaCatalog.HISTORY)) {
                throw new SetupException("This database holds no Quasigrid site.");
            }
            List<Manifest.Table> tables = new ArrayList<>();
            for (String name : names) {
                tables.add(copyOut(catalog, name, zip));
            }
            Manifest manifest = new Manifest(Manifest.FORMAT, catalog.schemaVersion(), tables, catalog.sequences());
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
            return manifest;
        } finally {
            catalog.sql().rollback();
        }
    }

    private static Manifest.Table copyOut(SchemaCatalog catalog, String table, ZipOutputStream zip)
            throws IOException, SQLException {
        List<String> columns = catalog.columnsOf(table);
        String select = "SELECT " + quoted(columns) + " FROM " + quoted(table) + " ORDER BY "
                + quoted(catalog.sortKeyOf(table));
        MessageDigest digest = DigestUtils.getSha256Digest();
        zip.putNextEntry(new ZipEntry(Manifest.entryOf(table)));
        var rowsOut = new BufferedOutputStream(new DigestOutputStream(zip, digest));
        long rows = catalog.sql()
                .getConnection()
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyOut("COPY (" + select + ") TO STDOUT", rowsOut);
        rowsOut.flush();
        return new Manifest.Table(table, columns, rows, HexFormat.of().formatHex(digest.digest()));
    }
}
