package org.csp.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;

/**
 * One placement's diagram in an {@code .aird} file: Sirius's own elements, and the GMF notation that says where each
 * stands. Nodes are pinned, since Sirius would otherwise arrange them.
 */
final class MapDiagram {
    static final int CELL_PIXELS = 30;

    private static final int MARGIN_PIXELS = 30;

    private static final int PIXELS_PER_UNIT = 10;

    private final Xml xml;
    private final EObject placement;
    private final String modelFile;
    private final String id;
    private final List<EObject> areas;
    private final Map<EObject, String> ids = new HashMap<>();
    private final Map<EObject, EObject> moves = new LinkedHashMap<>();
    private final Map<EObject, StringJoiner> incoming = new HashMap<>();

    MapDiagram(Xml xml, EObject placement, String modelFile, String id) {
        this.xml = xml;
        this.placement = placement;
        this.modelFile = modelFile;
        this.id = id;
        this.areas = placement.eContents().stream()
                .sorted(Comparator.comparing(Mapping::of))
                .toList();
        areas.forEach(area -> ids.put(area, id + "n" + ids.size()));
        for (EObject waypoint : Elements.list(placement, "waypoints")) {
            if (Elements.get(waypoint, "next") instanceof EObject next) {
                moves.put(waypoint, next);
                incoming.computeIfAbsent(next, first -> new StringJoiner(" ")).add(id(waypoint) + "e");
            }
        }
    }

    /** The entry by which a session lists the diagram. */
    void writeDescriptor() {
        xml.begin(
                "ownedRepresentationDescriptors",
                "xmi:type",
                "viewpoint:DRepresentationDescriptor",
                "uid",
                id + "d",
                "name",
                Elements.get(placement, "name"),
                "repPath",
                "#" + id);
        link("description", "description_1:DiagramDescription", Mapping.DIAGRAM);
        semantic("target", placement);
        xml.end();
    }

    void write() {
        xml.begin("diagram:DSemanticDiagram", "uid", id);
        xml.begin(
                "ownedAnnotationEntries",
                "xmi:type",
                "description:AnnotationEntry",
                "uid",
                id + "a",
                "source",
                "GMF_DIAGRAMS");
        xml.begin(
                "data",
                "xmi:type",
                "notation:Diagram",
                "xmi:id",
                id + "v",
                "type",
                "Sirius",
                "element",
                id,
                "measurementUnit",
                "Pixel");
        areas.forEach(this::nodeView);
        xml.empty("styles", "xmi:type", "notation:DiagramStyle");
        moves.forEach(this::edgeView);
        xml.end().end();
        areas.forEach(this::node);
        moves.forEach(this::edge);
        link("description", "description_1:DiagramDescription", Mapping.DIAGRAM);
        xml.empty("filterVariableHistory", "xmi:type", "diagram:FilterVariableHistory", "uid", id + "f");
        link("activatedLayers", "description_1:Layer", Mapping.FLOOR.layer());
        for (Mapping mapping : List.of(Mapping.ZONE, Mapping.OBSTACLE, Mapping.STATION, Mapping.WAYPOINT)) {
            link("activatedLayers", "description_1:AdditionalLayer", mapping.layer());
        }
        semantic("target", placement);
        xml.end();
    }

    /** The numbers are Sirius's names for views: 2001 a node, 5002 its label, 3003 a square. */
    private void nodeView(EObject area) {
        Rectangle box = pixels(area);
        xml.begin("children", "xmi:type", "notation:Node", "xmi:id", id(area) + "v", "type", 2001, "element", id(area));
        xml.begin("children", "xmi:type", "notation:Node", "type", 5002);
        xml.empty("layoutConstraint", "xmi:type", "notation:Location", "y", Mapping.of(area) == Mapping.FLOOR ? -20 : 5)
                .end();
        xml.begin("children", "xmi:type", "notation:Node", "type", 3003, "element", id(area) + "s");
        xml.empty("styles", "xmi:type", "notation:ShapeStyle");
        xml.empty("layoutConstraint", "xmi:type", "notation:Bounds").end();
        xml.empty("styles", "xmi:type", "notation:ShapeStyle", "fontHeight", 8);
        xml.empty(
                "layoutConstraint",
                "xmi:type",
                "notation:Bounds",
                "x",
                box.x(),
                "y",
                box.y(),
                "width",
                box.width(),
                "height",
                box.height());
        xml.end();
    }

