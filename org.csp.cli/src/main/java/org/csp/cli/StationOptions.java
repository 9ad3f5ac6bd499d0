package org.csp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.formats.export.StationFiles;
import org.csp.formats.io.FileException;
import org.csp.formats.io.FileNames;
import org.csp.formats.maps.Site;
import org.csp.formats.results.Audit;
import org.csp.formats.results.Footing;
import org.csp.solver.Cell;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name stations which the user already has. */
final class StationOptions {
    @Option(
            names = "--stations",
            paramLabel = "FILE",
            description = "The stations: a Nav2 dock database, or JSON or CSV as 'csp place' writes them.")
    private @Nullable Path file;

    @Option(
            names = "--station",
            paramLabel = "X,Y",
            converter = Spot.Parser.class,
            description = "One station: a cell, or with 'm' after each number, a position. May be repeated.")
    private List<Spot> spots = new ArrayList<>();

    boolean areGiven() {
        return file != null || !spots.isEmpty();
    }

    /** The model's files, and the stations'. */
    List<Path> inputs(ModelFile model) throws FileException {
        return Stream.concat(model.inputs().stream(), Stream.ofNullable(file)).toList();
    }

    /** Judges the stations together with the existing ones, and says which of them had to be moved. */
    Audit audit(Placement placement, Console console) throws FileException, BadInput {
        Site site = placement.geometry().site();
        Footing footing = new Footing(placement.problem());
        List<Cell> cells = new ArrayList<>();
        for (StationFiles.Entry entry :
                file == null ? List.<StationFiles.Entry>of() : StationFiles.read(file, placement.name())) {
            try {
                cells.add(locate(new Spot(entry.cell(), entry.pose()), site, footing, console));
            } catch (BadInput cause) {
                throw entry.place().fault(String.valueOf(cause.getMessage()));
            }
        }
        for (Spot spot : spots) {
            try {
                cells.add(locate(spot, site, footing, console));
            } catch (BadInput cause) {
                throw new BadInput("--station: " + cause.getMessage());
            }
        }
        if (cells.isEmpty()
                && (areGiven() || placement.problem().terms().existing().isEmpty())) {
            throw new BadInput(
                    file == null
                            ? "there are no stations to judge; name them with --stations FILE or --station X,Y"
                            : FileNames.display(file) + " holds no stations; add some, or name another file");
        }
        return Audit.of(placement.name(), placement.problem(), placement.geometry(), cells);
    }

    private static Cell locate(Spot spot, Site site, Footing footing, Console console) throws BadInput {
        Cell cell = spot.in(site, footing);
        spot.position()
                .filter(position -> site.frame()
                        .filter(frame -> !frame.cellAt(position).equals(cell))
                        .isPresent())
                .ifPresent(position -> console.tell("csp: note: the robot cannot be at " + position.inMetres()
                        + ", so that station counts as in cell " + site.describe(cell)));
        return cell;
    }
}
