/** The Model view: the building by storey and kind, with failures marked and counted. */
package org.lintel.ui.tree;
