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
    <view id="org.lintel.ui.items" name="Systems and Equipment" category="org.lintel.ui.views"
        class="org.lintel.ui.items.ItemsView" icon="icons/items.svg"/>
    <view id="org.lintel.ui.advice" name="How to Pass" category="org.lintel.ui.views"
        class="org.lintel.ui.advice.AdviceView" icon="icons/advice.svg"/>
    <view id="org.lintel.ui.markups" name="Markups" category="org.lintel.ui.views"
        class="org.lintel.ui.markups.MarkupsView" icon="icons/markup.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.lintel.ui.commands" name="Lintel"/>
    <command id="org.lintel.ui.open" name="Open Model or Project" categoryId="org.lintel.ui.commands"
        description="Open the IFC models of a building, or a project"
        defaultHandler="org.lintel.ui.commands.OpenHandler"/>
    <command id="org.lintel.ui.addModel" name="Add Model" categoryId="org.lintel.ui.commands"
        description="Add another model of the open building"
        defaultHandler="org.lintel.ui.commands.AddModelHandler"/>
    <command id="org.lintel.ui.replaceModel" name="Replace Model" categoryId="org.lintel.ui.commands"
        description="Put the next export in the place of a model, keep the review, and show what changed"
        defaultHandler="org.lintel.ui.commands.ReplaceModelHandler"/>
    <command id="org.lintel.ui.reload" name="Reload Models" categoryId="org.lintel.ui.commands"
        description="Read the open models again, keeping settings and inputs"
        defaultHandler="org.lintel.ui.commands.ReloadHandler"/>
    <command id="org.lintel.ui.settings" name="Code and Settings" categoryId="org.lintel.ui.commands"
        description="Choose the energy code and its settings"
        defaultHandler="org.lintel.ui.commands.SettingsHandler"/>
    <command id="org.lintel.ui.loadInputs" name="Load Inputs" categoryId="org.lintel.ui.commands"
        description="Load a CSV or XLSX file of values that the model lacks"
        defaultHandler="org.lintel.ui.commands.LoadInputsHandler"/>
    <command id="org.lintel.ui.exportBcf" name="Export BCF" categoryId="org.lintel.ui.commands"
        description="Write the markups and failures as BCF topics"
        defaultHandler="org.lintel.ui.commands.ExportBcfHandler"/>
    <command id="org.lintel.ui.exportReport" name="Export Report" categoryId="org.lintel.ui.commands"
        description="Write the report as PDF or HTML, or the findings and take-off as a spreadsheet"
        defaultHandler="org.lintel.ui.commands.ExportReportHandler"/>
    <command id="org.lintel.ui.exportInputs" name="Export Inputs" categoryId="org.lintel.ui.commands"
        description="Write the missing inputs and the answers to a spreadsheet"
        defaultHandler="org.lintel.ui.commands.ExportInputsHandler"/>
    <command id="org.lintel.ui.nextFailure" name="Next Failure" categoryId="org.lintel.ui.commands"
        description="Go to the next failure"
        defaultHandler="org.lintel.ui.commands.FailureHandler$Next"/>
    <command id="org.lintel.ui.previousFailure" name="Previous Failure" categoryId="org.lintel.ui.commands"
        description="Go to the previous failure"
        defaultHandler="org.lintel.ui.commands.FailureHandler$Previous"/>
    <command id="org.lintel.ui.waive" name="Waive" categoryId="org.lintel.ui.commands"
        description="Waive the selected findings, with a reason"
        defaultHandler="org.lintel.ui.commands.WaiveHandler"/>
    <command id="org.lintel.ui.unwaive" name="Remove Waiver" categoryId="org.lintel.ui.commands"
        description="Remove the waivers of the selected findings"
        defaultHandler="org.lintel.ui.commands.UnwaiveHandler"/>
    <command id="org.lintel.ui.markUp" name="Mark Up" categoryId="org.lintel.ui.commands"
        description="Write or draw a markup on the selection"
        defaultHandler="org.lintel.ui.commands.MarkUpHandler"/>
    <command id="org.lintel.ui.newMarkup" name="New Markup" categoryId="org.lintel.ui.commands"
        description="Write a new markup on the selection"
        defaultHandler="org.lintel.ui.commands.MarkUpHandler$New"/>
    <command id="org.lintel.ui.markUpFailures" name="Mark Up All Failures" categoryId="org.lintel.ui.commands"
        description="Keep a markup for each failing rule and type in the review"
        defaultHandler="org.lintel.ui.commands.MarkUpHandler$Failures"/>
    <command id="org.lintel.ui.importBcf" name="Import BCF" categoryId="org.lintel.ui.commands"
        description="Merge the topics of a BCF file into the markups"
        defaultHandler="org.lintel.ui.commands.ImportBcfHandler"/>
    <command id="org.lintel.ui.units" name="Units" categoryId="org.lintel.ui.commands"
        description="Choose the units in which values are shown and typed"
        defaultHandler="org.lintel.ui.commands.UnitsHandler">
      <commandParameter id="org.lintel.ui.units.system" name="Units" optional="false"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.lintel.ui.open" icon="icons/open.svg"/>
    <image commandId="org.lintel.ui.addModel" icon="icons/add.svg"/>
    <image commandId="org.lintel.ui.reload" icon="icons/reload.svg"/>
    <image commandId="org.lintel.ui.settings" icon="icons/settings.svg"/>
    <image commandId="org.lintel.ui.loadInputs" icon="icons/inputs.svg"/>
    <image commandId="org.lintel.ui.exportBcf" icon="icons/export.svg"/>
    <image commandId="org.lintel.ui.exportReport" icon="icons/report.svg"/>
    <image commandId="org.lintel.ui.exportInputs" icon="icons/export-inputs.svg"/>
    <image commandId="org.lintel.ui.nextFailure" icon="icons/next-failure.svg"/>
    <image commandId="org.lintel.ui.previousFailure" icon="icons/previous-failure.svg"/>
    <image commandId="org.lintel.ui.waive" icon="icons/waived.svg"/>
    <image commandId="org.lintel.ui.markUp" icon="icons/markup.svg"/>
    <image commandId="org.lintel.ui.newMarkup" icon="icons/new-markup.svg"/>
    <image commandId="org.lintel.ui.markUpFailures" icon="icons/mark-failures.svg"/>
    <image commandId="org.lintel.ui.importBcf" icon="icons/import-markups.svg"/>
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

  <extension point="org.eclipse.ui.contexts">
    <context id="org.lintel.ui.reviewing" name="In Lintel Views" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F8" commandId="org.lintel.ui.nextFailure" contextId="org.lintel.ui.reviewing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F8" commandId="org.lintel.ui.previousFailure" contextId="org.lintel.ui.reviewing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+M" commandId="org.lintel.ui.markUp" contextId="org.lintel.ui.reviewing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+V" commandId="org.lintel.ui.waive" contextId="org.lintel.ui.reviewing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.lintel.ui.findings">
      <command commandId="org.lintel.ui.nextFailure"/>
      <command commandId="org.lintel.ui.previousFailure"/>
      <command commandId="org.lintel.ui.markUp"/>
      <command commandId="org.lintel.ui.waive"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.lintel.ui.findings">
      <command commandId="org.lintel.ui.markUp" label="Mark Up…" mnemonic="M"/>
      <command commandId="org.lintel.ui.waive" label="Waive…" mnemonic="W"/>
      <command commandId="org.lintel.ui.unwaive" mnemonic="R"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.lintel.ui.findings">
      <command commandId="org.lintel.ui.replaceModel" label="Replace Model…" mnemonic="c"/>
      <menu label="Units" mnemonic="U">
        <command commandId="org.lintel.ui.units" label="As in the Code" style="radio">
          <parameter name="org.lintel.ui.units.system" value="code"/>
        </command>
        <command commandId="org.lintel.ui.units" label="SI" style="radio">
          <parameter name="org.lintel.ui.units.system" value="si"/>
        </command>
        <command commandId="org.lintel.ui.units" label="Inch-Pound" style="radio">
          <parameter name="org.lintel.ui.units.system" value="inch-pound"/>
        </command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.lintel.ui.markups">
      <command commandId="org.lintel.ui.newMarkup"/>
      <command commandId="org.lintel.ui.markUpFailures"/>
      <command commandId="org.lintel.ui.importBcf"/>
      <command commandId="org.lintel.ui.exportBcf"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.lintel.ui.missingInputs">
      <command commandId="org.lintel.ui.loadInputs"/>
      <command commandId="org.lintel.ui.exportInputs"/>
    </menuContribution>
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
            tooltip="Write the markups and failures as BCF topics">
          <visibleWhen><reference definitionId="org.lintel.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.lintel.ui.exportReport" label="Export Report" mode="FORCE_TEXT"
            tooltip="Write the report as PDF or HTML, or the findings and take-off as a spreadsheet">
          <visibleWhen><reference definitionId="org.lintel.ui.inPerspective"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
