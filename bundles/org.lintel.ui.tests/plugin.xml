<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.lintel.ui.tests.EmptyWorkbench"/></application>
  </extension>
  <extension point="org.lintel.rules.codes">
    <code class="org.lintel.ui.tests.ChecklistCode"/>
  </extension>
</plugin>
