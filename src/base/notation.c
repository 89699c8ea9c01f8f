#include "base/notation.h"

#include <string.h>

static bool is_word(const char *name, const char *word, size_t length)
{
    return strncmp(name, word, length) == 0 && name[length] == '\0';
}

/* A name for one procedure wins over a name for all, and then a later over an earlier one. */
const Naming *notation_of_ours(const CourseNotation *notation, const char *ours, size_t length)
{
    const Naming *general = NULL;
    for (const Naming *naming = notation->names; naming != NULL; naming = naming->earlier) {
        if (!is_word(naming->ours, ours, length))
            continue;
        if (naming->procedure == NULL)
            general = general != NULL ? general : naming;
        else if (notation->procedure != NULL && strcmp(naming->procedure, notation->procedure) == 0)
            return naming;
    }
    return general;
}

const Naming *notation_of_theirs(const CourseNotation *notation, const char *theirs, size_t length)
{
    for (const Naming *naming = notation->names; naming != NULL; naming = naming->earlier)
        if (is_word(naming->theirs, theirs, length) &&
            notation_of_ours(notation, naming->ours, strlen(naming->ours)) == naming)
            return naming;
    return NULL;
}
