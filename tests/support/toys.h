/* Two small algorithms without a window, which are in no registry. Between them they use every
 * kind of axis, cell, field and event that a descriptor can declare. A sheet cuts
 * its labels by the names in the registry, so their fields with headings borrow such names. */
#ifndef SUPPORT_TOYS_H
#define SUPPORT_TOYS_H

#include "trace/algorithm.h"

/* Looks for each of several patterns in turn, from the right, so its matches come in no order. */
extern const Algorithm TOY_SEVERAL;

/* Fills in tables: of common suffixes' lengths, of rotations, of bit masks and of the reverse. */
extern const Algorithm TOY_TABLES;

AlgorithmFinder toy_find;

#endif
