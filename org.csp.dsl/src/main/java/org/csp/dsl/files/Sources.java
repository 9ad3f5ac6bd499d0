package org.csp.dsl.files;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.csp.dsl.CspStandaloneSetup;
import org.csp.dsl.model.Model;
import org.csp.formats.io.FileException;
import org.csp.formats.io.FileNames;
import org.csp.formats.io.InputFiles;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;

/** Loads model files into a resource set, whatever their encoding or extension. */
public final class Sources {
    private Sources() {}

    /** A file is loaded once per resource set, under whichever name it is reached. */
    public static Model load(ResourceSet resources, Path file) throws FileException {
        URI uri = URI.createFileURI(identity(file).toString());
        Resource known = resources.getResource(uri, false);
        if (known != null && !known.getContents().isEmpty()) {
            return (Model) known.getContents().get(0);
        }
        String unsaved = resources instanceof EditedFiles edited ? edited.unsaved(identity(file)) : null;
        return parse(resources, uri, unsaved == null ? InputFiles.text(file) : unsaved);
    }

    /** The file that an element stands in. */
    public static Path path(EObject element) {
        URI uri = element.eResource().getURI();
        return Path.of(uri.isFile() ? uri.toFileString() : uri.lastSegment());
    }

    /** The file that a path written at an element stands for. */
    public static Path resolve(EObject element, String written) throws FileException {
        Path file = FileNames.resolve(path(element), written);
        if (element.eResource().getResourceSet() instanceof EditedFiles edited) {
            edited.noteUse(identity(file));
        }
        return file;
    }

    static Model parse(ResourceSet resources, URI uri, String text) {
        if (resources instanceof XtextResourceSet set) {
            // Xtext looks the library's URI up on a class path, which in Eclipse is not the thread's.
            set.setClasspathURIContext(Sources.class);
        }
        Injector language = resources instanceof EditedFiles edited ? edited.language() : CspStandaloneSetup.injector();
        Resource resource = language.getInstance(IResourceFactory.class).createResource(uri);
        resources.getResources().add(resource);
        try {
            // The parser makes no model of an empty text.
            resource.load(new LazyStringInputStream(text.isEmpty() ? "\n" : text), Map.of());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return (Model) resource.getContents().get(0);
    }

    /** The same path for every name of one file. */
    public static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException unreachable) {
            return file.toAbsolutePath().normalize();
        }
    }
}
