/* A slide: its regions in reading order. Each front end places them; layout.h is the terminal's. */
#ifndef SHOW_SLIDE_H
#define SHOW_SLIDE_H

#include "panels/panel.h"

typedef struct {
    Voice voice;
    size_t page; /* of a slide that is revealed in stages */
    ARRAY(Region) regions;
    ARRAY(void *) kept;
} Slide;

Slide *slide_create(const Voice *voice);
void slide_free(Slide *slide);

/* Each region stays where it is until the next one is added. */
Region *slide_add(Slide *slide, RegionKind kind);
Region *slide_add_text(Slide *slide, RegionKind kind, const char *text);
Region *slide_add_forms(Slide *slide, RegionKind kind, FormSource source);

/* A copy that lasts as long as the slide, for a source's content. */
const void *slide_keep(Slide *slide, const void *content, size_t size);

/* False for a region of another page, which is there so that a layout can keep still. */
bool slide_shows(const Slide *slide, const Region *region);

/* The first of that kind that is shown, or NULL. */
const Region *slide_find(const Slide *slide, RegionKind kind);

/* A moment's picture, listing, working and variables, and a figure unless `view` is NULL. */
void slide_add_scene(Slide *slide, const Moment *moment, const Panel *view);

void slide_add_narration(Slide *slide, const Moment *moment);

#endif
