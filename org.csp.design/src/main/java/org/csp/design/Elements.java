package org.csp.design;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.csp.formats.io.Words;
import org.csp.results.report.Bitmaps;
import org.csp.results.report.Painting.Window;
import org.csp.solver.Cell;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;

/** Makes and reads the elements of {@code result.ecore}, which has no generated classes. */
final class Elements {
    /** For what is not on the map. */
    static final Window NO_CELLS = new Window(0, 0, 0, 0);

    static final EPackage METAMODEL = loadMetamodel();

    private Elements() {}

    static EObject create(String kind) {
        return EcoreUtil.create((EClass) METAMODEL.getEClassifier(kind));
    }

    /** The description is its tooltip. */
    static EObject area(String kind, Window cells, String label, String description) {
        EObject area = create(kind);
        set(area, "x", cells.left());
        set(area, "y", cells.bottom());
        set(area, "width", cells.width());
        set(area, "height", cells.height());
        set(area, "label", Words.printable(label));
        set(area, "description", Words.printable(description));
        return area;
    }

    static EObject area(String kind, Cell cell, String label, String description) {
        return area(kind, new Window(cell.x(), cell.y(), 1, 1), label, description);
    }

    static EObject picture(BufferedImage image, Window cells, String label, String description) {
        EObject picture = area("Picture", cells, label, description);
        set(picture, "png", Bitmaps.encode(image));
        return picture;
    }

    /** Adds a row to what the Properties view shows of an element. */
    static void describe(EObject element, String name, String value) {
        EObject figure = create("Figure");
        set(figure, "name", Words.printable(name));
        set(figure, "value", Words.printable(value));
        add(element, "figures", figure);
    }

    /** Appends to a feature that holds many, and sets one that holds one. */
    static void add(EObject element, String feature, EObject part) {
        if (element.eClass().getEStructuralFeature(feature).isMany()) {
            list(element, feature).add(part);
        } else {
            set(element, feature, part);
        }
    }

    static boolean has(EObject element, String feature) {
        return element.eClass().getEStructuralFeature(feature) != null;
    }

    static Object get(EObject element, String feature) {
        return element.eGet(element.eClass().getEStructuralFeature(feature));
    }

    @SuppressWarnings("unchecked")
    static List<EObject> list(EObject element, String feature) {
        return (List<EObject>) get(element, feature);
    }

    static void set(EObject element, String feature, @Nullable Object value) {
        element.eSet(element.eClass().getEStructuralFeature(feature), value);
    }

    private static EPackage loadMetamodel() {
        EcorePackage.eINSTANCE.eClass();
        Resource resource = new XMIResourceImpl(URI.createURI("urn:csp:result:1"));
        new ResourceSetImpl().getResources().add(resource);
        try (InputStream stream = Objects.requireNonNull(Elements.class.getResourceAsStream("/model/result.ecore"))) {
            resource.load(stream, Map.of());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return (EPackage) resource.getContents().get(0);
    }
}
