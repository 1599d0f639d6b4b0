/**
 * The 3D view. Geometry is packed into batches off the UI thread and sent to OpenGL once; a staging then says how each
 * piece looks, so a new check or selection moves no vertex. It needs OpenGL 2.1, which is all that SWT offers on macOS.
 */
package org.lintel.ui.graphics.scene;
