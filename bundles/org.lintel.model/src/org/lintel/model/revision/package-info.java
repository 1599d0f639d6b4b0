/** What is kept of a check, so that the next export can be compared with it after its models are gone. */
package org.lintel.model.revision;
