package org.csp.design;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.DynamicEObjectImpl;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.impl.EModelElementImpl;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;

/** Sirius's and GMF's own metamodels, loaded without their code, so that our files can be read as Sirius would. */
final class SiriusMetamodels {
    static final Path FOLDER =
            Path.of(System.getProperty("csp.data"), "sirius").toAbsolutePath().normalize();

    private SiriusMetamodels() {}

    static ResourceSet load() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "Sirius's metamodels are not in " + FOLDER + "; see docs/public-data.md");
        ResourceSetImpl resources = new ResourceSetImpl();
        resources.setURIResourceMap(new HashMap<>());
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new XMIResourceFactoryImpl());
        Map<URI, URI> aliases = resources.getURIConverter().getURIMap();
        aliases.put(
                URI.createURI("environment:/viewpoint"),
                uri(FOLDER.resolve("org.eclipse.sirius.model/model/Environment.odesign")));
        aliases.put(URI.createURI("platform:/plugin/"), uri(FOLDER).appendSegment(""));
        aliases.put(
                URI.createURI("platform:/plugin/org.csp.design/"),
                uri(Path.of("target/classes")).appendSegment(""));
        for (String ecore : List.of("platform:/plugin/", uri(FOLDER) + "/")) {
            resources
                    .getURIResourceMap()
                    .put(
                            URI.createURI(ecore + "org.eclipse.emf.ecore/model/Ecore.ecore"),
                            EcorePackage.eINSTANCE.eResource());
        }
        resources.getPackageRegistry().put(Elements.METAMODEL.getNsURI(), Elements.METAMODEL);
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".ecore")).toList()) {
                register(
                        (EPackage) resources
                                .getResource(uri(file), true)
                                .getContents()
                                .get(0),
                        resources);
            }
        }
        EcoreUtil.resolveAll(resources);
        return resources;
    }

    static URI uri(Path file) {
        return URI.createFileURI(file.toAbsolutePath().toString());
    }

    private static void register(EPackage metamodel, ResourceSet resources) {
        resources.getPackageRegistry().put(metamodel.getNsURI(), metamodel);
        metamodel.setEFactoryInstance(new Factory());
        metamodel.getESubpackages().forEach(part -> register(part, resources));
        for (var classifier : metamodel.getEClassifiers()) {
            if (classifier instanceof EClass type && metamodel.getName().equals("notation")) {
                // GMF's own reader renames these.
                type.getEStructuralFeatures().stream()
                        .filter(feature -> feature.getName().startsWith("persisted"))
                        .forEach(feature -> feature.setName(feature.getName()
                                .substring("persisted".length())
                                .toLowerCase(Locale.ROOT)));
            } else if (classifier instanceof EDataType type && !(type instanceof EEnum)) {
                type.setInstanceClassName("java.lang.String");
            }
        }
    }

    /** Makes plain dynamic objects even of classes that extend Ecore's, and reads custom data types as text. */
    private static final class Factory extends EFactoryImpl {
        @Override
        public EObject create(EClass type) {
            return type.getEAllSuperTypes().contains(EcorePackage.Literals.EMODEL_ELEMENT)
                    ? new Annotated(type)
                    : new DynamicEObjectImpl(type);
        }
    }

    private static final class Annotated extends EModelElementImpl {
        Annotated(EClass type) {
            eSetClass(type);
        }
    }
}
