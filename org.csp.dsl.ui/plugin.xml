<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.csp.model" name="Station Placement Model" base-type="org.eclipse.core.runtime.text"
        file-extensions="csp" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.csp.model" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.csp.model" icon="icons/placement.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.csp.model" class="org.csp.dsl.ui.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.csp.model" class="org.csp.dsl.ui.editor.EditorWatch"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.csp.model" class="org.csp.dsl.ui.editor.ContentAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.csp.hover" contentType="org.csp.model" class="org.csp.dsl.ui.editor.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.csp.model" class="org.csp.dsl.ui.editor.Indenting"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.csp.links" name="Station Placement Declaration"
        targetId="org.eclipse.ui.DefaultTextEditor" class="org.csp.dsl.ui.editor.Links"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.csp.dsl.ui.editor.Outlines">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Station Placement Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.csp.dsl.ui.problem" class="org.csp.dsl.ui.editor.Markers"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.csp.editor" name="Editing Station Placement Models"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.csp.editingModel">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.csp.editor"/>
        </iterate>
      </with>
    </definition>
    <definition id="org.csp.modelSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <test property="org.eclipse.core.resources.contentTypeId" value="org.csp.model"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.csp.modelChosen">
      <or>
        <reference definitionId="org.csp.editingModel"/>
        <reference definitionId="org.csp.modelSelected"/>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.csp" name="Station Placement"/>
    <command id="org.csp.format" categoryId="org.csp" name="Format"/>
    <command id="org.csp.rename" categoryId="org.csp" name="Rename"/>
    <command id="org.csp.preview" categoryId="org.csp" name="Preview Workspace"/>
    <command id="org.csp.generate" categoryId="org.csp" name="Generate Constraints"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.csp.format" class="org.csp.dsl.ui.editor.FormatHandler">
      <activeWhen><reference definitionId="org.csp.editingModel"/></activeWhen>
    </handler>
    <handler commandId="org.csp.rename" class="org.csp.dsl.ui.editor.RenameHandler">
      <activeWhen><reference definitionId="org.csp.editingModel"/></activeWhen>
    </handler>
    <handler commandId="org.csp.preview" class="org.csp.dsl.ui.map.PreviewHandler">
      <activeWhen><reference definitionId="org.csp.modelChosen"/></activeWhen>
    </handler>
    <handler commandId="org.csp.generate" class="org.csp.dsl.ui.launch.GenerateHandler">
      <activeWhen><reference definitionId="org.csp.modelChosen"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.csp.format" sequence="M1+M2+F" contextId="org.csp.editor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.csp.rename" sequence="M2+M3+R" contextId="org.csp.editor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <command commandId="org.csp.format">
        <visibleWhen checkEnabled="false"><reference definitionId="org.csp.editingModel"/></visibleWhen>
      </command>
      <command commandId="org.csp.rename" label="Rename...">
        <visibleWhen checkEnabled="false"><reference definitionId="org.csp.editingModel"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.csp.preview" icon="icons/workspace.png">
        <visibleWhen checkEnabled="false"><reference definitionId="org.csp.modelChosen"/></visibleWhen>
      </command>
      <command commandId="org.csp.generate">
        <visibleWhen checkEnabled="false"><reference definitionId="org.csp.modelChosen"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Launching -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.csp.placement" name="Station Placement" modes="run"
        delegate="org.csp.dsl.ui.launch.PlacementLaunch"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.csp.placement" configTypeID="org.csp.placement" icon="icons/placement.png"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.csp.placement" type="org.csp.placement"
        description="Place charging stations for a .csp model." class="org.csp.dsl.ui.launch.PlacementTabs"/>
  </extension>
  <!-- Context menus offer Run As only on what is declared launchable, which is otherwise left to JDT. No adapter is ever made. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
    <factory adaptableType="org.eclipse.ui.IFileEditorInput" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.csp.placement" label="Station Placement" modes="run" icon="icons/placement.png"
        class="org.csp.dsl.ui.launch.PlacementShortcut">
      <configurationType id="org.csp.placement"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.csp.modelSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.csp.diagram" name="Station Placement Diagram" icon="icons/placement.png" extensions="cspresult"
        default="true" launcher="org.csp.dsl.ui.diagram.DiagramLauncher"/>
  </extension>
  <!-- Without Sirius, nothing reads this. With it, only a result's diagram starts the plug-in. -->
  <extension point="org.eclipse.gmf.runtime.diagram.ui.editpolicyProviders">
    <editpolicyProvider class="org.csp.dsl.ui.diagram.EditorExtension">
      <Priority name="Lowest"/>
      <object id="result" class="org.eclipse.sirius.diagram.ui.edit.api.part.IDDiagramEditPart(org.eclipse.sirius.diagram.ui)">
        <method name="resolveSemanticElement().getTarget().eClass().getEPackage().getNsURI()" value="urn:csp:result:1"/>
      </object>
      <context editparts="result"/>
    </editpolicyProvider>
  </extension>

  <!-- The map, the perspective and the wizard -->
  <extension point="org.eclipse.ui.views">
    <category id="org.csp" name="Station Placement"/>
    <view id="org.csp.map" category="org.csp" name="Station Map" icon="icons/workspace.png"
        class="org.csp.dsl.ui.map.MapView"/>
    <view id="org.csp.robot" category="org.csp" name="Robot" icon="icons/robot.png"
        class="org.csp.dsl.ui.robot.RobotView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.csp.perspective" name="Station Placement" icon="icons/placement.png"
        class="org.csp.dsl.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <view id="org.csp.map" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.55" visible="false"/>
      <newWizardShortcut id="org.csp.fromMap"/>
      <newWizardShortcut id="org.csp.examples"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.csp" name="Station Placement"/>
    <wizard id="org.csp.examples" category="org.csp" name="Station Placement Project" icon="icons/placement.png"
        project="true" finalPerspective="org.csp.perspective" class="org.csp.dsl.ui.ExamplesWizard">
      <description>Create a project with example sites and robots.</description>
    </wizard>
    <wizard id="org.csp.fromMap" category="org.csp" name="Station Placement Project from a Map" icon="icons/workspace.png"
        project="true" finalPerspective="org.csp.perspective" class="org.csp.dsl.ui.MapWizard">
      <description>Place docks on your own ROS map.</description>
    </wizard>
  </extension>
</plugin>
