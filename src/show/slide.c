#include "show/slide.h"

#include "draw/prose.h"
#include "explain/narration.h"
#include "panels/code.h"
#include "panels/variables.h"

#include <string.h>

Slide *slide_create(const Voice *voice)
{
    Slide *slide = allocate(1, sizeof *slide);
    slide->voice = *voice;
    return slide;
}

void slide_free(Slide *slide)
{
    for (size_t i = 0; i < slide->regions.count; i++)
        region_free(&slide->regions.at[i]);
    for (size_t i = 0; i < slide->kept.count; i++)
        free(slide->kept.at[i]);
    free(slide->regions.at);
    free(slide->kept.at);
    free(slide);
}

Region *slide_add(Slide *slide, RegionKind kind)
{
    ARRAY_PUSH(&slide->regions, (Region){kind});
    return &slide->regions.at[slide->regions.count - 1];
}

Region *slide_add_text(Slide *slide, RegionKind kind, const char *text)
{
    Region *region = slide_add(slide, kind);
    buffer_add(&region->text, text);
    return region;
}

Region *slide_add_forms(Slide *slide, RegionKind kind, FormSource source)
{
    Region *region = slide_add(slide, kind);
    region->source = source;
    return region;
}

const void *slide_keep(Slide *slide, const void *content, size_t size)
{
    void *copy = memcpy(allocate(1, size), content, size);
    ARRAY_PUSH(&slide->kept, copy);
    return copy;
}

bool slide_shows(const Slide *slide, const Region *region)
{
    return region->from <= slide->page && (region->until == 0 || slide->page < region->until);
}

const Region *slide_find(const Slide *slide, RegionKind kind)
{
    for (size_t i = 0; i < slide->regions.count; i++)
        if (slide->regions.at[i].kind == kind && slide_shows(slide, &slide->regions.at[i]))
            return &slide->regions.at[i];
    return NULL;
}

static void add_snapshot(Slide *slide, RegionKind kind, const Moment *moment, const Panel *panel)
{
    const Snapshot *snapshot = slide_keep(slide, &(Snapshot){*moment, panel}, sizeof(Snapshot));
    snapshot_describe(slide_add(slide, kind), &slide->voice, snapshot);
}

void slide_add_scene(Slide *slide, const Moment *moment, const Panel *view)
{
    const Moment counted = moment_in_voice(moment, &slide->voice);
    const Procedure *procedure = moment->procedure;
    add_snapshot(slide, REGION_PICTURE, &counted, picture_find(procedure->picture));
    listing_describe(slide_add(slide, REGION_LISTING), &slide->voice, procedure,
                     (Range){0, EVENT_LAST_LINE},
                     (Range){moment->event->line, moment->event->line + 1}, NULL);
    working_describe(slide_add(slide, REGION_WORKING), &slide->voice, &counted);
    variables_describe(slide_add(slide, REGION_VARIABLES), &slide->voice, &counted);
    if (view != NULL)
        add_snapshot(slide, REGION_FIGURE, &counted, view);
}

void slide_add_narration(Slide *slide, const Moment *moment)
{
    Voice voice = slide->voice;
    voice.around_symbols = PROSE_EMPHASIS; /* or the symbol a would read as the article */
    const Moment counted = moment_in_voice(moment, &voice);
    narration_add(&slide_add(slide, REGION_SENTENCE)->text, &voice, &counted);
}
