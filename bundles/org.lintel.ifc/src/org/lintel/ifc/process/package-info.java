/** Starts the engine's child process, talks to it over its standard streams, and ends it. */
package org.lintel.ifc.process;
