package org.csp.dsl.validation;

import org.eclipse.xtext.validation.ComposedChecks;

/** The language's validator, made of one for each topic. */
@ComposedChecks(
        validators = {
            ImportChecks.class,
            NameChecks.class,
            WorkspaceChecks.class,
            ScanChecks.class,
            MetreChecks.class,
            PrimitiveChecks.class,
            SymmetryChecks.class,
            RobotChecks.class,
            BodyChecks.class,
            SpeedChecks.class,
            Nav2Checks.class,
            LoadChecks.class,
            ZoneChecks.class,
            DockChecks.class,
            PlacementChecks.class,
            QuestionChecks.class
        })
public class AllChecks extends CspValidator {}
