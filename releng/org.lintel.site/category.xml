<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.lintel.feature"><category name="lintel"/></feature>
  <category-def name="lintel" label="Lintel"/>
</site>
