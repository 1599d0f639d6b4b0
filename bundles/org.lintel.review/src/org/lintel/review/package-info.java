/** Review service. */
package org.lintel.review;
