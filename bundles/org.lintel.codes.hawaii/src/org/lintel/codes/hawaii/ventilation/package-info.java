/** Natural ventilation for comfort (8.3(e)(1)), and the outdoor air of HVAC systems (9.3(f)). */
package org.lintel.codes.hawaii.ventilation;
