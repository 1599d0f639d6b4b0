/**
 * Turns a file as people have it into the plain ASCII that IfcOpenShell reads without loss, or says why that cannot
 * be done. It knows strings, comments and brackets, and nothing of entities.
 */
package org.lintel.ifc.text;
