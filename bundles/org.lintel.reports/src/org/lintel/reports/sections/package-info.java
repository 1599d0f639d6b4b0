/** Decides what a report says about a result: one class for each section, put in order by {@code Reports}. */
package org.lintel.reports.sections;
