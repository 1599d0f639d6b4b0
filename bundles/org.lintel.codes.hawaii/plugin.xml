<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.lintel.rules.codes">
    <code class="org.lintel.codes.hawaii.ModelEnergyCode"/>
  </extension>
</plugin>
