package io.quasigrid.site.training.exam;

import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.core.display.Dates;
import io.quasigrid.site.training.exam.ExamHistory.Answered;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A candidate's accuracy and time, by level and by the hardest kind of step, and what they should practise next.
 *
 * @param answers newest first
 */
record Progress(List<Answered> answers) {
    private static final int LATEST = 10;
    private static final int FEWEST_TO_JUDGE = 5;
    private static final int MASTERED_PERCENT = 80;
    private static final int WEEKS_SHOWN = 12;

    private static final List<Topic> LEVELS = Arrays.stream(Difficulty.values())
            .map(level -> new Topic(
                    Message.of("level.name").with("level", level),
                    "/exam/practice?level=" + level,
                    answer -> answer.level() == level))
            .toList();

    private static final List<Topic> STEPS = ExamLesson.ALL.stream()
            .filter(lesson -> lesson.kind() != null)
            .map(lesson ->
                    new Topic(lesson.title(), lesson.practiceUrl(), answer -> answer.hardestStep() == lesson.kind()))
            .toList();

    /** A level or a kind of step, with the address at which it is practised. */
    record Topic(Message title, String url, Predicate<Answered> covers) {}

    /** An answer counts as right only if it took no hint. */
    record Tally(int answered, int right, long medianMillis) {
        static Tally of(List<Answered> answers) {
            long[] times = answers.stream().mapToLong(Answered::millis).sorted().toArray();
            long right = answers.stream()
                    .filter(answer -> answer.correct() && answer.hints() == 0)
                    .count();
            return new Tally(times.length, (int) right, times.length == 0 ? 0 : times[times.length / 2]);
        }

        boolean isAccurate() {
            return 100 * right >= MASTERED_PERCENT * answered;
        }
    }

    record Week(String label, List<Tally> tallies) {}

    record Table(List<Topic> topics, List<Tally> totals, List<Week> weeks) {}

    record Advice(Topic topic, Message reason) {}

    Table byLevel(SiteCalendar calendar) {
        return table(LEVELS, calendar);
    }

    Table byStep(SiteCalendar calendar) {
        return table(STEPS, calendar);
    }

    /**
     * A kind of step that goes badly even in easy questions, or else the first level that is not mastered. Empty once
     * every level is mastered.
     */
    Optional<Advice> advice() {
        Progress easy =
                new Progress(answers.stream().filter(LEVELS.get(0).covers()).toList());
        return STEPS.stream()
                .filter(step -> easy.latest(step).answered() >= FEWEST_TO_JUDGE)
                .flatMap(step -> easy.adviceOn(step).stream())
                .findFirst()
                .or(() -> LEVELS.stream()
                        .flatMap(level -> adviceOn(level).stream())
                        .findFirst());
    }

    private Optional<Advice> adviceOn(Topic topic) {
        Tally tally = latest(topic);
        if (tally.answered() < FEWEST_TO_JUDGE) {
            return Optional.of(new Advice(topic, Message.of("exam.advice.untried")));
        }
        if (!tally.isAccurate()) {
            return Optional.of(new Advice(
                    topic,
                    Message.of("exam.advice.accuracy")
                            .with("right", tally.right())
                            .with("answered", tally.answered())));
        }
        long pace = ExamFormat.DMAT.pace(0).toSeconds();
        long seconds = tally.medianMillis() / 1000;
        return seconds <= pace
                ? Optional.empty()
                : Optional.of(new Advice(
                        topic,
                        Message.of("exam.advice.time").with("seconds", seconds).with("pace", pace)));
    }

    private Tally latest(Topic topic) {
        return Tally.of(answers.stream().filter(topic.covers()).limit(LATEST).toList());
    }

    private Table table(List<Topic> topics, SiteCalendar calendar) {
        Map<LocalDate, List<Answered>> byMonday = answers.stream()
                .collect(Collectors.groupingBy(
                        answer -> calendar.dayOf(answer.answeredAt()).with(DayOfWeek.MONDAY),
                        () -> new TreeMap<>(Comparator.<LocalDate>reverseOrder()),
                        Collectors.toList()));
        return new Table(
                topics,
                tallies(topics, answers),
                byMonday.entrySet().stream()
                        .limit(WEEKS_SHOWN)
                        .map(week -> new Week(Dates.DAY.format(week.getKey()), tallies(topics, week.getValue())))
                        .toList());
    }

    private static List<Tally> tallies(List<Topic> topics, List<Answered> answers) {
        return topics.stream()
                .map(topic -> Tally.of(answers.stream().filter(topic.covers()).toList()))
                .toList();
    }
}
