/** The Model view: the building by storey, type or envelope, with failures marked and counted. */
package org.lintel.ui.tree;
