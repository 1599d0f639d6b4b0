/**
 * Carries a review from one export of a building to the next, and says what changed. A comparison labels findings and
 * adds those that are gone; it never alters a verdict.
 */
package org.lintel.revisions;
