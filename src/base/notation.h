/* A teacher's notation: their names for our tables and variables, and their code for our listings.
 *
 * Each is a chain from the latest entry back, and an entry never changes. So a copy of a
 * CourseNotation stays what was in force at one place of a lesson, whatever is declared after it.
 */
#ifndef BASE_NOTATION_H
#define BASE_NOTATION_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Naming {
    const struct Naming *earlier;
    const char *procedure; /* the only one in which it holds; or NULL */
    const char *ours;      /* T, P, a table's label or a variable's letter */
    const char *theirs;
} Naming;

typedef struct OwnListing OwnListing; /* see explain/listing.h */

/* A plain value that borrows its chains. {0} is the built-in notation. */
typedef struct {
    const Naming *names;
    const OwnListing *listings;
    const char *procedure; /* the one that is spoken of; may be NULL */
    bool is_authors;       /* the words are the teacher's own, and may use their names already */
} CourseNotation;

/* The entry in force for one of our names, or for one of theirs; or NULL. */
const Naming *notation_of_ours(const CourseNotation *notation, const char *ours, size_t length);
const Naming *notation_of_theirs(const CourseNotation *notation, const char *theirs, size_t length);

#endif
