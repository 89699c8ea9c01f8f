#include "export/html_forms.h"
#include "export/worksheet.h"
#include "panels/panel.h"

enum { MOST_VERTICES = 64 };

/* A panel's graphs alone, with no vertex in play. */
static void describe_graphs(const void *content, size_t step, Forms *forms)
{
    (void)step;
    const Snapshot *snapshot = content;
    snapshot->panel->describe(forms, &snapshot->moment);
    forms_keep_only(forms, FORM_GRAPH);
    for (size_t i = 0; i < forms->count; i++) {
        Graph *graph = &forms->at[i].graph;
        graph->ids.pin_count = 0;
        for (size_t k = 0; k < graph->vertices.count; k++)
            graph->vertices.at[k].style = STYLE_PLAIN;
        for (size_t k = 0; k < graph->edges.count; k++)
            graph->edges.at[k].is_lit = false;
    }
}

/* A graph that is described only in part says so in its caption. */
static bool is_whole_and_small(const Form *form)
{
    return form->caption == NULL && range_length(form->graph.ids.all) <= MOST_VERTICES;
}

static void add_diagram(Document *document, Snapshot snapshot, const Voice *voice)
{
    Region region = {0};
    snapshot_describe(&region, voice, &snapshot);
    region.source.describe = describe_graphs;
    Forms *forms = forms_describe(region.source, voice, HTML_REACH);
    if (forms->count > 0 && is_whole_and_small(&forms->at[0])) {
        buffer_add(document_add_words(document, BLOCK_HEADING, LOOK_PLAIN),
                   region.heading.length > 0 ? buffer_text(&region.heading) : forms->at[0].name);
        document_add_drawing(document, &region, voice);
    }
    forms_free(forms);
    region_free(&region);
}

void worksheet_add_diagrams(Document *document, const Timeline *timeline, const Voice *voice)
{
    if (timeline_length(timeline) == 0)
        return;
    const Moment end = moment_at_rest(timeline, timeline_length(timeline));
    const Moment moment = moment_in_voice(&end, voice);
    const Procedure *procedure = moment.procedure;
    add_diagram(document, (Snapshot){moment, picture_find(procedure->picture)}, voice);
    for (size_t i = 0; i < MOST_VIEWS && procedure->views[i] != NULL; i++)
        add_diagram(document, (Snapshot){moment, view_find(procedure->views[i])}, voice);
}
