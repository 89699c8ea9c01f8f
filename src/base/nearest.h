/* Finding a name in a list, or the one that a user most likely meant. */
#ifndef BASE_NEAREST_H
#define BASE_NEAREST_H

#include <stddef.h>

/* The index of `given` among `names`, or `count` if it is not there. */
size_t name_index(const char *given, const char *const *names, size_t count);

/* The name that the fewest typing slips turn into `given`, ignoring case; NULL if none is close. */
const char *nearest_name(const char *given, const char *const *names, size_t count);

#endif
