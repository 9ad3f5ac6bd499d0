package org.csp.dsl.ui.map;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.csp.formats.io.Words;
import org.csp.results.Outcome;
import org.csp.results.Route;
import org.csp.results.Wording;
import org.csp.results.map.Picture;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Measure;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.State;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** Tells of the picked cell, and of the plans from it for a chosen robot and configuration. */
final class TrajectoryPanel extends Composite {
    private static final int MOST_NAMED = 200;

    private final Label where = new Label(this, SWT.NONE);
    private final Combo robot = new Combo(this, SWT.READ_ONLY);
    private final Combo configuration = new Combo(this, SWT.READ_ONLY);
    private final StyledText plan = new StyledText(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    private final Consumer<List<Route>> onRoutes;
    private @Nullable Picture picture;
    private Cell cell = Cell.ORIGIN;

    TrajectoryPanel(Composite parent, Consumer<List<Route>> onRoutes) {
        super(parent, SWT.NONE);
        this.onRoutes = onRoutes;
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(this);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(100, 2 * plan.getLineHeight())
                .applyTo(plan);
        plan.setAlwaysShowScrollBars(false);
        plan.setCaret(null);
        // The theme recolours the panel as the view gains and loses the focus.
        addListener(SWT.Paint, event -> {
            if (!plan.getBackground().equals(getBackground())) {
                plan.setBackground(getBackground());
            }
        });
        configuration.setToolTipText("The configuration to start in");
        configuration.addListener(SWT.Selection, event -> trace());
        configuration.setVisible(false);
        robot.setToolTipText("The robot to start with");
        robot.addListener(SWT.Selection, event -> listConfigurations());
        robot.setLayoutData(new GridData());
        showRobots(false);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .exclude(true)
                .applyTo(this);
        setVisible(false);
    }

    void show(Picture next) {
        picture = next;
        clear();
    }

    void clear() {
        describe("");
    }

    /** The state that needs the most comes first, since it is the one that the cell's colour stands for. */
    void pick(Cell picked) {
        Picture shown = shown();
        cell = picked;
        unfold();
        if (shown.outcome().flatMap(Outcome::ways).isEmpty() || shown.grid().isBlocked(cell.x(), cell.y())) {
            describe(shown.site().describe(cell)
                    + (shown.grid().isFree(cell.x(), cell.y()) ? " is free." : " is blocked.")
                    + shown.floor().zonesAt(cell));
            onRoutes.accept(List.of());
            return;
        }
        List<Integer> members = shown.shades().members();
        robot.setItems(
                members.stream().map(member -> problem().robot(member).name()).toArray(String[]::new));
        robot.select(members.indexOf(neediest(members).member()));
        showRobots(problem().fleet().size() > 1);
        where.setText("From " + shown.site().describe(cell));
        configuration.setVisible(true);
        listConfigurations();
    }

    private void listConfigurations() {
        List<Configuration> all = problem().robot(member()).configurations();
        configuration.setItems(all.stream().map(Configuration::name).toArray(String[]::new));
        configuration.select(all.indexOf(neediest(List.of(member())).configuration()));
        layout();
        trace();
    }

    private State neediest(List<Integer> members) {
        Plans plans = ways();
        Measure measure = members.size() > 1 ? Measure.of(problem()) : Measure.of(problem(), members.get(0));
        return members.stream()
                .flatMap(member ->
                        problem().robot(member).configurations().stream().map(each -> new State(cell, each, member)))
                .max(Comparator.comparing(plans.starts()::contains)
                        .thenComparing(state -> !plans.serves(state))
                        .thenComparing(state -> plans.needed(measure, state).orElse(BigDecimal.ZERO)))
                .orElseThrow();
    }

    /** It takes no room until the first cell is picked, and keeps it from then on. */
    private void unfold() {
        if (!getVisible()) {
            setVisible(true);
            ((GridData) getLayoutData()).exclude = false;
            requestLayout();
        }
    }

    private void showRobots(boolean shown) {
        robot.setVisible(shown);
        ((GridData) robot.getLayoutData()).exclude = !shown;
    }

    private void describe(String text) {
        where.setText(text);
        showRobots(false);
        configuration.setVisible(false);
        plan.setText("");
        layout();
    }

    private void trace() {
        Picture shown = shown();
        Plans plans = ways();
        State state = new State(
                cell, problem().robot(member()).configurations().get(configuration.getSelectionIndex()), member());
        List<Route> routes = Route.all(plans, state);
        String standing = Wording.withoutPromise(plans, state)
                .map(why -> Words.sentence(why) + ". ")
                .orElse("");
        plan.setText(standing
                + (routes.isEmpty()
                        ? "No station can be reached from here."
                        : routes.stream().map(this::words).collect(Collectors.joining("\nBackup: ")))
                + shown.floor().zonesAt(cell));
        onRoutes.accept(routes);
    }

    private String words(Route route) {
        List<String> runs = route.runs();
        return new Wording(problem()).spent(route) + " to "
                + (shown().isServed() ? "station " + shown().numberAt(route.station()) : "the nearest site")
                + ", " + shown().site().describe(route.station())
                + runs.stream()
                        .limit(MOST_NAMED)
                        .collect(Collectors.joining(
                                ", ", runs.isEmpty() ? "" : ": ", runs.size() > MOST_NAMED ? ", ..." : "."));
    }

    private Picture shown() {
        return Objects.requireNonNull(picture);
    }

    private Problem problem() {
        return shown().outcome().orElseThrow().problem();
    }

    private Plans ways() {
        return shown().outcome().flatMap(Outcome::ways).orElseThrow();
    }

    private int member() {
        return shown().shades().members().get(robot.getSelectionIndex());
    }
}
