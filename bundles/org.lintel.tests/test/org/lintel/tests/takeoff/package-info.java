/** The take-off, from IFC files whose areas are known by calculation, and from the corpus. */
package org.lintel.tests.takeoff;
