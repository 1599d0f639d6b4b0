/**
 * The code of the child process, and the only code that touches native libraries. IfcOpenShell exports no C interface,
 * so its compiled Python module is called through libpython's stable ABI; none of its Python source runs. Only
 * {@code Python}, {@code OpenFile}, {@code Entity} and {@code Kernel} know that. All of it runs on one thread.
 */
package org.lintel.ifc.engine;
