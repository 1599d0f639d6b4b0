/** What the 3D and plan views share: their controls, legend, gestures and background work. */
package org.lintel.ui.graphics;
