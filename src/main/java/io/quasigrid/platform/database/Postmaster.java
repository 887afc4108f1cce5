package io.quasigrid.platform.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The main PostgreSQL process of a data folder, as its lock file describes it. */
record Postmaster(DataFolder folder, long pid, int port) {
    private static final int PID_LINE = 0;
    private static final int PORT_LINE = 3;

    static Path lockFile(DataFolder folder) {
        return folder.cluster().resolve("postmaster.pid");
    }

    /** Empty unless the process is alive and is this folder's own: after a crash or a copy, the id may be another's. */
    static Optional<Postmaster> runningIn(DataFolder folder) throws IOException {
        try {
            List<String> lines = Files.readAllLines(lockFile(folder));
            if (lines.size() <= PORT_LINE) {
                return Optional.empty();
            }
            long pid = Long.parseLong(lines.get(PID_LINE));
            int port = Integer.parseInt(lines.get(PORT_LINE));
            return Optional.of(new Postmaster(folder, pid, port)).filter(Postmaster::isRunning);
        } catch (NoSuchFileException | NumberFormatException absentOrTorn) {
            return Optional.empty();
        }
    }

    private boolean isRunning() {
        return ProcessHandle.of(pid)
                .flatMap(process -> process.info().command())
                .filter(command -> command.startsWith(folder.programs().toString()))
                .isPresent();
    }
}
