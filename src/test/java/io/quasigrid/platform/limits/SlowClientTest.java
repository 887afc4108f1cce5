package io.quasigrid.platform.limits;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.pack.Editor;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Clients on a bad line, which stop in the middle of a request or of an answer. */
@QuarkusTest
class SlowClientTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    /** More than the kernel buffers for one connection. */
    private static final int LONG_ANSWER_BYTES = 12 << 20;

    @Inject
    Jdbi jdbi;

    private final List<Socket> sockets = new ArrayList<>();

    @AfterEach
    void hangUp() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    @Test
    void bodiesThatNeverArriveKeepNobodyElseOut() throws IOException {
        Device player = new Device();
        long puzzle = player.dailies().get(0);
        long attempt = player.start(puzzle).getLong("id");
        String head = "POST /api/attempts/" + attempt + "/moves HTTP/1.1\r\nHost: localhost\r\n"
                + "Content-Type: application/json\r\nContent-Length: ";
        for (int count = 0; count < 70; count++) {
            open(head + "100\r\n\r\n{");
            open(head + "100000\r\n\r\n{");
        }

        player.move(attempt, 0, Device.winningMoves(puzzle).subList(0, 1))
                .then()
                .statusCode(200);
        player.get("/").then().statusCode(200);
        assertThat(threadsServingRequests())
                .as("one for each slot of large bodies")
                .isLessThanOrEqualTo(16 + 1);
    }

    @Test
    void slowUploadsDoNotKeepAnOfflinePlayerFromCatchingUp() throws IOException {
        Device player = new Device();
        long puzzle = player.dailies().get(0);
        long attempt = player.start(puzzle).getLong("id");
        for (int count = 0; count < 20; count++) {
            open(
                    "POST /api/solve HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/octet-stream\r\nContent-Length: 100000\r\n\r\n1");
        }
        await().atMost(PATIENCE).until(() -> threadsServingRequests() >= 16);

        player.move(
                        attempt,
                        0,
                        Collections.nCopies(1000, Device.winningMoves(puzzle).get(0)))
                .then()
                .statusCode(200);
    }

    @Test
    void aFileThatIsNotReadHoldsNoThreadAndLeavesNothingOnDisk() throws IOException {
        Editor editor = new Editor();
        long pack = editor.draft(1);
        List<File> before = temporaryFiles();
        String update = "UPDATE pack SET description = repeat('x', ?) WHERE id = ?";
        jdbi.useHandle(sql -> sql.execute(update, LONG_ANSWER_BYTES, pack));
        try {
            stopReading(editor.device, "/api/admin/packs/" + pack + "/export?format=json");
        } finally {
            jdbi.useHandle(sql -> sql.execute(update, 0, pack));
        }

        await().atMost(PATIENCE).until(() -> threadsServingRequests() == 0);
        hangUp();
        await().atMost(PATIENCE).until(() -> before.containsAll(temporaryFiles()));
    }

    @Test
    void aDocumentThatIsNotReadHoldsNoThread() throws IOException {
        Device player = new Device();
        long attempt = player.start(player.dailies().get(0)).getLong("id");
        jdbi.useHandle(sql -> sql.execute("""
                INSERT INTO help (attempt_id, version, kind, technique, given_at)
                VALUES (?, 0, 'HINT', repeat('x', ?), 'epoch')""", attempt, LONG_ANSWER_BYTES));
        try {
            stopReading(player, "/api/account/data");
        } finally {
            jdbi.useHandle(sql -> sql.execute("DELETE FROM help WHERE attempt_id = ?", attempt));
        }

        await().atMost(PATIENCE).until(() -> threadsServingRequests() == 0);
    }

    private void stopReading(Device device, String path) throws IOException {
        assertThat(device.get(path).asByteArray().length).isGreaterThan(LONG_ANSWER_BYTES);
        Socket socket = open("GET " + path + " HTTP/1.1\r\nHost: localhost\r\nCookie: quasigrid="
                + device.cookie("quasigrid") + "\r\n\r\n");
        assertThat(socket.getInputStream().readNBytes(12)).asString(US_ASCII).isEqualTo("HTTP/1.1 200");
    }

    private Socket open(String request) throws IOException {
        Socket socket = new Socket();
        sockets.add(socket);
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), RestAssured.port));
        socket.getOutputStream().write(request.getBytes(US_ASCII));
        return socket;
    }

    private static long threadsServingRequests() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack -> Arrays.toString(stack).contains("org.jboss.resteasy.reactive"))
                .count();
    }

    private static List<File> temporaryFiles() {
        return List.of(new File(System.getProperty("java.io.tmpdir"))
                .listFiles((folder, name) -> name.matches("quasigrid-\\d+\\.json")));
    }
}
