/** Workbench views. */
package org.lintel.ui;
