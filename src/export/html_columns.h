/* Which columns of some rows or of a grid a page has. */
#ifndef EXPORT_HTML_COLUMNS_H
#define EXPORT_HTML_COLUMNS_H

#include "draw/tiles.h"

/* Columns come and go in whole blocks, so that most steps change few cells, and slides share the
 * rest. */
enum { COLUMN_BLOCK = 16 };

/* Stands for columns that are not shown. */
static const Index ELLIPSIS = INT64_MIN;

/* The extent `across`, in which spare columns count only as far as a row has got into them. */
Extent columns_in_use(const Tiles *tiles);

/* Of those, from the left, with ELLIPSIS for each stretch left out. The caller frees them. */
Numbers columns_on_show(const Tiles *tiles, Extent across, bool is_for_screen);

#endif
