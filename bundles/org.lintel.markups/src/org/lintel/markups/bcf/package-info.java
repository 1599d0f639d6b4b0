/**
 * The BIM Collaboration Format: 1.0 to 3.0 in, 2.1 and 3.0 out.
 *
 * <p>A file that is read is first put in the layout of 3.0. What a markup has a field for is taken out of it, and the
 * rest is kept as XML. Writing puts the two together again, holds them to the schema, and lays them out for the version
 * asked for. Nothing is ever unpacked to disk or fetched.
 */
package org.lintel.markups.bcf;
