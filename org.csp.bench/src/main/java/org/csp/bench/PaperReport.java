package org.csp.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.csp.formats.io.Words;

/** Sets the reruns beside the published rows, and counts how the paper's claims fare. */
record PaperReport(List<Question> questions) {
    /** A published row and our run of it. */
    record Rerun(PublishedRow published, Measurement ours) {
        double speedUp() {
            return published.seconds() / ours.seconds();
        }
    }

    /** One map, robot and objective: core by rising delta, then naive; and auto under naive's rules. */
    record Question(List<Rerun> reruns, Measurement auto) {
        Rerun naive() {
            return reruns.get(reruns.size() - 1);
        }

        List<Rerun> cores() {
            return reruns.subList(0, reruns.size() - 1);
        }
    }

    String markdown() {
        StringBuilder text = new StringBuilder(Table.markdownHeading("Measure", "Result"));
        summary().forEach((measure, result) -> text.append(Table.markdownRow(List.of(measure, result))));
        String table = "";
        for (Question question : questions) {
            PublishedRow naive = question.naive().published();
            if (!naive.table().equals(table)) {
                table = naive.table();
                List<String> columns = new ArrayList<>(List.of("Map, robot", ""));
                question.reruns().forEach(rerun -> columns.add(rerun.published().algorithm()));
                columns.add("auto");
                text.append("\n### Table " + table + "\n\n" + Table.markdownHeading(columns.toArray(String[]::new)));
            }
            List<String> theirs = new ArrayList<>(
                    List.of(naive.workspace() + ", " + naive.robot() + (naive.anySite() ? " †" : ""), "paper"));
            List<String> ours = new ArrayList<>(List.of("", "here"));
            question.reruns().forEach(rerun -> theirs.add(cell(rerun.published())));
            question.reruns().forEach(rerun -> ours.add(cell(rerun.ours())));
            theirs.add("");
            ours.add(cell(question.auto()));
            text.append(Table.markdownRow(theirs)).append(Table.markdownRow(ours));
        }
        return text.toString();
    }

    private Map<String, String> summary() {
        List<Rerun> naive = questions.stream().map(Question::naive).toList();
        List<Rerun> cores = questions.stream().flatMap(q -> q.cores().stream()).toList();
        List<Question> published = questions.stream()
                .filter(q -> q.naive().published().value().isPresent())
                .toList();
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("Published optima that `auto` proves", share(published, q -> matches(q, q.auto())));
        lines.put(
                "Published optima that `naive` proves",
                share(published, q -> matches(q, q.naive().ours())));
        lines.put("`naive`: times faster than published", speedUps(naive, 20));
        lines.put("`core`: times faster than published", speedUps(cores, 5));
        lines.put(
                "`core` rows faster than `naive` here",
                questions.stream()
                                .flatMap(q -> q.cores().stream()
                                        .filter(core -> core.ours().seconds()
                                                < q.naive().ours().seconds()))
                                .count()
                        + " of " + cores.size());
        lines.put("Raising delta by 1 here", deltaEffect());
        return lines;
    }

    private String deltaEffect() {
        int[] counts = new int[3];
        for (Question question : questions) {
            for (int i = 1; i < question.cores().size(); i++) {
                counts[
                        1
                                + Integer.compare(
                                        question.cores().get(i).ours().best(),
                                        question.cores().get(i - 1).ours().best())]++;
            }
        }
        return "better " + counts[0] + " times, the same " + counts[1] + ", worse " + counts[2];
    }

    private static boolean matches(Question question, Measurement ours) {
        return ours.proven()
                && ours.best() == question.naive().published().value().orElseThrow();
    }

    private static String speedUps(List<Rerun> reruns, int target) {
        double[] sorted = reruns.stream().mapToDouble(Rerun::speedUp).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "least %.1f, median %.0f; %s rows reach %d",
                sorted[0],
                sorted[sorted.length / 2],
                share(reruns, rerun -> rerun.ours().best() != Measurement.NONE && rerun.speedUp() >= target),
                target);
    }

    private static <T> String share(List<T> all, Predicate<T> wanted) {
        return all.stream().filter(wanted).count() + " of " + all.size();
    }

    private static String cell(PublishedRow row) {
        return row.value().isPresent()
                ? row.value().getAsInt() + " in " + Words.number(row.seconds()) + " s"
                : "given up";
    }

    private static String cell(Measurement run) {
        if (run.best() == Measurement.NONE) {
            return run.status().equals("unknown") ? "out of time" : run.status();
        }
        return String.format(Locale.ROOT, "%d in %.1f s", run.best(), run.seconds());
    }
}
