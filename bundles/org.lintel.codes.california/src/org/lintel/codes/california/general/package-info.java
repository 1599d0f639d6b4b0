/** What Title 24 asks of a building as a whole: its scope, the envelope's mandatory measures, and the performance path. */
package org.lintel.codes.california.general;
