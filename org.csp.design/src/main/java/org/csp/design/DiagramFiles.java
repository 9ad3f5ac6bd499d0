package org.csp.design;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.csp.formats.io.FileException;
import org.csp.formats.io.OutputFile;
import org.csp.formats.results.Outcome;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** A result's two diagram files: the {@code .aird} that Sirius opens, and the model beside it. */
public final class DiagramFiles {
    private static final String SESSION = ".aird";
    private static final String MODEL = ".cspresult";
    private static final String SIRIUS = "http://www.eclipse.org/sirius/";

    private final OutputFile session;
    private final OutputFile model;

    private DiagramFiles(OutputFile session, OutputFile model) {
        this.session = session;
        this.model = model;
    }

    /** Makes sure that both files can be written. */
    public static DiagramFiles reserve(Path aird, Collection<Path> inputs) throws FileException {
        String name = String.valueOf(aird.getFileName());
        if (!name.endsWith(SESSION)) {
            throw new FileException(aird, "Sirius opens only files that end in '" + SESSION + "'; choose such a name");
        }
        Path model = aird.resolveSibling(name.substring(0, name.length() - SESSION.length()) + MODEL);
        return new DiagramFiles(OutputFile.reserve(aird, inputs), OutputFile.reserve(model, inputs));
    }

    public List<Path> paths() {
        return List.of(session.path(), model.path());
    }

    /** Writes one diagram for each outcome, named as its placement. */
    public void write(List<Outcome> outcomes) throws FileException {
        // A colon in a relative name would make what stands before it a scheme.
        String modelName = URI.encodeSegment(String.valueOf(model.path().getFileName()), false)
                .replace(":", "%3A");
        XMLResource resource = new XMIResourceImpl(URI.createURI(modelName));
        EObject results = ResultModel.of(outcomes);
        resource.getContents().add(results);
        String diagrams = session(Elements.list(results, "placements"), modelName);
        model.write(out ->
                resource.save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n")));
        session.write(out -> out.write(diagrams));
    }

    private static String session(List<EObject> placements, String modelName) {
        Xml xml = new Xml();
        List<MapDiagram> diagrams = IntStream.range(0, placements.size())
                .mapToObj(i -> new MapDiagram(xml, placements.get(i), modelName, "_p" + i))
                .toList();
        xml.begin(
                "xmi:XMI",
                "xmi:version",
                "2.0",
                "xmlns:xmi",
                "http://www.omg.org/XMI",
                "xmlns:cspresult",
                Elements.METAMODEL.getNsURI(),
                "xmlns:description",
                SIRIUS + "description/1.1.0",
                "xmlns:description_1",
                SIRIUS + "diagram/description/1.1.0",
                "xmlns:diagram",
                SIRIUS + "diagram/1.1.0",
                "xmlns:notation",
                "http://www.eclipse.org/gmf/runtime/1.0.3/notation",
                "xmlns:style",
                SIRIUS + "diagram/description/style/1.1.0",
                "xmlns:viewpoint",
                SIRIUS + "1.1.0");
        xml.begin(
                "viewpoint:DAnalysis", "uid", "_analysis", "selectedViews", "_view", "version", "15.4.1.202403191723");
        xml.text("semanticResources", modelName);
        xml.begin("ownedViews", "xmi:type", "viewpoint:DView", "uid", "_view");
        xml.empty("viewpoint", "xmi:type", "description:Viewpoint", "href", Mapping.VIEWPOINT);
        diagrams.forEach(MapDiagram::writeDescriptor);
        xml.end().end();
        diagrams.forEach(MapDiagram::write);
        return xml.end().toString();
    }
}
