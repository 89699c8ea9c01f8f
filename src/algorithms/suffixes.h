/* What the two indexes of a text share: sorting its suffixes, and turning rows into shifts.
 * Symbols sort as in the problem's alphabet, and a prefix sorts before what it starts. */
#ifndef ALGORITHMS_SUFFIXES_H
#define ALGORITHMS_SUFFIXES_H

#include "trace/answers.h"

/* A start, a row or a rank. It is narrow because a genome's arrays are read all over, and so are as
 * slow as they are large. */
typedef int32_t Place;

/* A cell for each suffix, zeroed. It belongs to the bus. */
Place *places_create(Bus *bus, Index n);

/* A loop that jumps about a genome fetches what it will need this many turns later. */
enum { AHEAD = 8 };

static inline Place place_ahead(const Place *places, Index i, Index n)
{
    return places[i + AHEAD < n ? i + AHEAD : i];
}

/* Prefix doubling between two rounds. The arrays belong to the bus, and have a cell for each
 * suffix. A rank may be anything from 0 to n − 1. */
typedef struct {
    Index n;
    Place *rank;     /* of the first `width` symbols of each suffix */
    Place *order;    /* the suffixes' starts, as last sorted */
    bool *is_new;    /* whether each of those has another pair than the one before it */
    Place *starts;   /* room for counting */
    uint64_t *pairs; /* room for sorting, and as much again */
    Index width;
    Index past_end; /* the rank of nothing at all: −1, or by mistake up to n */
} Doubling;

/* At width 1, with the dense ranks of the text's symbols. */
Doubling doubling_begin(Bus *bus, const Problem *problem);

/* Whether another round is needed, and could help. */
bool doubling_has_ties(const Doubling *doubling);

/* Sets `order` and `is_new` by each suffix's pair: its own rank, and that of the suffix `width`
 * further on. Equal pairs stand from left to right. The ranks may then be overwritten. */
void doubling_sort(const Doubling *doubling);

/* Turns the ranks into rows: those that are still tied get one each, from the left. */
void doubling_finish(const Doubling *doubling);

/* The suffix array, without any event. It belongs to the bus. */
Place *suffixes_sort(Bus *bus, const Problem *problem);

/* Reports the shift in each row from `from` up to, but not at, `to`. If only the first match is
 * wanted, that is the leftmost. */
void suffixes_report(Bus *bus, uint8_t line, const Problem *problem, const Place *sa, Index from,
                     Index to);

/* Refuses a text whose sorting would take too much memory. */
bool suffixes_check_length(const Problem *problem, Error *error);

/* One row of numbers from 0 to n − 1, with a cell for each row of the sorted suffixes. */
LayoutMaker layout_by_suffix;

enum { SUFFIX_ARRAY_TABLE = 0 };

extern const Field FIELD_SUFFIX_ARRAY;

#endif
