package org.csp.dsl.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.dsl.ide.ModelFiles;
import org.csp.dsl.ide.Snapshot;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;

/** Between Eclipse's resources and buffers, and the paths and texts that the language works with. */
public final class WorkspaceFiles {
    private WorkspaceFiles() {}

    /** Only local files count, since imports, maps and the solver all need real paths. */
    public static boolean isModel(IFile file) {
        return "csp".equalsIgnoreCase(file.getFileExtension()) && file.getLocation() != null;
    }

    public static Path path(IResource resource) {
        return resource.getLocation().toFile().toPath();
    }

    public static Optional<Path> path(@Nullable IDocument document) {
        return Optional.ofNullable(document)
                .map(FileBuffers.getTextFileBufferManager()::getTextFileBuffer)
                .flatMap(WorkspaceFiles::path);
    }

    /** The resource at a path, in the innermost open project that has it. */
    public static Optional<IFile> file(Path path) {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(IFile::isAccessible)
                .min(Comparator.comparingInt(file -> file.getFullPath().segmentCount()));
    }

    /** How a view names a file: with its project, since several may have a docks.csp. */
    public static String name(Path path) {
        return file(path)
                .map(file -> file.getFullPath().makeRelative().toString())
                .orElseGet(path::toString);
    }

    public static List<IFile> models() {
        List<IFile> models = new ArrayList<>();
        try {
            ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .accept(
                            proxy -> {
                                if (proxy.getType() == IResource.FILE
                                        && proxy.requestResource() instanceof IFile file
                                        && isModel(file)) {
                                    models.add(file);
                                }
                                return !proxy.isDerived();
                            },
                            IResource.NONE);
        } catch (CoreException failure) {
            CspPlugin.log("Listing the workspace's models", failure);
        }
        return models;
    }

    /** The buffer of each file that an editor has open. */
    public static Map<Path, ITextFileBuffer> buffers() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        Map<Path, ITextFileBuffer> buffers = new HashMap<>();
        Stream.concat(Stream.of(manager.getFileStoreFileBuffers()), Stream.of(manager.getFileBuffers()))
                .forEach(buffer -> {
                    if (buffer instanceof ITextFileBuffer text && text.getDocument() != null) {
                        path(buffer).ifPresent(path -> buffers.put(path, text));
                    }
                });
        return buffers;
    }

    /** The text of each open model. */
    public static Map<Path, String> openTexts() {
        Map<Path, String> texts = new HashMap<>();
        buffers().forEach((path, buffer) -> {
            if (ModelFiles.isModel(path)) {
                texts.put(path, buffer.getDocument().get());
            }
        });
        return texts;
    }

    public static Snapshot snapshot(IDocument document) {
        return path(document)
                .map(path -> Snapshot.of(path, document.get(), openTexts()))
                .orElseGet(() -> Snapshot.of(document.get()));
    }

    private static Optional<Path> path(IFileBuffer buffer) {
        return Optional.ofNullable(buffer.getFileStore())
                .map(store -> URIUtil.toPath(store.toURI()))
                .map(path -> path.toFile().toPath());
    }
}
