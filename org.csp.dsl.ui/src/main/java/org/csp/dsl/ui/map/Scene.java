package org.csp.dsl.ui.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Site;
import org.csp.results.Outcome;
import org.csp.results.Question;
import org.csp.results.Status;
import org.csp.results.Verdict;
import org.csp.results.Wording;
import org.csp.results.map.Picture;
import org.csp.results.map.Station;
import org.csp.results.map.Trial;

/**
 * A picture with its words. Making one takes a while.
 *
 * @param picture the map
 * @param caption what stands above it
 * @param figures how its stations compare with the run's, if they or the model have changed
 * @param stations those that it was asked to show, from which a move starts
 */
record Scene(Picture picture, String caption, String figures, List<Station> stations) {
    static Scene preview(Edition.Subject subject) {
        String terms = subject.question()
                .flatMap(question -> new Wording(question.problem()).terms())
                .map(words -> "; " + words)
                .orElse("");
        return new Scene(subject.preview(), "Preview: " + subject.site().grid() + terms, "", List.of());
    }

    /** The best answer of a run that goes on. */
    static Scene running(Trial trial, List<Station> best, int member) {
        return new Scene(
                best.isEmpty() ? Picture.preview(trial.question()) : trial.picture(best, member), "", "", List.of());
    }

    /** A run's answer; or its stations, or the moved ones, on the trial's question if that is another. */
    static Scene answered(RunState run, Question asked, Trial trial, Optional<List<Station>> moved, int member)
            throws FileException {
        Outcome answer = run.outcome(asked).orElseThrow();
        Verdict verdict = answer.verdict();
        boolean stale = trial.question() != asked;
        String caption = stale
                ? "Before the change: " + verdict.headline()
                : Stream.concat(Stream.of(Words.sentence(verdict.headline())), verdict.notes().stream())
                        .collect(Collectors.joining("\n"));
        List<Station> stations = moved.orElseGet(
                () -> answer.docksByCell().stream().map(Station::of).toList());
        if (!stale && (moved.isEmpty() || answer.plans().isEmpty())) {
            return new Scene(Picture.of(answer, member), caption, "", stations);
        }
        if (answer.plans().isEmpty() || !linesUp(asked.site(), trial.question().site())) {
            return new Scene(Picture.preview(trial.question()), caption, "", List.of());
        }
        Picture picture = trial.picture(stations, member);
        long faulty = picture.docks().stream()
                .filter(dock -> dock.fault().isPresent())
                .count();
        String before = answer.status() == Status.OPTIMAL ? "Optimum" : "Run's answer";
        return new Scene(
                picture,
                caption,
                "Now: " + Trial.figures(picture.outcome().orElseThrow())
                        + (faulty == 0 ? "" : ", " + Words.count(faulty, "dock") + " that cannot be built") + ". "
                        + (stale ? "Before" : before) + ": " + Trial.figures(answer) + ".",
                stations);
    }

    /** Whether a point of one site's grid is the same place on the other's. */
    static boolean linesUp(Site one, Site other) {
        return one.frame().equals(other.frame())
                && one.grid().width() == other.grid().width()
                && one.grid().height() == other.grid().height();
    }
}
