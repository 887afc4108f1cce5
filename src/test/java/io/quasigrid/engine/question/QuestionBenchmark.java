package io.quasigrid.engine.question;

import io.quasigrid.engine.logic.Difficulty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Times papers and explanations on one thread, and measures cheap guesses. Run it with bench/questions [SEED]. */
final class QuestionBenchmark {
    private static final double NO_TARGET = Double.POSITIVE_INFINITY;
    private static final List<Difficulty> PAPER = Stream.of(
                    Collections.nCopies(6, Difficulty.EASY),
                    Collections.nCopies(8, Difficulty.MEDIUM),
                    Collections.nCopies(6, Difficulty.HARD))
            .flatMap(List::stream)
            .toList();

    private final RandomGenerator random;
    private boolean missed;

    private QuestionBenchmark(long seed) {
        random = new SplittableRandom(seed);
    }

    public static void main(String[] arguments) {
        QuestionBenchmark benchmark = new QuestionBenchmark(arguments.length == 0 ? 1 : Long.parseLong(arguments[0]));
        benchmark.timeAll();
        benchmark.measureGuesses();
        System.exit(benchmark.missed ? 1 : 0);
    }

    private void timeAll() {
        // This lets the JIT compiler finish first, as it has on a running site.
        for (int round = 0; round < 50; round++) {
            QuestionGenerator.paper(5, PAPER, random).forEach(QuestionSolver::solve);
            QuestionSolver.solve(Oracle.randomQuestion(5, 10, random));
        }
        System.out.println("| task | runs | median ms | p95 ms | worst ms | paths of singles not proven |");
        System.out.println("|---|---|---|---|---|---|");
        double[] papers = new double[200];
        Arrays.setAll(papers, run -> millis(() -> QuestionGenerator.paper(5, PAPER, random)));
        report("make a paper of 20, 5×5", papers, 0, 100, NO_TARGET);
        explain(
                "a generated 5×5",
                400,
                () -> QuestionGenerator.generate(5, List.of(Difficulty.values()).get(random.nextInt(4)), random),
                10);
        for (int order = 5; order <= Question.MAX_ORDER; order++) {
            int size = order;
            double target = order == 5 ? 10 : NO_TARGET;
            Supplier<Integer> givens = () -> random.nextInt(size * size / 4, size * size * 3 / 5 + 1);
            String name = "a " + order + "×" + order;
            explain(
                    name + " with random holes",
                    3000,
                    () -> QuestionSolverTest.completable(size, givens.get(), random),
                    target);
            explain(name + " of random symbols", 3000, () -> Oracle.randomQuestion(size, givens.get(), random), target);
        }
        explain(
                "a 7×7 too costly to prove",
                20,
                () -> QuestionSolverTest.TOO_COSTLY_TO_PROVE.rearranged(random),
                NO_TARGET);
    }

    private void explain(String name, int runs, Supplier<Question> questions, double targetAtP95) {
        double[] times = new double[runs];
        List<QuestionPath> paths = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            Question question = questions.get();
            times[run] = millis(() -> paths.add(QuestionSolver.solve(question)));
        }
        long unproven = paths.stream()
                .filter(path -> path.hardestKind() != StepKind.ADVANCED && !path.provenShortest())
                .count();
        report("explain " + name, times, unproven, targetAtP95, 1000);
    }

    private void report(String name, double[] times, long unproven, double targetAtP95, double targetAtWorst) {
        Arrays.sort(times);
        double p95 = times[times.length * 95 / 100];
        double worst = times[times.length - 1];
        boolean met = p95 <= targetAtP95 && worst <= targetAtWorst;
        missed |= !met;
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.2f | %.2f | %.0f | %d |%s%n",
                name,
                times.length,
                times[times.length / 2],
                p95,
                worst,
                unproven,
                met ? "" : " MISSED ITS TARGET");
    }

    private void measureGuesses() {
        System.out.println("\n| questions | any that fits | most frequent | least frequent | middling |");
        System.out.println("|---|---|---|---|---|");
        for (int order : List.of(4, 5)) {
            for (Difficulty level : List.of(Difficulty.EASY, Difficulty.MEDIUM, Difficulty.HARD)) {
                List<QuestionPath> paths = Stream.generate(
                                () -> QuestionSolver.solve(QuestionGenerator.generate(order, level, random)))
                        .filter(path -> path.fitting().size() > 1)
                        .limit(1000)
                        .toList();
                System.out.print("| " + level + " " + order + "×" + order + " |");
                for (Guess guess : Guess.values()) {
                    System.out.printf(Locale.ROOT, " %.0f%% |", 100 * guess.successOn(paths));
                }
                System.out.println();
            }
        }
    }

    private static double millis(Runnable task) {
        long started = System.nanoTime();
        task.run();
        return (System.nanoTime() - started) / 1e6;
    }
}
