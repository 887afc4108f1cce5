package io.quasigrid.site.pack.drawing;

import io.quasigrid.engine.game.Game;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What stands for a puzzle's numbers on paper. All are characters of the plain font, so sentences can hold them. */
public enum Symbols {
    NUMBERS(""),
    /** Past Z come Greek capitals that look like no Latin one, as on the play page. */
    LETTERS("ABCDEFGHIJKLMNOPQRSTUVWXYZΓΔΘΛ"),
    SHAPES("●■▲◆★✚♥◗▼○□△◇☆♡▽");

    private final String characters;

    Symbols(String characters) {
        this.characters = characters;
    }

    /** These symbols, unless the game computes with its numbers or the grid needs more symbols than there are. */
    public Symbols orNumbersFor(Game game, int order) {
        return game.needsNumbers() || order > characters.length() ? NUMBERS : this;
    }

    /** The value counts from 1. */
    public String of(int value) {
        return this == NUMBERS ? Integer.toString(value) : characters.substring(value - 1, value);
    }

    /** All the symbols of a grid, which a solver cannot guess as they would guess numbers. */
    public String key(int order) {
        return IntStream.rangeClosed(1, order).mapToObj(this::of).collect(Collectors.joining(" "));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
