package io.quasigrid.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.core.JsonParseException;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ProblemMapperTest {
    private final Logger logger = Logger.getLogger(ProblemMapper.class.getName());
    private final List<LogRecord> logged = new CopyOnWriteArrayList<>();

    @Inject
    Jdbi jdbi;

    @BeforeEach
    void divertTheLog() {
        logger.setFilter(entry -> !logged.add(entry));
    }

    @AfterEach
    void restoreTheLog() {
        logger.setFilter(null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SELECT 1 / 0", "SELECT 2147483647 + 1", "SELECT CAST('soon' AS date)"})
    void theServersOwnArithmeticIsItsOwnFault(String sql) {
        Throwable failure = failureOf(sql);
        assertThat(ProblemMapper.explain(failure).status()).isEqualTo(500);
        assertThat(logged).map(LogRecord::getThrown).containsExactly(failure);
    }

    @Test
    void storedJsonThatDoesNotParseIsTheServersFault() {
        Throwable failure = new UncheckedIOException(new JsonParseException("damaged"));
        assertThat(ProblemMapper.explain(failure).status()).isEqualTo(500);
        assertThat(logged).map(LogRecord::getThrown).containsExactly(failure);
    }

    @Test
    void aNulCharacterIsTheRequestsFault() {
        assertThat(ProblemMapper.explain(failureOf("SELECT CAST(? AS text)", "a\0b"))
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aDatabaseInTroubleIsLoggedOnceForManyRequests() {
        Throwable failure = failureOf("DO $$ BEGIN RAISE 'no memory left' USING ERRCODE = '53200'; END $$");
        for (int request = 0; request < 3; request++) {
            assertThat(ProblemMapper.explain(failure).status()).isEqualTo(503);
        }
        assertThat(logged).map(LogRecord::getMessage).singleElement().asString().contains("no memory left");
    }

    private Throwable failureOf(String statement, Object... arguments) {
        return catchThrowable(() -> jdbi.useHandle(sql -> sql.execute(statement, arguments)));
    }
}
