package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.util.Optional;
import org.csp.docks.DockSpec;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Approach;
import org.csp.dsl.model.DockDecl;
import org.csp.dsl.model.DockDepth;
import org.csp.dsl.model.DockEntry;
import org.csp.dsl.model.DockSize;
import org.csp.dsl.model.DockWidth;
import org.csp.dsl.model.Passage;
import org.csp.dsl.model.Spacing;

/** Compiles a dock's declaration. */
public final class DockSpecs {
    public static final BigDecimal NARROWEST = new BigDecimal("0.01");
    public static final BigDecimal LARGEST = BigDecimal.valueOf(DockSpec.LARGEST);

    /** Nav2's default for its staging offset. */
    public static final double APPROACH = 0.7;

    private DockSpecs() {}

    /** Empty if the dock has an error. Without a passage of its own, it keeps one for the widest robot. */
    public static Optional<DockSpec> compile(DockDecl dock, double widestRobot) {
        boolean sound = Declarations.ofKind(dock.getClauses(), DockSize.class).stream()
                .allMatch(size -> metres(size).isPresent());
        boolean backward = Declarations.first(dock.getClauses(), DockEntry.class)
                .filter(entry -> "backward".equalsIgnoreCase(entry.getDirection()))
                .isPresent();
        return size(dock, DockWidth.class)
                .filter(width -> sound)
                .flatMap(width -> size(dock, DockDepth.class)
                        .map(depth -> new DockSpec(
                                dock.getName(),
                                width,
                                depth,
                                size(dock, Approach.class).orElse(APPROACH),
                                size(dock, Passage.class).orElse(widestRobot),
                                size(dock, Spacing.class).orElse(0.0),
                                backward)));
    }

    /** Empty if it is out of range. */
    public static Optional<BigDecimal> metres(DockSize size) {
        return Numbers.between(size.getMetres(), size instanceof DockWidth ? NARROWEST : BigDecimal.ZERO, LARGEST);
    }

    private static Optional<Double> size(DockDecl dock, Class<? extends DockSize> kind) {
        return Declarations.first(dock.getClauses(), kind)
                .flatMap(DockSpecs::metres)
                .map(BigDecimal::doubleValue);
    }
}
