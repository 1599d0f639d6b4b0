/**
 * The import cache: measured buildings on disk, so that neither the engine nor the take-off runs twice for the same
 * models. Nothing that goes wrong here reaches the user; the models are then imported afresh.
 */
package org.lintel.review.cache;
