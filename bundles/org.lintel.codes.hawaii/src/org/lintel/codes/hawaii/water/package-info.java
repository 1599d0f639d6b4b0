/** Article 11: service water heating, from what the reviewer enters. */
package org.lintel.codes.hawaii.water;
