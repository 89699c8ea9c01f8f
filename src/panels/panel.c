#include "panels/panel.h"

#include "base/nearest.h"

#include <string.h>

/* Each ends in NULL. tools/panels.sh lists every panel that the sources define. */
extern const Panel *const ALL_PICTURES[];
extern const Panel *const ALL_VIEWS[];

static const Panel *find_among(const Panel *const *panels, const char *name)
{
    while (*panels != NULL && strcmp((*panels)->name, name) != 0)
        panels++;
    return *panels;
}

const Panel *picture_find(const char *name)
{
    return find_among(ALL_PICTURES, name);
}

const Panel *view_find(const char *name)
{
    return find_among(ALL_VIEWS, name);
}

const Panel *procedure_view(const Procedure *procedure, const char *name)
{
    for (size_t i = 0; name != NULL && i < MOST_VIEWS && procedure->views[i] != NULL; i++)
        if (strcmp(procedure->views[i], name) == 0)
            return view_find(name);
    return NULL;
}

size_t algorithm_views(const Algorithm *algorithm, const bool skips[PHASE_COUNT],
                       const char *names[MOST_PROCEDURES * MOST_VIEWS])
{
    size_t count = 0;
    for (size_t i = 0; i < algorithm_procedure_count(algorithm); i++) {
        const Procedure *procedure = algorithm->procedures[i];
        for (size_t k = 0; k < MOST_VIEWS && !skips[procedure->phase]; k++)
            if (procedure->views[k] != NULL &&
                name_index(procedure->views[k], names, count) == count)
                names[count++] = procedure->views[k];
    }
    return count;
}

static void describe_snapshot(const void *content, size_t step, Forms *forms)
{
    (void)step;
    const Snapshot *snapshot = content;
    snapshot->panel->describe(forms, &snapshot->moment);
}

void snapshot_describe(Region *region, const Voice *voice, const Snapshot *snapshot)
{
    const char *heading = catalog_findf(voice->language, "view.%s", snapshot->panel->name);
    if (heading != NULL)
        template_expand(&region->heading, voice, heading, moment_scope(&snapshot->moment));
    region->source = (FormSource){describe_snapshot, snapshot};
    region->least_rows = VIEW_ROWS;
}
