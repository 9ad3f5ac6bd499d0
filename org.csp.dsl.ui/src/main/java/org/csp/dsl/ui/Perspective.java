package org.csp.dsl.ui;

import org.csp.dsl.ui.map.MapView;
import org.csp.dsl.ui.robot.RobotView;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;

/** The model in the middle, and its map or robot beside it. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.csp.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.17f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.5f, "files").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout beside = layout.createFolder("map", IPageLayout.RIGHT, 0.55f, editors);
        beside.addView(MapView.ID);
        beside.addView(RobotView.ID);
        IFolderLayout below = layout.createFolder("messages", IPageLayout.BOTTOM, 0.7f, editors);
        below.addView(IPageLayout.ID_PROBLEM_VIEW);
        below.addView(IConsoleConstants.ID_CONSOLE_VIEW);
        below.addView(IPageLayout.ID_PROP_SHEET);
        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
        layout.addShowViewShortcut(MapView.ID);
        layout.addShowViewShortcut(RobotView.ID);
        layout.addNewWizardShortcut(MapWizard.ID);
        layout.addNewWizardShortcut(ExamplesWizard.ID);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    }
}
