/* The listing and the working, as regions. */
#ifndef PANELS_CODE_H
#define PANELS_CODE_H

#include "draw/region.h"
#include "explain/listing.h"
#include "explain/moment.h"

/* The heading and the lines whose numbers are in that range. */
void listing_describe(Region *region, const Voice *voice, const Procedure *procedure, Range lines,
                      Range active);

void working_describe(Region *region, const Voice *voice, const Moment *moment);

#endif
