package org.csp.dsl.ui.launch;

import java.util.Locale;

/** What a launch can write beside the JSON result. Saved launches name these in lower case, so no name may change. */
public enum Output {
    PLANS("Every plan, in the JSON result", "--plans", ""),
    DIAGRAM("Sirius diagram (.aird)", "--diagram", ".aird"),
    CONSTRAINTS("Constraints (.smt2)", "", ".smt2"),
    SVG("Picture (.svg)", "--svg", ".svg"),
    HTML("Report (.html)", "--html", ".html"),
    CSV("Table of stations (.csv)", "--csv", ".csv"),
    DOCKS("Nav2 dock database (.docks.yaml)", "--docks", ".docks.yaml"),
    POLICY("Policy for the robot (.policy.json)", "--policy", ".policy.json");

    /** How the launch tab lists it. */
    final String label;

    /** The option of {@code csp place}; none where another command writes the file. */
    final String option;

    /** What follows the model's name in the file's name; none where the option takes no file. */
    final String suffix;

    Output(String label, String option, String suffix) {
        this.label = label;
        this.option = option;
        this.suffix = suffix;
    }

    boolean holdsOnePlacement() {
        return this == DOCKS || this == POLICY;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
