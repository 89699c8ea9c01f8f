/* Panels describe one aspect of a moment. A procedure's descriptor names them, and the build finds
 * each line in panels/ that starts with `const Panel PICTURE_` or `const Panel VIEW_`.
 *
 * A picture is the top of a run's slide. A view takes the place of listing and variables when the
 * user asks for it, or stands below them on a tall screen. Lessons show both as figures.
 *
 * A panel has to cope with any input, by describing only what is near the action, and with the
 * events of a faulty trace, in which any variable or cell may be missing or wrong. It must not take
 * longer on a long trace. */
#ifndef PANELS_PANEL_H
#define PANELS_PANEL_H

#include "draw/region.h"
#include "explain/moment.h"

/* What each can count on at 80×24. */
enum { PANEL_WIDTH = 78, VIEW_ROWS = 10 };

typedef struct {
    const char *name; /* a view's heading is the catalog entry view.NAME */

    /* Adds the same forms on each of a procedure's slides; see forms.h. */
    void (*describe)(Forms *forms, const Moment *moment);
} Panel;

/* A panel at one moment. */
typedef struct {
    Moment moment;
    const Panel *panel;
} Snapshot;

/* Gives the region its source, which borrows the snapshot, and a view's heading. */
void snapshot_describe(Region *region, const Voice *voice, const Snapshot *snapshot);

/* NULL if there is none of that name. */
const Panel *picture_find(const char *name);
const Panel *view_find(const char *name);

/* The view of that name if the procedure offers it, else NULL. `name` may be NULL. */
const Panel *procedure_view(const Procedure *procedure, const char *name);

/* Lists, each once, the views that the algorithm offers in the phases that are not skipped.
 * Returns their number. */
size_t algorithm_views(const Algorithm *algorithm, const bool skips[PHASE_COUNT],
                       const char *names[MOST_PROCEDURES * MOST_VIEWS]);

#endif
