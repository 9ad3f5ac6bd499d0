package org.csp.design;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;

/** The node styles of the Site diagram in {@code stations.odesign}, back to front. The two must agree, or Sirius changes a diagram as it opens it. */
enum Mapping {
    GROUND("ground", "", "Ground", Look.PICTURE, false, ""),
    HEADING("captions", "", "Caption", Look.SQUARE, false, "255,255,255"),
    CAPTION("captions", "", "Caption", Look.SQUARE, false, "255,255,255"),
    AREAS("serviceAreas", "Areas", "Areas", Look.PICTURE, false, ""),
    OVERLAY("overlays", "Zones", "Overlay", Look.PICTURE, true, ""),
    START("plans", "Plans", "Start", Look.ELLIPSE, false, "255,255,255"),
    DOTS("stationDots", "Stations", "Dots", Look.PICTURE, false, ""),
    DOCK("docks", "Stations", "Dock", Look.PICTURE, false, ""),
    STATION("stations", "Stations", "Station", Look.ELLIPSE, true, "77,137,20"),
    EXISTING("stations", "Stations", "Station", Look.SQUARE, true, "39,76,114"),
    UNSERVED("unserved", "Stations", "Unserved", Look.SQUARE, false, "239,41,41"),
    KEY("legend", "Legend", "Key", Look.PICTURE, true, "");

    static final String VIEWPOINT =
            "platform:/plugin/" + ViewpointRegistration.DESCRIPTION + "#//@ownedViewpoints[name='StationPlacement']";
    static final String DIAGRAM = VIEWPOINT + "/@ownedRepresentations[name='Site']";
    static final String ROUTE = layer("Plans") + "/@edgeMappings[name='Route']";
    static final List<String> OPTIONAL_LAYERS = List.of("Areas", "Zones", "Plans", "Stations", "Legend");

    /** Sirius's names for a kind of style, for its description and for its view. */
    enum Look {
        PICTURE("WorkspaceImage", "WorkspaceImageDescription", 3005),
        SQUARE("Square", "SquareDescription", 3003),
        ELLIPSE("Ellipse", "EllipseNodeDescription", 3016);

        final String style;
        final String description;
        final int view;

        Look(String style, String description, int view) {
            this.style = style;
            this.description = description;
            this.view = view;
        }
    }

    /** The placement's feature that holds the elements. */
    final String feature;

    final Look look;
    final boolean labelBeside;

    /** Red, green and blue; empty for a picture. */
    final String fill;

    private final String layer;
    private final String name;

    Mapping(String feature, String layer, String name, Look look, boolean labelBeside, String fill) {
        this.feature = feature;
        this.layer = layer;
        this.name = name;
        this.look = look;
        this.labelBeside = labelBeside;
        this.fill = fill;
    }

    /** The default layer has no name here. */
    static String layer(String name) {
        return DIAGRAM + (name.isEmpty() ? "/@defaultLayer" : "/@additionalLayers[name='" + name + "']");
    }

    /** The way from a mapping to its plain or its conditional style. */
    static String style(boolean conditional) {
        return conditional ? "/@conditionnalStyles.0/@style" : "/@style";
    }

    String href() {
        return layer(layer) + "/@nodeMappings[name='" + name + "']";
    }

    String styleHref() {
        return href() + style(this == EXISTING || this == HEADING);
    }

    /** Two styles of one mapping are equally far to the front. */
    int front() {
        return this == CAPTION || this == EXISTING ? ordinal() - 1 : ordinal();
    }

    Color colour() {
        int[] parts = Stream.of(fill.split(",")).mapToInt(Integer::parseInt).toArray();
        return new Color(parts[0], parts[1], parts[2]);
    }

    boolean isText() {
        return this == HEADING || this == CAPTION;
    }

    /** In points. */
    int labelSize() {
        return this == HEADING ? 13 : 10;
    }

    int borderSize() {
        if (look == Look.PICTURE || isText()) {
            return 0;
        }
        return this == START ? 2 : 1;
    }
}
