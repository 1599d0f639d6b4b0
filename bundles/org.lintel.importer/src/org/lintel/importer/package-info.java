/** IFC import. */
package org.lintel.importer;
