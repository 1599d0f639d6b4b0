/**
 * Turns what exporters write into facts about elements: properties, material layers and names.
 *
 * <p>Facts are stated on elements, never on types, so that a value withheld from an element is not replaced by its
 * type's. Where a number can be read in two ways and one could pass a building wrongly, it stays unknown and the
 * building gets a problem that says why. Which properties and words mean what is in the CSV files of this package.
 */
package org.lintel.importer.values;
