package org.csp.formats.stations;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.csp.formats.io.FileException;
import org.csp.formats.io.InputFiles;
import org.csp.formats.io.Words;
import org.csp.formats.maps.MapFiles;

/** A file of any size that gives stations: Nav2's docks, a result or policy in JSON, or a table in CSV. */
public sealed interface StationFile permits Nav2Docks, JsonStations, CsvStations {
    /** The content tells the format. */
    static StationFile read(Path file) throws FileException {
        return InputFiles.stream(file, (head, text) -> {
            if (isYaml(file, head)) {
                return Nav2Docks.read(file, text);
            }
            return head.stripLeading().startsWith("{") ? JsonStations.read(file, text) : CsvStations.read(file, text);
        });
    }

    /**
     * The stations for a placement. A file with one placement's stations serves for any.
     *
     * @param others the names of the model's other placements
     * @param notes is told of whatever looks like a station but is left out
     */
    List<StationEntry> stations(String placement, Collection<String> others, Consumer<String> notes)
            throws FileException;

    /** The files that this one names, and that were read with it. */
    default List<Path> included() {
        return List.of();
    }

    /** The docking server that loads the stations, if the file holds its parameters. */
    default Optional<DockingParameters> server() {
        return Optional.empty();
    }

    /** For a file with several placements, of which none is the one to judge. */
    static FileException noneFor(Path file, String placement, Collection<String> present) {
        return new FileException(
                file,
                "the file has stations for several placements, but none for " + Words.quote(placement)
                        + "; keep only those of "
                        + Words.either(
                                present.stream().limit(10).map(Words::quote).toList()) + " in it");
    }

    private static boolean isYaml(Path file, String head) {
        // A table's title may well be "Docks:".
        if (file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.[ct]sv")) {
            return head.startsWith("docks:\n  ");
        }
        boolean ours = head.startsWith("placement,") || head.stripLeading().startsWith("{");
        return MapFiles.isRosMap(file) && !ours
                || Pattern.compile("(?im)^[ \\t{]*+[\"']?(docks|ros__parameters)[\"']?[ \\t]*:")
                        .matcher(head)
                        .find();
    }
}
