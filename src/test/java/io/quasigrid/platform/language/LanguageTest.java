package io.quasigrid.platform.language;

import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    private final Map<String, Language> languages = Languages.of(Map.of(
            "en",
            Map.of(
                    "days", "{count, plural, one {# day} other {# days}}",
                    "hello", "Hello, <strong>{name}</strong> & <more>read \"on\"</more>",
                    "nested", "<em>{inner}</em>"),
            "pl",
            Map.of("days", "{count, plural, one {# dzień} few {# dni} many {# dni!} other {# dnia}}"),
            "zh-Hans",
            Map.of(),
            "zh-Hant",
            Map.of()));

    @Test
    void aNewLanguageHasItsOwnPluralsAndFallsBackToEnglish() {
        Language polish = languages.get("pl");

        assertThat(Stream.of(1, 22, 5)
                        .map(count -> polish.text(Message.of("days").with("count", count))))
                .containsExactly("1 dzień", "22 dni", "5 dni!");
        assertThat(polish.text(Message.of("nested").with("inner", Listing.or(List.of(1, 2, 3)))))
                .isEqualTo("1, 2 lub 3");
    }

    @Test
    void argumentsStayTextEvenWhenNestedOrListed() {
        Message hello = Message.of("hello")
                .with("name", Listing.and(List.of("<more>{0}$1")))
                .with("more", "/a?b=\"c\"");
        Language english = languages.get("en");

        assertThat(english.html(Message.of("nested").with("inner", hello)))
                .isEqualTo(
                        "<em>Hello, <strong>&lt;more&gt;{0}$1</strong> &amp; <a href=\"/a?b=&quot;c&quot;\">read &quot;on&quot;</a></em>");
        assertThat(english.text(hello)).isEqualTo("Hello, <more>{0}$1 & read \"on\"");
    }

    @Test
    void aNumberIsWrittenTheSameInsideAMessageAndOutside() {
        assertThat(Languages.offered())
                .allSatisfy(language -> assertThat(
                                language.text(Message.verbatim("").with("text", 1500)))
                        .isEqualTo(language.number(1500)));
    }

    @Test
    void chineseNamesEachLineOfAList() {
        Message rows = Phrases.rows(List.of(new Candidate(4, 0, 1), new Candidate(8, 0, 1)));

        assertThat(Languages.ofTag("zh-Hans").orElseThrow().text(rows)).isEqualTo("第5行和第9行");
        assertThat(Languages.english().text(rows)).isEqualTo("rows 5 and 9");
    }

    @Test
    void eachActionOfTheGridHasOneNameOfItsOwn() {
        assertThat(Languages.offered()).allSatisfy(language -> {
            assertThat(Stream.of("tool.undo", "play.help.back", "play.help.skip")
                            .map(language::pattern))
                    .doesNotHaveDuplicates();
            String check = language.pattern("play.tool.check").replaceFirst("<spoken>.*", "");
            assertThat(language.pattern("own.check")).startsWith(check);
        });
    }

    @Test
    void thePseudoLocaleAccentsOnlyTheText() {
        assertThat(PseudoLocale.accented("A <em>{n, plural, one {# day} other {# of {x}}}</em>'s"))
                .isEqualTo("Á <em>{n, plural, one {# ðáý} other {# óƒ {x}}}</em>'š");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de-AT,de;q=0.9,en;q=0.8 | de
            en-US,de;q=0.9          | en
            xx, es-419;q=0.5, de;q=0.4 | es
            de;q=0.1, ZH-cn         | zh-Hans
            de;q=0, *               |
            zh-TW,en;q=0.9          | en
            zh-TW,zh;q=0.9,en;q=0.8 | zh-Hans
            es-MX,en;q=0.9          | es
            en-GB,de;q=0.9          | en
            sw,de;q=0.9             | de
            fr                      |
            und                     |
            en-XA                   | en-XA
            xx-999,qqq-Zzzz-000,x-a,zz-a-b,abc-12345678,es | es
            ;;,-,de;q=x,es          | es
            """)
    void theBrowsersFirstWishThatIsOnOfferWins(String header, String tag) {
        assertThat(Languages.ofHeader(header).map(Language::tag).orElse(null)).isEqualTo(tag);
    }

    @Test
    void aRegionChoosesBetweenScripts() {
        AcceptLanguage chooser = new AcceptLanguage(List.copyOf(languages.values()));

        assertThat(chooser.best("zh-TW")).map(Language::tag).contains("zh-Hant");
        assertThat(chooser.best("zh")).map(Language::tag).contains("zh-Hans");
    }
}
