/**
 * What a check or a take-off says, as JSON for scripts and as text for people.
 *
 * <p>JSON is SI and unrounded, and the same input gives the same bytes. Text is in the units of the code. Neither
 * depends on the locale, and no name from a model can carry a control character into either.
 */
package org.lintel.reports;