    /** 4001 is an edge, and 6001 to 6003 are its labels. */
    private void edgeView(EObject from, EObject to) {
        xml.begin(
                "edges",
                "xmi:type",
                "notation:Edge",
                "xmi:id",
                id(from) + "ev",
                "type",
                4001,
                "element",
                id(from) + "e",
                "source",
                id(from) + "v",
                "target",
                id(to) + "v");
        for (int label = 6001; label <= 6003; label++) {
            xml.begin("children", "xmi:type", "notation:Node", "type", label);
            xml.empty("layoutConstraint", "xmi:type", "notation:Bounds", "y", 10)
                    .end();
        }
        xml.empty("styles", "xmi:type", "notation:ConnectorStyle");
        xml.empty("styles", "xmi:type", "notation:FontStyle", "fontHeight", 8);
        xml.empty("bendpoints", "xmi:type", "notation:RelativeBendpoints", "points", "[0, 0, 0, 0]$[0, 0, 0, 0]");
        xml.end();
    }

    private void node(EObject area) {
        Mapping mapping = Mapping.of(area);
        Rectangle box = pixels(area);
        List<Object> attributes =
                new ArrayList<>(List.of("xmi:type", "diagram:DNode", "uid", id(area), "resizeKind", "NSEW"));
        attributes.addAll(
                List.of("name", Elements.get(area, "label"), "tooltipText", Elements.get(area, "description")));
        attributes.addAll(List.of("width", box.width() / PIXELS_PER_UNIT, "height", box.height() / PIXELS_PER_UNIT));
        if (moves.containsKey(area)) {
            attributes.addAll(List.of("outgoingEdges", id(area) + "e"));
        }
        if (incoming.containsKey(area)) {
            attributes.addAll(List.of("incomingEdges", incoming.get(area)));
        }
        xml.begin("ownedDiagramElements", attributes.toArray());
        semantic("target", area);
        semantic("semanticElements", area);
        List.of("KEEP_LOCATION", "KEEP_SIZE", "KEEP_RATIO").forEach(pin -> xml.text("arrangeConstraints", pin));
        xml.begin(
                "ownedStyle",
                "xmi:type",
                "diagram:Square",
                "uid",
                id(area) + "s",
                "showIcon",
                false,
                "labelPosition",
                mapping == Mapping.FLOOR ? "border" : "node",
                "labelColor",
                mapping.label,
                "borderSize",
                1,
                "borderSizeComputationExpression",
                1,
                "borderColor",
                mapping.border,
                "color",
                mapping.fill);
        link("description", "style:SquareDescription", mapping.href() + mapping.style());
        xml.end();
        link("actualMapping", "description_1:NodeMapping", mapping.href());
        xml.end();
    }

    private void edge(EObject from, EObject to) {
        String mapping = Mapping.WAYPOINT.layer() + "/@edgeMappings[name='Move']";
        xml.begin(
                "ownedDiagramElements",
                "xmi:type",
                "diagram:DEdge",
                "uid",
                id(from) + "e",
                "sourceNode",
                id(from),
                "targetNode",
                id(to));
        semantic("target", from);
        xml.begin(
                "ownedStyle",
                "xmi:type",
                "diagram:EdgeStyle",
                "uid",
                id(from) + "es",
                "size",
                2,
                "lineStyle",
                Mapping.of(from) == Mapping.BACKUP ? "dash" : "solid",
                "strokeColor",
                Mapping.WAYPOINT.fill);
        link(
                "description",
                "style:EdgeStyleDescription",
                mapping + Mapping.of(from).style());
        xml.end();
        link("actualMapping", "description_1:EdgeMapping", mapping);
        xml.end();
    }

    /** On screen y runs down, so the rectangle's y is its top. */
    private Rectangle pixels(EObject area) {
        int inset = Mapping.of(area).inset;
        int rows = number((EObject) Elements.get(placement, "floor"), "height");
        return new Rectangle(
                MARGIN_PIXELS + number(area, "x") * CELL_PIXELS + inset,
                MARGIN_PIXELS + (rows - number(area, "y") - number(area, "height")) * CELL_PIXELS + inset,
                number(area, "width") * CELL_PIXELS - 2 * inset,
                number(area, "height") * CELL_PIXELS - 2 * inset);
    }

    private void semantic(String tag, EObject element) {
        link(
                tag,
                "cspresult:" + element.eClass().getName(),
                modelFile + "#" + element.eResource().getURIFragment(element));
    }

    private void link(String tag, String type, String href) {
        xml.empty(tag, "xmi:type", type, "href", href);
    }

    private String id(EObject area) {
        return Objects.requireNonNull(ids.get(area));
    }

    private static int number(EObject area, String feature) {
        return (Integer) Elements.get(area, feature);
    }
}
