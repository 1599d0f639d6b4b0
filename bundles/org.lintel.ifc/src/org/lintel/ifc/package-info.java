/** IFC engine. */
package org.lintel.ifc;
