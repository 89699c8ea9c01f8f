/* How Aho–Corasick is misunderstood. The line numbers are those of aho_corasick.c. */
#ifndef ALGORITHMS_AHO_CORASICK_FLAWS_H
#define ALGORITHMS_AHO_CORASICK_FLAWS_H

#include "trace/flaws.h"

extern const Flaw AHO_CORASICK_FLAWS[];

#endif
