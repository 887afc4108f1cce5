package io.quasigrid.site.core.player;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.platform.language.Languages;
import io.quasigrid.platform.web.Problem;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlayerNameTest {
    @ParameterizedTest
    @CsvSource({
        "Zoë, ZOE\u0308",
        "Straße, STRASSE",
        "Οδυσσεύς, ΟΔΥΣΣΕΎΣ",
        "Женя, жЕНЯ",
        "Ada, Ａｄａ",
        "Ada, A\u200Dda",
        "Ada Byron, Ada \u00A0 Byron"
    })
    void namesThatDifferOnlyInCaseOrFormAreOne(String one, String other) {
        assertThat(PlayerName.parse(one).key())
                .isEqualTo(PlayerName.parse(other).key());
    }

    @Test
    void anAccentMakesAnotherName() {
        assertThat(PlayerName.keyOf("Zoë")).isNotEqualTo(PlayerName.keyOf("Zoe"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"小明", "नमस्ते", "مریم", "O'Neil-2"})
    void anyScriptIsKeptAsTyped(String name) {
        assertThat(PlayerName.parse(name).text()).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"李", "김", "𠮷"})
    void oneCharacterIsANameWhereItIsAWord(String name) {
        assertThat(PlayerName.parse(name).text()).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a", "twenty-five characters xx", "a\0b", "a\nb", "ab\u202Ecd", "\u3164\u3164", "--"})
    void refusesWhatCannotBeShown(String name) {
        assertThatThrownBy(() -> PlayerName.parse(name))
                .isInstanceOf(Problem.class)
                .hasMessageStartingWith("A name");
    }

    @Test
    void guestNamesStayValidHoweverManyCollide() {
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < 20_000; draw++) {
            assertThat(GuestNames.pick(Languages.english(), random, draw % 12).text())
                    .matches("\\w+ \\w+ \\d{2,7}");
        }
    }
}
