package org.csp.dsl.ui.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.csp.formats.io.Words;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Primitive;
import org.csp.solver.State;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** Tells of the picked cell, and of the plan from it in a chosen configuration. */
final class TrajectoryPanel extends Composite {
    private static final int MOST_NAMED = 200;

    private final Label where = new Label(this, SWT.NONE);
    private final Combo configuration = new Combo(this, SWT.READ_ONLY);
    private final StyledText plan = new StyledText(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    private final Consumer<List<Cell>> onTrajectory;
    private @Nullable Scene scene;
    private Cell cell = Cell.ORIGIN;

    TrajectoryPanel(Composite parent, Consumer<List<Cell>> onTrajectory) {
        super(parent, SWT.NONE);
        this.onTrajectory = onTrajectory;
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(this);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, 3 * plan.getLineHeight())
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
    }

    void show(Scene next) {
        scene = next;
        describe(next.service() == null ? "Click a cell to see where it is." : "Click a cell to see the plan from it.");
    }

    /** The configuration with the longest plan comes first, since it is the one that the cell's colour stands for. */
    void pick(Cell picked) {
        Scene shown = Objects.requireNonNull(scene);
        Scene.Service service = shown.service();
        cell = picked;
        if (service == null || shown.grid().isBlocked(cell.x(), cell.y())) {
            describe(shown.site().describe(cell)
                    + (shown.grid().isFree(cell.x(), cell.y()) ? " is free." : " is blocked."));
            onTrajectory.accept(List.of());
            return;
        }
        List<Configuration> all = service.configurations();
        configuration.setItems(all.stream().map(Configuration::name).toArray(String[]::new));
        configuration.select(all.indexOf(Collections.max(all, Comparator.comparingInt(each -> {
            State state = new State(cell, each);
            return service.plans().starts().contains(state)
                    ? service.plans().stepsFrom(state).orElse(Integer.MAX_VALUE)
                    : -1;
        }))));
        where.setText("From " + shown.site().describe(cell));
        configuration.setVisible(true);
        layout();
        trace();
    }

    private void describe(String text) {
        where.setText(text);
        configuration.setVisible(false);
        plan.setText("");

        layout();
    }

    private void trace() {
        Scene shown = Objects.requireNonNull(scene);
        Scene.Service service = Objects.requireNonNull(shown.service());
        State state = new State(cell, service.configurations().get(configuration.getSelectionIndex()));
        String leftOut = service.plans().starts().contains(state) ? "" : "Not a start state. ";
        Optional<List<Primitive>> steps = service.plans().plan(state);
        List<Cell> cells = new ArrayList<>(List.of(cell));
        steps.orElse(List.of())
                .forEach(primitive -> cells.add(cells.get(cells.size() - 1).plus(primitive.offset())));
        Cell end = cells.get(cells.size() - 1);
        String goal = shown.stations().isEmpty()
                ? "the nearest site, " + shown.site().describe(end)
                : "station " + (shown.stations().indexOf(end) + 1) + ", "
                        + shown.site().describe(end);
        plan.setText(leftOut
                + steps.map(found -> Words.count(found.size(), "step") + " to " + goal + names(found))
                        .orElse("No station can be reached from here."));
        onTrajectory.accept(cells);
    }

    /** A primitive that repeats is named once, with its count. */
    private static String names(List<Primitive> steps) {
        List<String> runs = new ArrayList<>();
        int from = 0;
        for (int to = 1; from < steps.size(); to++) {
            if (to == steps.size() || !steps.get(to).equals(steps.get(from))) {
                runs.add((to - from > 1 ? to - from + " \u00D7 " : "")
                        + steps.get(from).name());
                from = to;
            }
        }
        return runs.isEmpty()
                ? "."
                : runs.stream()
                        .limit(MOST_NAMED)
                        .collect(Collectors.joining(", ", ": ", runs.size() > MOST_NAMED ? ", ..." : ""));
    }
}
