/** Tests that drive the real views of a running workbench, on the sample office and its planted faults. */
package org.lintel.ui.tests;
