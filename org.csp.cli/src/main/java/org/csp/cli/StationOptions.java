package org.csp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.PlacementDecl;
import org.csp.formats.io.FileException;
import org.csp.formats.io.FileNames;
import org.csp.formats.stations.Chargers;
import org.csp.formats.stations.DockingParameters;
import org.csp.formats.stations.StationEntry;
import org.csp.formats.stations.StationFile;
import org.csp.results.Outcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name stations which the user already has. */
final class StationOptions {
    @Option(
            names = "--stations",
            paramLabel = "FILE",
            description = "The stations: Nav2's dock database or parameter file, a table in CSV, a result or a policy.")
    private @Nullable Path file;

    @Option(
            names = "--station",
            paramLabel = "X,Y",
            converter = Spot.Parser.class,
            description = "One station: a cell, or with 'm' after each number, a position. May be repeated.")
    private List<Spot> spots = new ArrayList<>();

    @Option(
            names = "--dock-type",
            paramLabel = "NAME",
            converter = DockType.class,
            description = "Count only the file's docks of this type. Default: all that are not named non-charging.")
    private @Nullable String dockType;

    private @Nullable StationFile content;
    private Chargers chargers = Chargers.NONE;

    boolean areGiven() {
        return file != null || !spots.isEmpty();
    }

    /** The model's files, and the stations'. */
    List<Path> inputs(ModelFile model) throws FileException {
        List<Path> inputs = new ArrayList<>(model.inputs());
        if (file != null) {
            inputs.add(file);
            inputs.addAll(content(file).included());
        }
        return inputs;
    }

    /** Judges the stations together with the existing ones, and says which were left out or moved. */
    Outcome judge(Placement placement, Console console) throws FileException, BadInput {
        StationList stations = new StationList(placement, console);
        if (file != null) {
            List<StationEntry> docks = content(file).stations(placement.name(), otherNames(placement), stations::note);
            chargers = Chargers.among(docks, Optional.ofNullable(dockType), stations::note);
            if (docks.isEmpty() && spots.isEmpty()) {
                throw new BadInput(FileNames.display(file) + " holds no stations; add some, or name another file");
            }
        } else if (spots.isEmpty() && placement.problem().terms().existing().isEmpty()) {
            throw new BadInput("there are no stations to judge; name them with --stations FILE or --station X,Y");
        }
        for (StationEntry entry : chargers.counted()) {
            stations.add(entry, server());
        }
        for (Spot spot : spots.stream().distinct().toList()) {
            stations.add(spot);
        }
        return Outcome.judging(placement.question(), stations.finish());
    }

    /** What an export must keep of the user's file, once it has been judged. */
    DockFiles.Own own() {
        return new DockFiles.Own(chargers.others(), Optional.ofNullable(dockType), server());
    }

    private Optional<DockingParameters> server() {
        return Optional.ofNullable(content).flatMap(StationFile::server);
    }

    /** It is read once, since it may be large, or a pipe. */
    private StationFile content(Path named) throws FileException {
        if (content == null) {
            content = StationFile.read(named);
        }
        return content;
    }

    private static List<String> otherNames(Placement placement) {
        Model model = (Model) placement.declaration().eResource().getContents().get(0);
        return Declarations.in(model, PlacementDecl.class).stream()
                .map(PlacementDecl::getName)
                .filter(name -> !name.equals(placement.name()))
                .toList();
    }
}
