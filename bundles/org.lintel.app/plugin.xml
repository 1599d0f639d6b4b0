<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.lintel.app.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Lintel" application="org.lintel.app.workbench">
      <property name="appName" value="Lintel"/>
      <property name="windowImages" value="icons/lintel.svg"/>
      <property name="aboutImage" value="icons/about.svg"/>
      <property name="aboutText" value="&#10;Lintel {0}&#10;&#10;Checks IFC building models against energy codes.&#10;&#10;Built on Eclipse RCP, EMF and IfcOpenShell."/>
      <!-- No saved layout: workbenches that run at once share a workspace, and would write over each other's. -->
      <property name="persistState" value="false"/>
      <property name="clearPersistedState" value="true"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.lintel.ui.open" label="Open…" mnemonic="O"/>
        <menu label="Open Recent" mnemonic="t">
          <dynamic id="org.lintel.app.recent" class="org.lintel.ui.project.RecentMenu"/>
        </menu>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <separator name="models" visible="true"/>
        <command commandId="org.lintel.ui.addModel" label="Add Model…" mnemonic="M"/>
        <command commandId="org.lintel.ui.replaceModel" label="Replace Model…" mnemonic="c"/>
        <command commandId="org.lintel.ui.reload" mnemonic="R"/>
        <separator name="export" visible="true"/>
        <command commandId="org.lintel.ui.importBcf" label="Import BCF…" mnemonic="I"/>
        <command commandId="org.lintel.ui.exportBcf" label="Export BCF…" mnemonic="E"/>
        <command commandId="org.lintel.ui.exportReport" label="Export Report…" mnemonic="t"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
      </menu>
      <menu id="review" label="Review" mnemonic="R">
        <command commandId="org.lintel.ui.settings" label="Code and Settings…" mnemonic="C"/>
        <command commandId="org.lintel.ui.loadInputs" label="Load Inputs…" mnemonic="I"/>
        <command commandId="org.lintel.ui.exportInputs" label="Export Inputs…" mnemonic="E"/>
        <separator name="findings" visible="true"/>
        <command commandId="org.lintel.ui.nextFailure" mnemonic="N"/>
        <command commandId="org.lintel.ui.previousFailure" mnemonic="P"/>
        <command commandId="org.lintel.ui.markUp" label="Mark Up…" mnemonic="M"/>
        <command commandId="org.lintel.ui.newMarkup" label="New Markup…" mnemonic="k"/>
        <command commandId="org.lintel.ui.markUpFailures" mnemonic="A"/>
        <command commandId="org.lintel.ui.waive" label="Waive…" mnemonic="W"/>
        <command commandId="org.lintel.ui.unwaive" mnemonic="R"/>
        <separator name="units" visible="true"/>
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
      </menu>
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Model" mnemonic="M"
            icon="platform:/plugin/org.lintel.ui/icons/building.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.lintel.ui.model"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="3D" mnemonic="D"
            icon="platform:/plugin/org.lintel.ui.graphics/icons/scene.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.lintel.ui.scene"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Plan" mnemonic="l"
            icon="platform:/plugin/org.lintel.ui.graphics/icons/plan.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.lintel.ui.plan"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Findings" mnemonic="F"
            icon="platform:/plugin/org.lintel.ui/icons/findings.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.lintel.ui.findings"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Missing Inputs" mnemonic="I"
            icon="platform:/plugin/org.lintel.ui/icons/inputs.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.lintel.ui.missingInputs"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Markups" mnemonic="k"
            icon="platform:/plugin/org.lintel.ui/icons/markup.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.lintel.ui.markups"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Properties" mnemonic="P"
            icon="platform:/plugin/org.eclipse.ui.views/icons/full/eview16/prop_ps.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.PropertySheet"/>
        </command>
        <separator name="layout" visible="true"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…" mnemonic="R"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Lintel" mnemonic="A"/>
      </menu>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+O" commandId="org.lintel.ui.open" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+O" commandId="org.lintel.ui.addModel" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R" commandId="org.lintel.ui.reload" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+P" commandId="org.lintel.ui.exportReport" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+K" commandId="org.lintel.ui.settings" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+L" commandId="org.lintel.ui.loadInputs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+B" commandId="org.lintel.ui.exportBcf" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F8" commandId="org.lintel.ui.nextFailure" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F8" commandId="org.lintel.ui.previousFailure" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+M" commandId="org.lintel.ui.markUp" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+V" commandId="org.lintel.ui.waive" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
