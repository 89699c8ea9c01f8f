/* The views that descriptors and lessons can name. */
#include "slides/panel.h"

#include <string.h>

static const Panel *const VIEWS[] = {NULL};

const Panel *view_find(const char *name)
{
    for (size_t i = 0; VIEWS[i] != NULL; i++)
        if (strcmp(VIEWS[i]->name, name) == 0)
            return VIEWS[i];
    return NULL;
}

const Panel *procedure_view(const Procedure *procedure, const char *name)
{
    for (size_t i = 0; name != NULL && i < MOST_VIEWS && procedure->views[i] != NULL; i++)
        if (strcmp(procedure->views[i], name) == 0)
            return view_find(name);
    return NULL;
}
