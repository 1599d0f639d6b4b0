package org.lintel.model.values;

/** A reviewer's answer to a rule that cannot be calculated. */
public enum Attestation {
    YES,
    NO,
    NOT_APPLICABLE
}
