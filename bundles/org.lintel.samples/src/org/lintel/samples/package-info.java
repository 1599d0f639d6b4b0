/** Sample buildings. */
package org.lintel.samples;
