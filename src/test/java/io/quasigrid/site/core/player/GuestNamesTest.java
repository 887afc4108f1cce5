package io.quasigrid.site.core.player;

import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.language.Languages;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GuestNamesTest {
    @Test
    void theLongestNameOfEachLanguageIsAllowed() {
        for (Language language : Languages.offered()) {
            String name = language.text(Message.of("player.guest.name")
                    .with("quality", longest(language, "player.guest.qualities"))
                    .with("animal", longest(language, "player.guest.animals"))
                    .with("number", "9".repeat(GuestNames.MAX_DIGITS)));

            assertThat(PlayerName.parse(name).text()).isEqualTo(name);
        }
    }

    @Test
    void aGuestIsNamedInTheirLanguage() {
        assertThat(GuestNames.pick(Languages.english(), new Random(1), 0).text())
                .matches("[A-Z][a-z]+ [A-Z][a-z]+ \\d\\d");
        assertThat(GuestNames.pick(Languages.ofTag("zh-Hans").orElseThrow(), new Random(1), 1)
                        .text())
                .matches("\\p{IsHan}+\\d{3}");
    }

    private static String longest(Language language, String key) {
        return Stream.of(language.text(Message.of(key)).split(" ", -1))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
    }
}
