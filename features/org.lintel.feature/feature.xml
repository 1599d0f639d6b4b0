<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lintel.feature" label="Lintel" version="0.1.0.qualifier" provider-name="Lintel">
  <description>Checks IFC building models against energy codes.</description>
  <plugin id="org.lintel.units" version="0.0.0"/>
  <plugin id="org.lintel.geometry" version="0.0.0"/>
  <plugin id="org.lintel.model" version="0.0.0"/>
  <plugin id="org.lintel.ifc" version="0.0.0"/>
  <plugin id="org.lintel.ifc.natives" version="0.0.0"/>
  <plugin id="org.lintel.importer" version="0.0.0"/>
  <plugin id="org.lintel.takeoff" version="0.0.0"/>
  <plugin id="org.lintel.design" version="0.0.0"/>
  <plugin id="org.lintel.inputs" version="0.0.0"/>
  <plugin id="org.lintel.rules" version="0.0.0"/>
  <plugin id="org.lintel.codes.ashrae" version="0.0.0"/>
  <plugin id="org.lintel.codes.california" version="0.0.0"/>
  <plugin id="org.lintel.codes.hawaii" version="0.0.0"/>
  <plugin id="org.lintel.codes.taiwan" version="0.0.0"/>
  <plugin id="org.lintel.fonts" version="0.0.0"/>
  <plugin id="org.lintel.plan" version="0.0.0"/>
  <plugin id="org.lintel.markups" version="0.0.0"/>
  <plugin id="org.lintel.revisions" version="0.0.0"/>
  <plugin id="org.lintel.reports" version="0.0.0"/>
  <plugin id="org.lintel.project" version="0.0.0"/>
  <plugin id="org.lintel.review" version="0.0.0"/>
  <plugin id="org.lintel.ui" version="0.0.0"/>
  <plugin id="org.lintel.ui.graphics" version="0.0.0"/>
  <plugin id="org.lwjgl" version="0.0.0"/>
  <plugin id="org.lwjgl.opengl" version="0.0.0"/>
  <plugin id="org.lwjgl.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="org.lwjgl.opengl.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="org.lwjgl.win32.x86_64" version="0.0.0" os="win32" arch="x86_64"/>
  <plugin id="org.lwjgl.opengl.win32.x86_64" version="0.0.0" os="win32" arch="x86_64"/>
  <plugin id="org.lwjgl.macosx.x86_64" version="0.0.0" os="macosx" arch="x86_64"/>
  <plugin id="org.lwjgl.opengl.macosx.x86_64" version="0.0.0" os="macosx" arch="x86_64"/>
  <plugin id="org.lwjgl.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64"/>
  <plugin id="org.lwjgl.opengl.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64"/>
</feature>
