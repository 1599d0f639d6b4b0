/**
 * Applies an {@link org.lintel.rules.EnergyCode} to a design. A code is a plug-in that lists rules; a rule compares
 * {@link org.lintel.rules.Figure figures} and writes {@link org.lintel.rules.Draft drafts} of findings.
 *
 * <p>A figure that is not known exactly still has bounds, so a rule decides where the unknown cannot change its
 * verdict, and otherwise names what would settle it. Comparisons use unrounded values and allow one part in a million
 * for the conversion of units. Nothing here knows IFC or a user interface.
 */
package org.lintel.rules;
