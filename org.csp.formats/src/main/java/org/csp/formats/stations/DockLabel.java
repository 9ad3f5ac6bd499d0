package org.csp.formats.stations;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the user's file says of a dock apart from its place, each part exactly as written.
 *
 * @param name its key in Nav2's database
 * @param type one of the docking server's {@code dock_plugins}
 * @param plugin that type's class
 * @param frame the frame of its pose
 * @param id what a detector knows it by
 */
public record DockLabel(
        Optional<String> name,
        Optional<String> type,
        Optional<String> plugin,
        Optional<String> frame,
        Optional<String> id) {
    public static final DockLabel NONE =
            new DockLabel(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** "non" as a word of its own, so that a 'canon_charger' still charges. */
    private static final Pattern NON_CHARGING =
            Pattern.compile("(?:(?<!\\p{L})|(?<=\\p{Ll})(?=N))(?i:no[nt]?[^\\p{L}\\d]*charg)|(?i:noncharging)");

    /** False if its type or plugin is named non-charging, as Nav2's for conveyors and pallets is. */
    public boolean charges() {
        return Stream.concat(type.stream(), plugin.stream())
                .map(word -> Normalizer.normalize(word, Normalizer.Form.NFKC))
                .noneMatch(word -> NON_CHARGING.matcher(word).find());
    }

    public DockLabel withName(String other) {
        return new DockLabel(Optional.of(other), type, plugin, frame, id);
    }

    public DockLabel withType(String other) {
        return new DockLabel(name, Optional.of(other), plugin, frame, id);
    }

    public DockLabel withPlugin(Optional<String> other) {
        return new DockLabel(name, type, other, frame, id);
    }

    public DockLabel withId(String other) {
        return new DockLabel(name, type, plugin, frame, Optional.of(other));
    }

    /** With an empty id if it has none, since in a database it would otherwise get that of the dock before it. */
    public DockLabel withOwnId() {
        return withId(id.orElse(""));
    }
}
