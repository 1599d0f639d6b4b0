<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.lintel.ui.perspective" name="Lintel" class="org.lintel.ui.Perspective" icon="icons/lintel.svg"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.lintel.ui.views" name="Lintel"/>
    <view id="org.lintel.ui.model" name="Model" category="org.lintel.ui.views"
        class="org.lintel.ui.tree.ModelView" icon="icons/building.svg"/>
    <view id="org.lintel.ui.findings" name="Findings" category="org.lintel.ui.views"
        class="org.lintel.ui.findings.FindingsView" icon="icons/findings.svg"/>
    <view id="org.lintel.ui.missingInputs" name="Missing Inputs" category="org.lintel.ui.views"
        class="org.lintel.ui.missing.MissingInputsView" icon="icons/inputs.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.lintel.ui.commands" name="Lintel"/>
    <command id="org.lintel.ui.open" name="Open Model or Project" categoryId="org.lintel.ui.commands"
        description="Open the IFC models of a building, or a project"
        defaultHandler="org.lintel.ui.commands.OpenHandler"/>
    <command id="org.lintel.ui.addModel" name="Add Model" categoryId="org.lintel.ui.commands"
        description="Add another model of the open building"
        defaultHandler="org.lintel.ui.commands.AddModelHandler"/>
    <command id="org.lintel.ui.reload" name="Reload Models" categoryId="org.lintel.ui.commands"
        description="Read the open models again, keeping settings and inputs"
        defaultHandler="org.lintel.ui.commands.ReloadHandler"/>
    <command id="org.lintel.ui.settings" name="Code and Settings" categoryId="org.lintel.ui.commands"
        description="Choose the energy code and its settings"
        defaultHandler="org.lintel.ui.commands.SettingsHandler"/>
    <command id="org.lintel.ui.loadInputs" name="Load Inputs" categoryId="org.lintel.ui.commands"
        description="Load a CSV or XLSX file of values that the model lacks"
        defaultHandler="org.lintel.ui.commands.LoadInputsHandler"/>
    <command id="org.lintel.ui.exportBcf" name="Export Failures as BCF" categoryId="org.lintel.ui.commands"
        description="Write the failing findings as BCF 2.1"
        defaultHandler="org.lintel.ui.commands.ExportBcfHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.lintel.ui.open" icon="icons/open.svg"/>
    <image commandId="org.lintel.ui.addModel" icon="icons/add.svg"/>
    <image commandId="org.lintel.ui.reload" icon="icons/reload.svg"/>
    <image commandId="org.lintel.ui.settings" icon="icons/settings.svg"/>
    <image commandId="org.lintel.ui.loadInputs" icon="icons/inputs.svg"/>
    <image commandId="org.lintel.ui.exportBcf" icon="icons/export.svg"/>
  </extension>

  <!-- Inside an IDE, the tool bar shows only in Lintel's perspective. Menus and keys are the application's. -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.lintel.ui.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.lintel.ui.perspective"/></with>
    </definition>
    <definition id="org.lintel.ui.savesProject">
      <and>
        <reference definitionId="org.lintel.ui.inPerspective"/>
        <not><with variable="activePart"><instanceof value="org.eclipse.ui.IEditorPart"/></with></not>
      </and>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.file.save" class="org.lintel.ui.commands.SaveHandler">
      <activeWhen><reference definitionId="org.lintel.ui.savesProject"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.saveAs" class="org.lintel.ui.commands.SaveHandler$As">
      <activeWhen><reference definitionId="org.lintel.ui.savesProject"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.undo" class="org.lintel.ui.commands.HistoryHandler$Undo">
      <activeWhen><reference definitionId="org.lintel.ui.inPerspective"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.lintel.ui.commands.HistoryHandler$Redo">
      <activeWhen><reference definitionId="org.lintel.ui.inPerspective"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.lintel.ui.toolbar.models" label="Lintel Models">
        <command commandId="org.lintel.ui.open" label="Open" mode="FORCE_TEXT"
            tooltip="Open the IFC models of a building, or a project">
          <visibleWhen><reference definitionId="org.lintel.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.eclipse.ui.file.save" label="Save" mode="FORCE_TEXT" tooltip="Save the review as a project">
          <visibleWhen><reference definitionId="org.lintel.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.lintel.ui.addModel" label="Add Model" mode="FORCE_TEXT"
            tooltip="Add another model of the open building">
          <visibleWhen><reference definitionId="org.lintel.ui.inPerspective"/></visibleWhen>
        </command>
      </toolbar>
      <toolbar id="org.lintel.ui.toolbar.review" label="Lintel Review">
        <command commandId="org.lintel.ui.settings" label="Code and Settings" mode="FORCE_TEXT"
            tooltip="Choose the energy code and its settings">
          <visibleWhen><reference definitionId="org.lintel.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.lintel.ui.loadInputs" label="Load Inputs" mode="FORCE_TEXT"
            tooltip="Load a CSV or XLSX file of values that the model lacks">
          <visibleWhen><reference definitionId="org.lintel.ui.inPerspective"/></visibleWhen>
        </command>
      </toolbar>
      <toolbar id="org.lintel.ui.toolbar.export" label="Lintel Export">
        <command commandId="org.lintel.ui.exportBcf" label="Export BCF" mode="FORCE_TEXT"
            tooltip="Write the failing findings as BCF 2.1">
          <visibleWhen><reference definitionId="org.lintel.ui.inPerspective"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
