package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.Finder;
import io.quasigrid.engine.game.Findings;
import io.quasigrid.engine.game.House;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.game.Reason;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.logic.SubsetSearch;
import io.quasigrid.engine.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds naked and hidden subsets in every house of a game, and fish. An instance serves one thread. */
final class Subsets extends SubsetSearch implements Finder {
    enum Kind {
        NAKED,
        HIDDEN,
        FISH
    }

    private final Kind kind;

    private @Nullable Board board;
    private @Nullable Findings findings;

    /** The house being searched, or for a fish the first of its base lines, which are all the rows or all the columns. */
    private int house;

    /** For a fish, the bit of its symbol. */
    private int fishSymbol;

    Subsets(Kind kind, int size) {
        super(size);
        this.kind = kind;
    }

    @Override
    public void search(Board searched, Findings receiver) {
        // A subset of over half a house is found as a smaller one of the other kind.
        if (2 * size > searched.order()) {
            return;
        }
        board = searched;
        findings = receiver;
        int order = searched.order();
        List<House> houses = searched.houses().all();
        if (kind == Kind.FISH) {
            searchFish(searched, houses);
            return;
        }
        for (house = 0; house < houses.size(); house++) {
            int[] cells = houses.get(house).cells();
            if (kind == Kind.NAKED) {
                for (int item = 0; item < order; item++) {
                    placesOf[item] = searched.openAt(cells[item]);
                }
            } else {
                Arrays.fill(placesOf, 0, order, 0);
                for (int place = 0; place < order; place++) {
                    for (int rest = searched.openAt(cells[place]); rest != 0; rest &= rest - 1) {
                        placesOf[Integer.numberOfTrailingZeros(rest)] |= 1 << place;
                    }
                }
            }
            searchItems(order);
        }
    }

    private void searchFish(Board searched, List<House> houses) {
        int order = searched.order();
        for (int symbol = 0; symbol < order; symbol++) {
            fishSymbol = 1 << symbol;
            for (house = 0; house <= order; house += order) {
                for (int item = 0; item < order; item++) {
                    int[] cells = houses.get(house + item).cells();
                    int places = 0;
                    for (int place = 0; place < order; place++) {
                        places |= (searched.openAt(cells[place]) >> symbol & 1) << place;
                    }
                    placesOf[item] = places;
                }
                searchItems(order);
            }
        }
    }

    @Override
    protected boolean found(int items, int places) {
        Board searched = Objects.requireNonNull(board);
        Findings receiver = Objects.requireNonNull(findings);
        List<House> houses = searched.houses().all();
        int open = 0;
        for (int item = 0; item < searched.order(); item++) {
            open += Integer.signum(placesOf[item]);
            for (int rest = (items >> item & 1) == 0 ? placesOf[item] & places : 0; rest != 0; rest &= rest - 1) {
                int place = Integer.numberOfTrailingZeros(rest);
                switch (kind) {
                    case NAKED -> receiver.remove(houses.get(house).cells()[item], 1 << place);
                    case HIDDEN -> receiver.remove(houses.get(house).cells()[place], 1 << item);
                    case FISH -> receiver.remove(houses.get(house + item).cells()[place], fishSymbol);
                }
            }
        }
        if (receiver.needReason()) {
            int index = house;
            int bit = fishSymbol;
            // A subset stands out more where fewer cells are empty.
            receiver.explain(open, () -> switch (kind) {
                case NAKED -> naked(searched, houses.get(index), items, places);
                case HIDDEN -> hidden(searched, houses.get(index), items, places);
                case FISH -> fish(searched, index, items, bit);
            });
        }
        return false;
    }

    private Reason naked(Board searched, House where, int positions, int symbols) {
        int[] cells = cellsAt(where, positions);
        return new Reason(
                Message.of("hint.game.nakedSet.look")
                        .with("house", where.name())
                        .with("size", Phrases.inWords(size)),
                where.area(),
                List.of(Message.of("hint.game.nakedSet.why")
                        .with("house", where.name())
                        .with("size", Phrases.inWords(size))
                        .with("symbols", Masks.all(symbols))),
                Reason.showing(where.area(), Masks.candidates(searched, symbols, cells)),
                Reason.reading(searched.order(), Masks.ALL, cells));
    }

    private Reason hidden(Board searched, House where, int symbols, int positions) {
        return new Reason(
                Message.of("hint.game.hiddenSet.look")
                        .with("house", where.name())
                        .with("size", Phrases.inWords(size)),
                where.area(),
                List.of(Message.of("hint.game.hiddenSet.why")
                        .with("house", where.name())
                        .with("size", Phrases.inWords(size))
                        .with("symbols", Masks.all(symbols))),
                Reason.showing(where.area(), Masks.candidates(searched, symbols, cellsAt(where, positions))),
                Reason.reading(searched.order(), symbols, where.cells()));
    }

    private Reason fish(Board searched, int firstLine, int lines, int bit) {
        boolean inRows = firstLine == 0;
        List<House> base = Masks.symbols(lines)
                .mapToObj(line -> searched.houses().all().get(firstLine + line - 1))
                .toList();
        int[] cells =
                base.stream().flatMapToInt(line -> Arrays.stream(line.cells())).toArray();
        List<Candidate> pattern = Masks.candidates(searched, bit, cells);
        Highlight area = Highlight.NOTHING;
        for (Candidate corner : pattern) {
            area = inRows ? area.withRow(corner.row()) : area.withCol(corner.col());
        }
        Map<String, Object> words = Map.of(
                "base", inRows ? "rows" : "columns",
                "size", Phrases.inWords(size),
                "symbol", Masks.all(bit),
                "lines", inRows ? Phrases.rows(pattern) : Phrases.columns(pattern),
                "places", inRows ? Phrases.columns(pattern) : Phrases.rows(pattern));
        return new Reason(
                new Message("hint.fish.look", words),
                area,
                List.of(new Message("hint.fish.premise", words), new Message("hint.fish.conclusion", words)),
                Reason.showing(area, pattern),
                Reason.reading(searched.order(), bit, cells));
    }

    private static int[] cellsAt(House where, int positions) {
        return Masks.symbols(positions)
                .map(position -> where.cells()[position - 1])
                .toArray();
    }
}
