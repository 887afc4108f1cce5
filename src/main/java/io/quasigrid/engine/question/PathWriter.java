package io.quasigrid.engine.question;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.logic.Step;
import io.quasigrid.engine.question.QuestionPath.Completions;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Builds a {@link QuestionPath} step by step, and puts each step into the words of someone who has no notes. */
final class PathWriter {
    private final Question question;
    private final List<QuestionStep> steps = new ArrayList<>();
    private final Singles start;
    private Square board;
    private int cost;

    PathWriter(Question question) {
        this.question = question;
        board = question.givens();
        start = new Singles(Board.of(board));
    }

    void add(Single single) {
        Candidate move = single.move();
        GridLine line = new GridLine(move, single.alongRow());
        Frame reasoning =
                switch (single.kind()) {
                    case LAST_BLANK -> lastBlank(move, line);
                    case ROW_AND_COLUMN -> rowAndColumn(move, line);
                    case ONLY_PLACE -> onlyPlace(move, line);
                    case ADVANCED -> throw new IllegalArgumentException("A single is never advanced.");
                };
        place(single.kind(), move, reasoning, single.cost());
    }

    /** A step of the catalogue. It keeps its own words only where it takes notes to follow it. */
    void add(Step step) {
        if (step.placed().isEmpty()) {
            steps.add(QuestionStep.eliminating(step.removed(), step.explain(board)));
            cost += StepKind.ADVANCED.weight();
            return;
        }
        Candidate move = step.placed().orElseThrow();
        Optional<Single> plain = start.on(Board.of(board)).within(Board.bit(move.row(), move.col())).stream()
                .filter(single -> single.move().equals(move))
                .findFirst();
        if (plain.isPresent()) {
            add(plain.get());
            return;
        }
        Frame reasoning = step.explain(board).get(0);
        List<Message> sentences = new ArrayList<>(reasoning.sentences());
        if (question.isMarked(move)) {
            sentences.add(Message.of("question.step.conclusion").with("symbol", Phrases.symbol(move)));
        }
        place(StepKind.ADVANCED, move, Frame.of(sentences, reasoning.highlight()), StepKind.ADVANCED.weight());
    }

    /** The last resort, for a cell on which all completions agree though no technique shows it. */
    void addTrial(int symbol) {
        Candidate move = question.filledWith(symbol);
        Message sentence = Message.of("question.step.trial").with("symbol", Phrases.symbol(move));
        place(StepKind.ADVANCED, move, Frame.of(sentence, Highlight.NOTHING), StepKind.ADVANCED.weight());
    }

    /** The last step added must have filled the marked cell. */
    QuestionPath finish(boolean provenShortest, Completions completions) {
        return new QuestionPath(
                question,
                OptionalInt.of(board.at(question.cell())),
                steps,
                cost,
                provenShortest,
                question.fittingByRowAndColumn(),
                completions);
    }

    private void place(StepKind kind, Candidate move, Frame reasoning, int stepCost) {
        Highlight shown = reasoning
                .highlight()
                .withCells(List.of(move), CellRole.TARGET)
                .withMarks(List.of(move), MarkRole.PLACE);
        steps.add(QuestionStep.placing(kind, move, reasoning.withHighlight(shown)));
        board = board.with(move.cell(board.order()), move.symbol());
        cost += stepCost;
    }

    private Frame lastBlank(Candidate move, GridLine line) {
        return Frame.of(
                Message.of("question.step.lastBlank")
                        .with("line", line.name())
                        .with("now", hasChanged(line))
                        .with("symbol", Phrases.symbol(move))
                        .with("cell", nameOf(move)),
                line.markedOn(Highlight.NOTHING));
    }

    private Frame rowAndColumn(Candidate move, GridLine line) {
        List<Candidate> lacking = line.lacking(board);
        List<Candidate> blockers = blockersOf(lacking, move);
        Message lacks = Message.of("question.step.lacks")
                .with("line", line.name())
                .with("now", hasChanged(line))
                .with("symbols", Phrases.allSymbols(lacking));
        Message crossing = Message.of("question.step.crossingHas")
                .with("line", line.crossing().name())
                .with("now", anyIsResult(blockers))
                .with("symbols", Phrases.allSymbols(blockers))
                .with("cell", nameOf(move))
                .with("symbol", Phrases.symbol(move));
        Highlight lines = line.crossing().markedOn(line.markedOn(Highlight.NOTHING));
        return Frame.of(List.of(lacks, crossing), lines.withCells(blockers, CellRole.REASON));
    }

    private Frame onlyPlace(Candidate move, GridLine line) {
        List<Candidate> blockers = blockersOf(line.inBlanks(board), move);
        Message needs = Message.of("question.step.needs")
                .with("line", line.name())
                .with("symbol", Phrases.symbol(move))
                .with("places", line.anyCrossingAt(line.inBlanks(board)));
        Message taken = Message.of("question.step.taken")
                .with("lines", line.crossingsAt(blockers))
                .with("count", blockers.size())
                .with("now", anyIsResult(blockers))
                .with("symbol", Phrases.symbol(move))
                .with("cell", nameOf(move));
        return Frame.of(List.of(needs, taken), line.markedOn(Highlight.NOTHING).withCells(blockers, CellRole.REASON));
    }

    /** The symbols on the board that rule out each option but the move. */
    private List<Candidate> blockersOf(List<Candidate> options, Candidate move) {
        return options.stream()
                .filter(option -> !option.equals(move))
                .map(rival -> rival.blockerOn(board).orElseThrow())
                .toList();
    }

    private boolean hasChanged(GridLine line) {
        return line.inBlanks(board).size() < line.inBlanks(question.givens()).size();
    }

    private boolean anyIsResult(List<Candidate> symbols) {
        return symbols.stream().anyMatch(symbol -> question.givens().isBlank(symbol.cell(board.order())));
    }

    private Message nameOf(Candidate cell) {
        return question.isMarked(cell) ? Message.of("question.mark") : Phrases.cell(cell);
    }
}
