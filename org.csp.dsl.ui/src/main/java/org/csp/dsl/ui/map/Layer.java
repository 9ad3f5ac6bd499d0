package org.csp.dsl.ui.map;

/** What the free cells are coloured by. */
public enum Layer {
    AREAS("Service areas"),
    STEPS("Steps to a station"),
    LEFT_OUT("States left out");

    final String label;

    Layer(String label) {
        this.label = label;
    }
}
