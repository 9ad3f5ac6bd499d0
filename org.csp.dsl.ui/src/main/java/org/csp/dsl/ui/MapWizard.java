package org.csp.dsl.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.init.FirstModel;
import org.csp.dsl.ui.launch.PlacementShortcut;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.RosMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;

/** Makes a project with the model that {@code csp init} writes for a ROS map, and runs it. */
public final class MapWizard extends ProjectWizard {
    public static final String ID = "org.csp.fromMap";

    private static final String MODEL = "docks.csp";

    private final MapWizardPage page = new MapWizardPage();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Station Placement Project from a Map");
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        FirstModel.Request request = page.request();
        boolean copies = page.copiesTheMap();
        Optional<IFile> model = create(page, folder -> write(request, copies, folder), MODEL);
        model.ifPresent(file -> PlacementShortcut.launch(file, ILaunchManager.RUN_MODE));
        return model.isPresent();
    }

    private static void write(FirstModel.Request request, boolean copies, Path folder)
            throws IOException, FileException {
        Path file = folder.resolve(MODEL);
        // Any fault shows here, before a file is written.
        FirstModel.of(request, file);
        Files.createDirectories(folder);
        Path map = copies && !Files.exists(file) ? copy(request.map(), folder) : request.map();
        FirstModel.of(new FirstModel.Request(map, request.params(), request.radius(), request.stations()), file)
                .write();
    }

    /** The map stays where it is if its image lies outside its own folder, or if a copy would replace a file. */
    private static Path copy(Path map, Path folder) throws IOException, FileException {
        Path source = map.resolveSibling("");
        List<Path> files =
                List.of(map, RosMap.read(map).image().toAbsolutePath().normalize());
        if (files.stream()
                .anyMatch(file -> !file.startsWith(source) || Files.exists(folder.resolve(source.relativize(file))))) {
            return map;
        }
        for (Path file : files) {
            Path copy = folder.resolve(source.relativize(file));
            Files.createDirectories(copy.resolveSibling(""));
            Files.copy(file, copy);
        }
        return folder.resolve(map.getFileName());
    }
}
