<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="codes" name="Energy codes" schema="schema/codes.exsd"/>
</plugin>
