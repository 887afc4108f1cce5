package io.quasigrid.site.learn;

import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.site.practice.PracticeMenu;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the Learn pages say about one technique.
 *
 * @param gist the pattern, in a line
 * @param reason why it works
 * @param spotting how to find it on a board
 */
record Lesson(Technique technique, String gist, String reason, String spotting) {
    static final List<Lesson> ALL =
            Arrays.stream(Technique.values()).map(Lesson::on).toList();

    public String url() {
        return "/learn/" + technique.slug();
    }

    public String practiceUrl() {
        return PracticeMenu.dealUrl(PracticeMenu.drillFor(technique));
    }

    /** Such as "a hard 8×8 that needs it". */
    public String drill() {
        PuzzleSpec spec = PracticeMenu.drillFor(technique);
        String level = spec.difficulty().toString();
        return (level.startsWith("e") ? "an " : "a ") + level + " " + spec.order() + "×" + spec.order() + " that needs "
                + (spec.technique() == technique ? "it" : "its commoner relation, the mixed wing");
    }

    public @Nullable Lesson previous() {
        int index = ALL.indexOf(this);
        return index == 0 ? null : ALL.get(index - 1);
    }

    public @Nullable Lesson next() {
        int index = ALL.indexOf(this) + 1;
        return index == ALL.size() ? null : ALL.get(index);
    }

    private static Lesson on(Technique technique) {
        return switch (technique) {
            case NAKED_SINGLE ->
                new Lesson(
                        technique,
                        "A cell with only one symbol left.",
                        "A cell cannot repeat anything in its row or its column. If those two hold every symbol but one, the"
                                + " cell takes that one.",
                        "Look where a nearly full row crosses a nearly full column, and count through the symbols.");
            case HIDDEN_SINGLE ->
                new Lesson(
                        technique,
                        "A symbol with only one place left.",
                        "Every row and column needs every symbol. If only one of its cells can take a symbol, the symbol goes"
                                + " there, whatever else that cell could have been.",
                        "Pick a symbol that is on the board many times. In each row that lacks it, skip the columns that"
                                + " already have it.");
            case NAKED_PAIR ->
                new Lesson(
                        technique,
                        "Two cells of a line with the same two options.",
                        "You cannot tell which cell gets which symbol, but between them they use up both. No other cell of"
                                + " that row or column can have either.",
                        "Pencil in the cells that have just two options, and look for twins in one row or column.");
            case HIDDEN_PAIR ->
                new Lesson(
                        technique,
                        "Two symbols that fit only in the same two cells.",
                        "The two symbols need both cells, one each. Any other notes in those cells can go.",
                        "In a row or column, list the places of each missing symbol. Look for two with the same two places.");
            case X_WING ->
                new Lesson(
                        technique,
                        "One symbol, held to two columns in two rows.",
                        "The four cells make a rectangle, and the symbol must take two opposite corners. Either way both"
                                + " columns get theirs, so no other row can use them. Rows and columns can swap roles.",
                        "Follow one symbol. Find the rows where it has exactly two places, and see whether two of them line up.");
            case NAKED_TRIPLE ->
                new Lesson(
                        technique,
                        "Three cells of a line with three options between them.",
                        "Three cells need three different symbols, so they use up all three. No other cell of that row or"
                                + " column can have any of them.",
                        "No cell needs all three: notes of 1 2, 2 3 and 1 3 are a triple too.");
            case HIDDEN_TRIPLE ->
                new Lesson(
                        technique,
                        "Three symbols that fit only in the same three cells.",
                        "The three symbols fill the three cells, in some order. Any other notes in those cells can go.",
                        "In a row or column with many empty cells, start from the symbols that have only two or three places.");
            case SWORDFISH ->
                new Lesson(
                        technique,
                        "One symbol, held to three columns in three rows.",
                        "An X-wing, one size up. The three rows put the symbol into all three columns, so no other row can"
                                + " use them. Rows and columns can swap roles.",
                        "Follow one symbol through the rows where it has two or three places. No row needs all three columns.");
            case NAKED_QUAD ->
                new Lesson(
                        technique,
                        "Four cells of a line with four options between them.",
                        "Four cells use up four symbols, so no other cell of that row or column can have any of them.",
                        "It matters only in a line with eight or more empty cells. With fewer, the other cells hold a smaller"
                                + " hidden set that does the same work.");
            case HIDDEN_QUAD ->
                new Lesson(
                        technique,
                        "Four symbols that fit only in the same four cells.",
                        "The four symbols fill the four cells, in some order. Any other notes in those cells can go.",
                        "It matters only in a line with nine or more empty cells, so look for it last, on large boards.");
            case JELLYFISH ->
                new Lesson(
                        technique,
                        "One symbol, held to four columns in four rows.",
                        "The four rows put the symbol into all four columns, so no other row can use them. Pairs, triples,"
                                + " quads and fish are all one idea: some things confined to just as many places.",
                        "It matters only for a symbol that is still missing from eight or more rows.");
            case XY_WING ->
                new Lesson(
                        technique,
                        "Three cells with two options each, at corners of a rectangle.",
                        "One corner is X or Y. Its neighbours are X or Z, and Y or Z. A Z in the fourth corner would force X"
                                + " and Y on them and leave the first corner with nothing, so the fourth is not Z.",
                        "Sudoku players know it well, but here it is rare: the first corner could be Z too, until some other"
                                + " step crosses that out.");
            case MIXED_WING ->
                new Lesson(
                        technique,
                        "A supposition that fails after two forced moves.",
                        "Like an XY-wing, but some links are symbols with few places rather than cells with few options. If"
                                + " supposing a symbol leaves a cell or a symbol with nothing, cross it out.",
                        "Mark the cells with two options and the symbols with two places in a line. Try a symbol that would"
                                + " settle two of them at once.");
            case CHAIN ->
                new Lesson(
                        technique,
                        "A supposition that fails after a few forced moves.",
                        "Suppose a symbol, and follow the singles that it forces. If they reach a dead end, the supposition"
                                + " was false. It is a proof and not a guess, because you write nothing until it is done.",
                        "Start from a cell with two options: ruling out one settles it. No logic puzzle here needs a chain of"
                                + " more than " + Technique.MAX_CHAIN_LINKS + " forced moves.");
        };
    }
}
