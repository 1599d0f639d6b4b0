/**
 * Opening and saving in the workbench: the project file of the open review, the question about unsaved work, and its
 * recovery after a crash. For the UI thread only.
 */
package org.lintel.ui.project;
