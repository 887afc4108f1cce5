package io.quasigrid.platform.database;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermissions.asFileAttribute;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;

/** The layout of the folder that holds the embedded database. */
record DataFolder(Path root) {
    /** PostgreSQL shuts down if it cannot create its next 16 MB WAL segment, so less than this counts as full. */
    static final long NEEDED_MEGABYTES = 20;

    static DataFolder create(Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            Files.createDirectories(root, asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        return new DataFolder(root.toRealPath());
    }

    static SetupException unusable(Path root, IOException failure) {
        String reason;
        if (failure instanceof AccessDeniedException) {
            reason = "this user may not use " + failure.getMessage() + ". Run as its owner, or choose another folder";
        } else if (failure instanceof FileAlreadyExistsException) {
            reason = failure.getMessage() + " is not a folder";
        } else {
            reason =
                    failure.getClass() == IOException.class ? String.valueOf(failure.getMessage()) : failure.toString();
        }
        return new SetupException("Cannot use the data folder " + root + " (QUASIGRID_DATA): " + reason + ".", failure);
    }

    Path cluster() {
        return root.resolve("postgres");
    }

    Path programs() {
        return root.resolve("programs");
    }

    Path log() {
        return root.resolve("postgres.log");
    }

    Path passwordFile() {
        return root.resolve("postgres.password");
    }

    long freeMegabytes() {
        return root.toFile().getUsableSpace() >> 20;
    }

    FileChannel lock() throws IOException {
        return tryLock()
                .orElseThrow(() -> new SetupException("Another Quasigrid server is already using the data folder "
                        + root + ". Stop it, or set QUASIGRID_DATA to another folder."));
    }

    /** Empty if another process has the lock. The system frees it when its holder dies, even by kill -9. */
    Optional<FileChannel> tryLock() throws IOException {
        FileChannel channel = FileChannel.open(root.resolve("server.lock"), CREATE, WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return Optional.empty();
        }
        return Optional.of(channel);
    }

    void writeNewPassword() throws IOException {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        Files.deleteIfExists(passwordFile());
        Files.createFile(passwordFile(), asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        Files.writeString(passwordFile(), HexFormat.of().formatHex(secret), WRITE, StandardOpenOption.SYNC);
    }

    String password() throws IOException {
        return Files.readString(passwordFile()).strip();
    }
}
