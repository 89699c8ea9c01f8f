/* The terminal's drawing of forms: each on a canvas, one under the other or two side by side. */
#ifndef DRAW_PAINT_H
#define DRAW_PAINT_H

#include "draw/forms.h"

/* As much as a canvas of that width can show. The caller frees them. */
Forms *paint_describe(FormSource source, const Voice *voice, int width);

/* The rows that they would like at the area's width. */
int paint_rows(Area area, const Forms *forms);

/* The width at which the first of them need not scroll; 0 if it never does. */
int paint_width(Area area, const Forms *forms);

/* Whether their lines meet a rule right above their area, and one right below. */
bool paint_joins_rules(const Forms *forms);

/* With fewer rows than they would like, grids scroll and what is spare is left out. */
void paint(Area area, const Forms *forms);

#endif
