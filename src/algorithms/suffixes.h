/* What the two indexes of a text share: sorting its suffixes, and turning rows into shifts.
 * Symbols sort as in the problem's alphabet, and a prefix sorts before what it starts. */
#ifndef ALGORITHMS_SUFFIXES_H
#define ALGORITHMS_SUFFIXES_H

#include "trace/answers.h"

/* Prefix doubling between two rounds. The arrays belong to the bus, and have a cell for each
 * suffix. A rank may be anything from 0 to n − 1. */
typedef struct {
    Index n;
    Index *rank;     /* of the first `width` symbols of each suffix */
    Index *new_rank; /* room for those of twice as many */
    Index *order;    /* the suffixes' starts, as last sorted */
    Index *starts;   /* room for counting */
    Index width;
    Index past_end; /* the rank of nothing at all: −1, or by mistake up to n */
} Doubling;

/* At width 1, with the dense ranks of the text's symbols. */
Doubling doubling_begin(Bus *bus, const Problem *problem);

/* Whether another round is needed, and could help. */
bool doubling_has_ties(const Doubling *doubling);

/* Sets `order` by each suffix's pair: its own rank, and that of the suffix `width` further on. */
void doubling_sort(const Doubling *doubling);
bool doubling_pairs_differ(const Doubling *doubling, Index i, Index h);

/* Makes the new ranks the current ones. */
void doubling_widen(Doubling *doubling);

/* Turns the ranks into rows: those that are still tied get one each, from the left. */
void doubling_finish(const Doubling *doubling);

/* The suffix array, without any event. It belongs to the bus. */
Index *suffixes_sort(Bus *bus, const Problem *problem);

/* Reports the shift in each row from `from` up to, but not at, `to`. If only the first match is
 * wanted, that is the leftmost. */
void suffixes_report(Bus *bus, uint8_t line, const Problem *problem, const Index *sa, Index from,
                     Index to);

/* Refuses a text whose sorting would take too much memory. */
bool suffixes_check_length(const Problem *problem, Error *error);

/* One row of numbers from 0 to n − 1, with a cell for each row of the sorted suffixes. */
LayoutMaker layout_by_suffix;

enum { SUFFIX_ARRAY_TABLE = 0 };

extern const Field FIELD_SUFFIX_ARRAY;

#endif
