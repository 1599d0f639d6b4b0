/**
 * What must hold for any building, entries and file, tried on seeded random ones under every installed code. A failure
 * names its seed. {@code -Dlintel.seeds=50} searches longer than a build does.
 */
package org.lintel.tests.properties;
