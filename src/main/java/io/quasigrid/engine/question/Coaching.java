package io.quasigrid.engine.question;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a learner is told about a path apart from its steps: hints before the answer, and why a wrong one fails. */
final class Coaching {
    private final QuestionPath path;
    private final Question question;
    private final List<QuestionStep> steps;

    Coaching(QuestionPath path) {
        this.path = path;
        question = path.question();
        steps = path.steps();
    }

    Frame whyNot(int symbol) {
        Candidate wrong = question.filledWith(symbol);
        Highlight marked = Highlight.NOTHING.withCells(List.of(wrong), CellRole.WRONG);
        Optional<Candidate> given = wrong.blockerOn(question.givens());
        if (given.isPresent()) {
            GridLine line = new GridLine(wrong, given.get().row() == wrong.row());
            return Frame.of(
                    Message.of("question.whyNot.given")
                            .with("line", line.name())
                            .with("symbol", Phrases.symbol(wrong)),
                    line.markedOn(marked).withCells(List.of(given.get()), CellRole.REASON));
        }
        Optional<QuestionStep> earlier = earlierStepAgainst(wrong);
        if (earlier.isPresent()) {
            return whyNotAfter(earlier.get(), wrong, marked);
        }
        Candidate answer = last().candidate();
        if (last().kind() != StepKind.ONLY_PLACE) {
            return Frame.of(
                    Message.of("question.whyNot.lastStep")
                            .with("answer", Phrases.symbol(answer))
                            .with("symbol", Phrases.symbol(wrong)),
                    marked);
        }
        Highlight evidence = last().frames().get(0).highlight();
        return Frame.of(
                Message.of("question.whyNot.onlyPlace")
                        .with("line", lastLine().name())
                        .with("answer", Phrases.symbol(answer))
                        .with("symbol", Phrases.symbol(wrong)),
                new Highlight(evidence.rows(), evidence.cols(), evidence.cells(), List.of())
                        .withCells(List.of(wrong), CellRole.WRONG));
    }

    private Frame whyNotAfter(QuestionStep step, Candidate wrong, Highlight marked) {
        int number = steps.indexOf(step) + 1;
        if (!step.places()) {
            return Frame.of(
                    Message.of("question.whyNot.ruledOut").with("step", number).with("symbol", Phrases.symbol(wrong)),
                    marked);
        }
        List<Candidate> placed = List.of(step.candidate());
        GridLine line = new GridLine(wrong, step.candidate().row() == wrong.row());
        return Frame.of(
                Message.of("question.whyNot.placed")
                        .with("line", line.name())
                        .with("symbol", Phrases.symbol(wrong))
                        .with("place", line.crossingsAt(placed))
                        .with("step", number),
                line.markedOn(marked).withCells(placed, CellRole.REASON));
    }

    List<Frame> hints() {
        List<Candidate> fitting = question.fittingByRowAndColumn().stream()
                .map(question::filledWith)
                .toList();
        Highlight mark = Highlight.NOTHING.withCells(List.of(question.filledWith(1)), CellRole.FOCUS);
        Highlight cross = mark.withRow(question.row()).withCol(question.col());
        List<Frame> hints = new ArrayList<>();
        hints.add(Frame.of(
                fitting.size() > 1
                        ? Message.of("question.hint.fitting").with("symbols", Phrases.anySymbol(fitting))
                        : Message.of("question.hint.start"),
                cross));
        if (path.hardestKind() == StepKind.ADVANCED) {
            hints.add(Frame.of(Message.of("question.hint.noSingles"), mark));
        } else if (steps.size() == 1) {
            hints.add(whereToLook(mark, cross));
        } else {
            hints.add(whatIsNeededFirst(fitting, mark, cross));
            hints.add(steps.get(0).frames().get(0));
        }
        return hints;
    }

    private Frame whereToLook(Highlight mark, Highlight cross) {
        GridLine line = lastLine();
        return switch (last().kind()) {
            case LAST_BLANK ->
                Frame.of(Message.of("question.hint.lastBlank").with("line", line.name()), line.markedOn(mark));
            case ONLY_PLACE ->
                Frame.of(Message.of("question.hint.onlyPlace").with("line", line.name()), line.markedOn(mark));
            default -> Frame.of(Message.of("question.hint.rowAndColumn"), cross);
        };
    }

    /** Names the cells whose results the last step needs. */
    private Frame whatIsNeededFirst(List<Candidate> fitting, Highlight mark, Highlight cross) {
        boolean onlyPlace = last().kind() == StepKind.ONLY_PLACE;
        List<Candidate> options = onlyPlace ? lastLine().inBlanks(question.givens()) : fitting;
        List<Candidate> needed = options.stream()
                .filter(option -> option.blockerOn(question.givens()).isEmpty())
                .flatMap(option -> earlierStepAgainst(option).stream())
                .map(QuestionStep::candidate)
                .toList();
        Listing cells = Listing.and(needed.stream()
                .map(cell -> Message.of("question.hint.cell")
                        .with("row", cell.row() + 1)
                        .with("col", cell.col() + 1))
                .toList());
        Message aim = onlyPlace
                ? Message.of("question.hint.aim.onlyPlace")
                        .with("line", lastLine().name())
                : Message.of("question.hint.aim.ruleOut");
        return Frame.of(
                List.of(aim, Message.of("question.hint.first").with("cells", cells)),
                (onlyPlace ? lastLine().markedOn(mark) : cross).withCells(needed, CellRole.TARGET));
    }

    private Optional<QuestionStep> earlierStepAgainst(Candidate candidate) {
        return steps.subList(0, steps.size() - 1).stream()
                .filter(step -> step.rulesOut(candidate))
                .findFirst();
    }

    private QuestionStep last() {
        return steps.get(steps.size() - 1);
    }

    /** The line that the last step looks along, if it looks along only one. */
    private GridLine lastLine() {
        return new GridLine(
                last().candidate(), !last().frames().get(0).highlight().rows().isEmpty());
    }
}
