#include "panels/code.h"

#include "explain/working.h"

void listing_describe(Region *region, const Voice *voice, const Procedure *procedure, Range lines,
                      Range active)
{
    listing_add_heading(&region->heading, voice, procedure);
    Strings code = listing_lines(voice, procedure);
    for (size_t i = 0; i < code.count; i++) {
        const Index line = procedure_first_line(procedure) + (Index)i;
        const Style style = range_has(active, line) ? STYLE_CURRENT : STYLE_PLAIN;
        if (range_has(lines, line))
            buffer_add_number(&region_add_row(region, "", code.at[i], style)->label, line);
    }
    strings_free(&code);
}

/* "b ≠ a" is true, and yet a mismatch: neither the colour of true nor that of false would do. */
static bool is_at_odds(const Moment *moment, const Working *working)
{
    return moment->event->type == EVENT_COMPARE &&
           working->verdict == (moment->event->holds ? VERDICT_FALSE : VERDICT_TRUE);
}

void working_describe(Region *region, const Voice *voice, const Moment *moment)
{
    static const Style STYLES[] = {[VERDICT_NONE] = STYLE_STRONG,
                                   [VERDICT_OPEN] = STYLE_CURRENT,
                                   [VERDICT_TRUE] = STYLE_MATCH,
                                   [VERDICT_FALSE] = STYLE_MISMATCH,
                                   [VERDICT_VALUE] = STYLE_WRITTEN};
    Working working = working_of(moment, voice);
    Row *row = NULL;
    say(&region->heading, voice, "slide.now", NULL);
    for (int i = 0; i < working.count; i++)
        row = region_add_row(region, buffer_text(&working.lines[i].lead),
                             buffer_text(&working.lines[i].text), STYLE_PLAIN);
    if (row != NULL) {
        buffer_add(&row->note, buffer_text(&working.outcome));
        row->note_style = is_at_odds(moment, &working) ? STYLE_STRONG : STYLES[working.verdict];
        row->style = row->note.length > 0 ? STYLE_STRONG : row->note_style;
    }
    working_free(&working);
}
