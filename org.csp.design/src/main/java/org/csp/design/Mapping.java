package org.csp.design;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;

/** The node mappings of {@code stations.odesign}, back to front, with the look that it gives each. */
enum Mapping {
    FLOOR("Floor", "defaultLayer", "255,255,255", "136,136,136", "0,0,0"),
    OBSTACLE("Obstacle", "additionalLayers[name='Obstacles']", "69,69,69", "69,69,69", "0,0,0"),
    WAYPOINT("Waypoint", "additionalLayers[name='Trajectories']", "114,159,207", "114,159,207", "0,0,0"),
    STATION("Station", "additionalLayers[name='Stations']", "77,137,20", "0,0,0", "255,255,255"),
    UNSERVED("Unserved", "additionalLayers[name='Stations']", "239,41,41", "0,0,0", "255,255,255");

    static final String VIEWPOINT =
            "platform:/plugin/" + ViewpointRegistration.DESCRIPTION + "#//@ownedViewpoints[name='StationPlacement']";
    static final String DIAGRAM = VIEWPOINT + "/@ownedRepresentations[name='Map']";

    final String fill;
    final String border;
    final String label;
    private final String kind;
    private final String layer;

    Mapping(String kind, String layer, String fill, String border, String label) {
        this.kind = kind;
        this.layer = layer;
        this.fill = fill;
        this.border = border;
        this.label = label;
    }

    static Mapping of(EObject area) {
        return valueOf(area.eClass().getName().toUpperCase(Locale.ROOT));
    }

    String layer() {
        return DIAGRAM + "/@" + layer;
    }

    String href() {
        return layer() + "/@nodeMappings[name='" + kind + "']";
    }
}
