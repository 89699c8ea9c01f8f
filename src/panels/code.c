#include "panels/code.h"

#include "explain/working.h"

#include <string.h>

uint32_t lines_in(Range range)
{
    uint32_t lines = 0;
    for (int line = 0; line < MOST_LISTING_LINES; line++)
        lines |= range_has(range, line) ? LINE(line) : 0;
    return lines;
}

/* Where the rows of a listing go. */
typedef struct {
    Region *region;
    uint32_t active;
    Numbers *stands_for;
} Sink;

static void add_line(Sink sink, Index number, const char *code, uint32_t stands_for)
{
    const Style style = (stands_for & sink.active) != 0 ? STYLE_CURRENT : STYLE_PLAIN;
    buffer_add_number(&region_add_row(sink.region, "", code, style)->label, number);
    if (sink.stands_for != NULL)
        ARRAY_PUSH(sink.stands_for, stands_for);
}

/* All of it, but for the lines at either end that only stand for others than those wanted, and what
 * lies beyond them. */
static void add_own_lines(Sink sink, const OwnListing *own, uint32_t wanted)
{
    size_t from = 0;
    size_t to = own->lines.count;
    bool has_begun = false;
    for (size_t i = 0; i < own->lines.count; i++) {
        const uint32_t stands_for = own->lines.at[i].stands_for;
        if ((stands_for & wanted) != 0) {
            has_begun = true;
            to = own->lines.count;
        } else if (stands_for != 0 && !has_begun) {
            from = i + 1;
        } else if (stands_for != 0 && i < to) {
            to = i;
        }
    }
    for (size_t i = from; has_begun && i < to; i++)
        add_line(sink, (Index)i + 1, own->lines.at[i].code, own->lines.at[i].stands_for);
}

/* A statement that is too long for one line breaks after a comma. */
static bool goes_on(const char *code)
{
    const char *comma = strrchr(code, ',');
    return comma != NULL && comma[1] == '\0';
}

void listing_describe(Region *region, const Voice *voice, const Procedure *procedure, Range lines,
                      Range active, Numbers *stands_for)
{
    Sink sink = {region, lines_in(active), stands_for};
    const OwnListing *own = listing_own(voice, procedure);
    listing_add_heading(&region->heading, voice, procedure);
    if (own != NULL) {
        add_own_lines(sink, own, lines_in(lines));
        return;
    }
    Strings code = listing_lines(voice, procedure);
    for (size_t i = 0; i < code.count; i++) {
        const Index line = procedure_first_line(procedure) + (Index)i;
        if (range_has(lines, line))
            add_line(sink, line, code.at[i], LINE(line));
        if ((sink.active & LINE(line)) != 0 && goes_on(code.at[i]))
            sink.active |= LINE(line + 1);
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
