/* How other courses write Aho–Corasick's answers down. Each list ends in {0}. */
#ifndef ALGORITHMS_AHO_CORASICK_NOTATIONS_H
#define ALGORITHMS_AHO_CORASICK_NOTATIONS_H

#include "trace/cells.h"

extern const OwnNotation NOTATIONS_BY_NODE[];
extern const OwnNotation NOTATIONS_OF_STATES[];
extern const OwnNotation NOTATIONS_OF_MATCHES[];

#endif
