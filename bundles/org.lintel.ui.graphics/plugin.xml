<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.lintel.ui.scene" name="3D" category="org.lintel.ui.views"
        class="org.lintel.ui.graphics.scene.SceneView" icon="icons/scene.svg"/>
    <view id="org.lintel.ui.plan" name="Plan" category="org.lintel.ui.views"
        class="org.lintel.ui.graphics.plan.PlanView" icon="icons/plan.svg"/>
  </extension>
</plugin>
