package org.csp.design;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;

/** The node styles of {@code stations.odesign}, back to front. Shapes are opaque, so each is set in from those behind. */
enum Mapping {
    FLOOR("Floor", "", 0, "255,255,255", "136,136,136", "0,0,0"),
    ZONE("Zone", "Zones", 0, "217,196,215", "114,73,110", "114,73,110"),
    EXEMPT("Exempt", "Zones", 2, "209,209,209", "136,136,136", "0,0,0"),
    CANDIDATE("Candidate", "Zones", 4, "204,242,166", "77,137,20", "0,0,0"),
    FORBIDDEN("Forbidden", "Zones", 6, "246,139,139", "156,12,12", "0,0,0"),
    UNCOVERED("Uncovered", "Stations", 8, "253,206,137", "224,133,3", "0,0,0"),
    OBSTACLE("Obstacle", "Obstacles", 0, "69,69,69", "69,69,69", "0,0,0"),
    BACKUP("Waypoint", "Trajectories", 10, "255,255,255", "114,159,207", "0,0,0"),
    WAYPOINT("Waypoint", "Trajectories", 10, "114,159,207", "114,159,207", "0,0,0"),
    STATION("Station", "Stations", 0, "77,137,20", "0,0,0", "255,255,255"),
    EXISTING("Station", "Stations", 0, "39,76,114", "0,0,0", "255,255,255"),
    UNSERVED("Unserved", "Stations", 0, "239,41,41", "0,0,0", "255,255,255");

    static final String VIEWPOINT =
            "platform:/plugin/" + ViewpointRegistration.DESCRIPTION + "#//@ownedViewpoints[name='StationPlacement']";
    static final String DIAGRAM = VIEWPOINT + "/@ownedRepresentations[name='Map']";

    /** In pixels, on each side. */
    final int inset;

    final String fill;
    final String border;
    final String label;
    private final String kind;
    private final String layer;

    Mapping(String kind, String layer, int inset, String fill, String border, String label) {
        this.kind = kind;
        this.layer = layer;
        this.inset = inset;
        this.fill = fill;
        this.border = border;
        this.label = label;
    }

    static Mapping of(EObject area) {
        Mapping plain = valueOf(area.eClass().getName().toUpperCase(Locale.ROOT));
        if (plain == STATION && (Boolean) Elements.get(area, "existing")) {
            return EXISTING;
        }
        return plain == WAYPOINT && (Boolean) Elements.get(area, "backup") ? BACKUP : plain;
    }

    String layer() {
        return DIAGRAM + (layer.isEmpty() ? "/@defaultLayer" : "/@additionalLayers[name='" + layer + "']");
    }

    String href() {
        return layer() + "/@nodeMappings[name='" + kind + "']";
    }

    /** The way from a node's or an edge's mapping to the style that applies. */
    String style() {
        return this == EXISTING || this == BACKUP ? "/@conditionnalStyles.0/@style" : "/@style";
    }
}
