package org.lintel.model.values;

/**
 * One thing that a reviewer entered, as written. It stays text so that it outlives a change of code.
 *
 * @param unit empty when none was given
 * @param origin where it was entered, such as {@code walls.csv row 4}
 */
public record Entry(Target target, String input, String value, String unit, String note, String origin) {
    public static Entry setting(String key, String value, String origin) {
        return new Entry(Target.BUILDING, key, value, "", "", origin);
    }

    /** Whether the other gives the same input for the same target. */
    public boolean isAbout(Entry other) {
        return target.equals(other.target) && input.equals(other.input);
    }
}
