/**
 * What a report says, apart from how a format sets it. All text is plain, so a name from a model can be put anywhere.
 * To add to every format at once, add a section of these blocks in {@code Reports}.
 */
package org.lintel.reports.content;
