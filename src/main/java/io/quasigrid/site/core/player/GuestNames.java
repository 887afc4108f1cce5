package io.quasigrid.site.core.player;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import java.util.random.RandomGenerator;

/** Friendly names such as "Amber Otter 42". A guest is named in their language, and everyone sees that name. */
final class GuestNames {
    static final int MAX_DIGITS = 7;

    private GuestNames() {}

    /** Each collision adds a digit, so names stay short on a small site and free on a large one. */
    static PlayerName pick(Language language, RandomGenerator random, int collisions) {
        int bound = (int) Math.pow(10, Math.min(MAX_DIGITS, 2 + collisions));
        return PlayerName.parse(language.text(Message.of("player.guest.name")
                .with("quality", oneOf(language.text(Message.of("player.guest.qualities")), random))
                .with("animal", oneOf(language.text(Message.of("player.guest.animals")), random))
                .with("number", Integer.toString(random.nextInt(bound / 10, bound)))));
    }

    private static String oneOf(String spacedWords, RandomGenerator random) {
        String[] words = spacedWords.strip().split("\\s+", -1);
        return words[random.nextInt(words.length)];
    }
}
