/** Articles 9 and 10: HVAC systems and equipment, from what the reviewer enters. */
package org.lintel.codes.hawaii.hvac;
