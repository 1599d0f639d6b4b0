package org.lintel.model.revision;

import org.lintel.geometry.Box;

/**
 * What an element can be known again by when its GlobalId has changed.
 *
 * @param kind such as {@code curtain wall}
 * @param type empty for none
 * @param bounds in metres, in world coordinates; empty where it has no place
 */
public record Landmark(String guid, String kind, String type, String name, Box bounds) {}
