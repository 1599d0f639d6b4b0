package org.lintel.model.markup;

import java.time.Instant;

/**
 * A remark on a markup.
 *
 * @param author empty if it is not known
 * @param date null if it is not known
 * @param foreign XML: all of an imported comment that has no field here; otherwise empty
 */
public record Comment(String guid, String author, Instant date, String text, String foreign) {}
