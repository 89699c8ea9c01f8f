#include "panels/panel.h"

#include "base/nearest.h"

#include <string.h>

extern const Panel PICTURE_ALIGNMENT, PICTURE_Z_BOX, PICTURE_HORNER, PICTURE_HASHES,
    PICTURE_CANDIDATES, PICTURE_DELTA, PICTURE_STATES, PICTURE_SYMBOL_TABLE, PICTURE_SKIP,
    PICTURE_TWO_RULES, PICTURE_DOUBLING, PICTURE_SUFFIX_LIST, PICTURE_SUFFIX_NEIGHBOURS,
    PICTURE_SUFFIX_SEARCH, PICTURE_ROTATIONS, PICTURE_LAST_TO_FIRST, PICTURE_RESTORING,
    PICTURE_BACKWARD_SEARCH, PICTURE_TABLES;
extern const Panel PICTURE_TRIE, PICTURE_LINKS, PICTURE_WALK;
extern const Panel PICTURE_DISTANCES, PICTURE_BEST_ENDS, PICTURE_TRACEBACK;

static const Panel *const PICTURES[] = {
    &PICTURE_ALIGNMENT,
    &PICTURE_Z_BOX,
    &PICTURE_HORNER,
    &PICTURE_HASHES,
    &PICTURE_CANDIDATES,
    &PICTURE_DELTA,
    &PICTURE_STATES,
    &PICTURE_SYMBOL_TABLE,
    &PICTURE_SKIP,
    &PICTURE_TWO_RULES,
    &PICTURE_DOUBLING,
    &PICTURE_SUFFIX_LIST,
    &PICTURE_SUFFIX_NEIGHBOURS,
    &PICTURE_SUFFIX_SEARCH,
    &PICTURE_ROTATIONS,
    &PICTURE_LAST_TO_FIRST,
    &PICTURE_RESTORING,
    &PICTURE_BACKWARD_SEARCH,
    &PICTURE_TABLES,
    &PICTURE_TRIE,
    &PICTURE_LINKS,
    &PICTURE_WALK,
    &PICTURE_DISTANCES,
    &PICTURE_BEST_ENDS,
    &PICTURE_TRACEBACK,
};

const Panel *picture_find(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(PICTURES); i++)
        if (strcmp(PICTURES[i]->name, name) == 0)
            return PICTURES[i];
    return NULL;
}

extern const Panel VIEW_DIAGRAM, VIEW_BORDERS, VIEW_HISTORY, VIEW_CONVENTIONS, VIEW_MULTIPLES,
    VIEW_ROLLING, VIEW_STRUCTOGRAM, VIEW_INVARIANTS, VIEW_POTENTIAL, VIEW_SUFFIX_TREE;

static const Panel *const VIEWS[] = {
    &VIEW_DIAGRAM, &VIEW_BORDERS,     &VIEW_HISTORY,    &VIEW_CONVENTIONS, &VIEW_MULTIPLES,
    &VIEW_ROLLING, &VIEW_STRUCTOGRAM, &VIEW_INVARIANTS, &VIEW_POTENTIAL,   &VIEW_SUFFIX_TREE,
};

const Panel *view_find(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(VIEWS); i++)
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
