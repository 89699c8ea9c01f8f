/* The listing and the working, as regions. */
#ifndef PANELS_CODE_H
#define PANELS_CODE_H

#include "draw/region.h"
#include "explain/listing.h"
#include "explain/moment.h"

/* The LINE of each number in the range. */
uint32_t lines_in(Range range);

/* The heading, and the code that stands for the built-in lines of that range: the teacher's, if the
 * voice has some. Unless it is NULL, `stands_for` gets the LINEs of each row. */
void listing_describe(Region *region, const Voice *voice, const Procedure *procedure, Range lines,
                      Range active, Numbers *stands_for);

void working_describe(Region *region, const Voice *voice, const Moment *moment);

#endif
