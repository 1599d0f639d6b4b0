<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.lintel.feature"><category name="lintel"/></feature>
  <!-- Libraries that an Eclipse IDE may lack. -->
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="com.fasterxml.jackson.core.jackson-annotations"/>
  <bundle id="com.fasterxml.jackson.core.jackson-core"/>
  <bundle id="com.fasterxml.jackson.core.jackson-databind"/>
  <bundle id="com.github.rzymek.opczip"/>
  <bundle id="com.samskivert.jmustache"/>
  <bundle id="com.sun.jna"/>
  <bundle id="de.rototor.pdfbox.graphics2d"/>
  <bundle id="io.github.openhtmltopdf.core"/>
  <bundle id="io.github.openhtmltopdf.pdfbox"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.commons-logging"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.apache.pdfbox"/>
  <bundle id="org.apache.pdfbox.fontbox"/>
  <bundle id="org.apache.pdfbox.io"/>
  <bundle id="org.apache.pdfbox.xmpbox"/>
  <bundle id="org.dhatim.fastexcel"/>
  <bundle id="org.dhatim.fastexcel.reader"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.joml"/>
  <bundle id="org.locationtech.jts.jts-core"/>
  <bundle id="org.snakeyaml.engine"/>
  <bundle id="stax2-api"/>
  <category-def name="lintel" label="Lintel"/>
</site>
