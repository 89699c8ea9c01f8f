/* A recipe says what an algorithm's generated inputs look like, and what they have to show.
 * It is the file assets/recipes/EDITION/ALGORITHM.txt, or for a puzzle the one in the folder of
 * its kind, if there is one; docs/adding-an-algorithm.md describes it. */
#ifndef HOMEWORK_EXERCISE_RECIPE_H
#define HOMEWORK_EXERCISE_RECIPE_H

#include "homework/exercise/generator.h"

typedef enum {
    PIECE_MATCH,    /* the pattern, or any one of several */
    PIECE_PAIR,     /* two matches that overlap */
    PIECE_NEAR,     /* a part of the pattern, from the end at which the algorithm starts testing */
    PIECE_SENTINEL, /* for a text that is a transform */
    PIECE_COUNT,
} Piece;

/* A case that has to occur: one that the procedure declares, or a nameless one of the recipe. */
typedef struct {
    const Procedure *procedure;
    Case wanted;
} PlantedCase;

typedef ARRAY(const char *) Words;

/* For one level and one choice of options. Its strings point into `text`. */
typedef struct {
    char *text;
    Edition edition;
    bool is_for_puzzles; /* then an input need not show the flaws */
    const char *ask;
    const char *alike; /* NULL, or fields in which half of a class may have one answer */
    const char *symbols;
    const char *pool; /* from which each student gets other symbols; may be NULL */
    int64_t n, m;     /* m is 0 if the pattern is left out */
    int64_t patterns; /* how many; each has from `shortest` to m symbols */
    int64_t shortest;
    int64_t pattern_symbols; /* how many of the symbols the pattern has; 0 for any number */
    int64_t border;          /* the pattern has one of at least this length */
    int64_t texts;           /* how many are tried for a pattern before it is given up */
    int64_t lots;            /* each input draws a number below this, for `needs`; may be 0 */
    ARRAY(Piece) pieces;
    Words options[OPTION_SLOTS]; /* values to choose from */
    Words needs;                 /* formulas on the counts and answers of a run */
    ARRAY(PlantedCase) sights;

    /* Only in assets/recipes/invent/: fields, and formulas with gaps, that the example gives. */
    Words wanted;
    bool leaves_pattern; /* to invent, and not the text */

    /* OPTION_BITs. Each that is set has to change an answer, and no flaw may give the answers of a
     * variant in these options, which would be marked as right in another course. */
    unsigned variants;
} Recipe;

/* Call recipe_free afterwards, whether or not it succeeds. */
bool recipe_load(Recipe *recipe, const Order *order, Error *error);

void recipe_free(Recipe *recipe);

/* Those that it asks, as far as the problem can answer them. */
FieldList recipe_fields(const Recipe *recipe, const Problem *problem);

/* Whether a run of the problem meets the recipe. Without a text, whether its preprocessing does. */
bool recipe_accepts(const Recipe *recipe, const Problem *problem, int64_t lot);

#endif
