package org.lintel.model.revision;

/** How a finding stands to that of an earlier check. */
public enum Change {
    NEW,
    /** Its verdict, its value or its limit differs, and it is not resolved. */
    CHANGED,
    /** It failed or was undetermined, and now it passes, does not apply or has no subject. */
    RESOLVED,
    UNCHANGED
}
