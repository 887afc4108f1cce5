package io.quasigrid.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.question.QuestionPath;
import io.quasigrid.engine.question.QuestionStep;
import io.quasigrid.engine.text.English;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How {@code question} and {@code generate --question} print. {@code symbols} spells the symbols from 1 upwards. */
record QuestionPrintout(QuestionPath path, List<String> symbols) {
    private static final Pattern MARKED_SYMBOL = Pattern.compile("\\{(\\d+)}");

    String json() {
        Question question = path.question();
        ObjectNode line = JsonNodeFactory.instance.objectNode().put("order", question.order());
        line.put("difficulty", path.level().map(Object::toString).orElse(null));
        ArrayNode givens = line.putArray("givens");
        for (int[] row : question.givens().toRows()) {
            Arrays.stream(row).forEach(givens.addArray()::add);
        }
        line.put("row", question.row() + 1).put("col", question.col() + 1).putNull("answer");
        path.answer().ifPresent(answer -> line.put("answer", answer));
        ArrayNode steps = line.putArray("steps");
        for (QuestionStep step : path.steps()) {
            Candidate candidate = step.candidate();
            steps.addObject()
                    .put("row", candidate.row() + 1)
                    .put("col", candidate.col() + 1)
                    .put("value", candidate.symbol())
                    .put("text", textOf(step))
                    .put("kind", step.kind().toString())
                    .put("places", step.places());
        }
        line.put("cost", path.cost()).put("completions", path.completions().toString());
        line.put("provenShortest", path.provenShortest());
        path.fitting().forEach(line.putArray("fitting")::add);
        symbols.forEach(line.putArray("symbols")::add);
        remarks().forEach(line.putArray("remarks")::add);
        return line + "\n";
    }

    /** The answer, the numbered steps and the remarks, a line each. */
    String explanation() {
        StringBuilder text = new StringBuilder();
        path.answer().ifPresent(answer -> text.append("Answer: " + symbols.get(answer - 1) + "\n"));
        for (int index = 0; index < path.steps().size(); index++) {
            text.append(index + 1).append(". ").append(textOf(path.steps().get(index)));
            text.append('\n');
        }
        remarks().forEach(remark -> text.append(remark).append('\n'));
        return text.toString();
    }

    /** The question in a form that {@code question} reads back. Its explanation, if wanted, follows as comments. */
    String grid(boolean withExplanation) {
        Question question = path.question();
        StringBuilder text = new StringBuilder("# " + path.level().orElseThrow() + " question\n");
        for (int cell = 0; cell < question.givens().cellCount(); cell++) {
            if (question.givens().isBlank(cell)) {
                text.append(cell == question.cell() ? '?' : '.');
            } else {
                text.append(symbols.get(question.givens().at(cell) - 1));
            }
            text.append((cell + 1) % question.order() == 0 ? '\n' : ' ');
        }
        if (withExplanation) {
            explanation().lines().forEach(line -> text.append("# ").append(line).append('\n'));
        }
        return text.append('\n').toString();
    }

    private List<String> remarks() {
        return path.remarks().stream().map(English::text).map(this::spelt).toList();
    }

    private String textOf(QuestionStep step) {
        return spelt(step.frames().stream().map(Frame::marked).collect(Collectors.joining(" ")));
    }

    /** Drops the curly quotes, which not every terminal can show, and which the reader would take for JSON's own. */
    private String spelt(String marked) {
        return MARKED_SYMBOL
                .matcher(marked.replace("“?”", "?"))
                .replaceAll(symbol -> symbols.get(Integer.parseInt(symbol.group(1)) - 1));
    }
}
