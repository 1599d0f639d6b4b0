/**
 * The Eclipse plug-in: a perspective, views and commands over the review service. It assumes nothing of the
 * application, so it also runs inside an IDE.
 */
package org.lintel.ui;
