/**
 * The design under review: the measured building with the reviewer's entries laid over it. Rules, reports and views
 * read every value through {@link org.lintel.design.Design}, so they all agree on it and on its source.
 */
package org.lintel.design;
