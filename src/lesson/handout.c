#include "lesson/handout.h"

#include "export/worksheet.h"
#include "lesson/cover.h"
#include "lesson/explanation.h"

#include <string.h>

/* A part goes without a title that the heading just above it has already. */
static void add_headings(const Paper *paper, const Show *lesson, size_t slide, Buffer *latest)
{
    for (size_t i = 0; i < show_section_count(lesson); i++) {
        const Section section = show_section(lesson, i);
        if (section.first != slide)
            continue;
        buffer_add(document_add_words(paper->document, BLOCK_HEADING, LOOK_PLAIN), section.title);
        buffer_truncate(latest, 0);
        buffer_add(latest, section.title);
    }
    Buffer title = {0};
    show_add_slide_title(&title, paper->voice, lesson, slide);
    if (strcmp(buffer_text(&title), buffer_text(latest)) != 0)
        buffer_add(document_add_words(paper->document, BLOCK_HEADING, LOOK_MINOR),
                   buffer_text(&title));
    buffer_free(latest);
    *latest = title;
}

static Worksheet sheet_of(const Paper *paper, const Deck *deck)
{
    static const Answers NO_EXTRAS = {0};
    Worksheet sheet = {.timeline = deck_timeline(deck),
                       .extras = &NO_EXTRAS,
                       .voice = paper->voice,
                       .is_blank = paper->is_blank,
                       .is_in_lesson = true,
                       .skips = {true, true}};
    Moment moment;
    for (size_t slide = 0; slide < deck_count(deck); slide++)
        if (deck_moment(deck, slide, &moment))
            sheet.skips[moment.event->phase] = false;
    return sheet;
}

static bool is_same(const char *one, const char *other)
{
    return one == NULL || other == NULL ? one == other : strcmp(one, other) == 0;
}

static bool have_same_tables(const Worksheet *one, const Worksheet *other)
{
    const ProblemSpec *a = &timeline_problem(one->timeline)->spec;
    const ProblemSpec *b = &timeline_problem(other->timeline)->spec;
    bool same = a->algorithm == b->algorithm && is_same(a->pattern, b->pattern) &&
                is_same(a->text, b->text) &&
                memcmp(one->skips, other->skips, sizeof one->skips) == 0;
    for (Option option = 0; same && option < OPTION_SLOTS; option++)
        same = is_same(a->options[option], b->options[option]);
    return same;
}

/* A run that only shows the one before it in another view has the same tables. */
static bool add_run(const Paper *paper, const Deck *deck, Worksheet *previous, Error *error)
{
    const Worksheet sheet = sheet_of(paper, deck);
    const bool repeats = previous->timeline != NULL && have_same_tables(previous, &sheet);
    *previous = sheet;
    if (repeats)
        document_say(paper->document, BLOCK_PARAGRAPH, paper->voice, "paper.as_above", NULL);
    return repeats || worksheet_make(paper->document, &sheet, error);
}

bool handout_make(Document *document, const Show *lesson, const Voice *voice, bool is_blank,
                  Error *error)
{
    Worksheet previous = {0};
    Buffer heading = {0};
    bool ok = true;
    Part part = show_part_at(lesson, 0);
    cover_print(part.content, document);
    for (size_t slide = part.count; ok && slide < show_count(lesson); slide += part.count) {
        const Voice own = show_voice(lesson, slide, voice);
        const Paper paper = {document, &own, is_blank};
        part = show_part_at(lesson, slide);
        add_headings(&paper, lesson, slide, &heading);
        if (part.deck == NULL)
            explanation_print(part.content, &paper);
        else
            ok = add_run(&paper, part.deck, &previous, error);
    }
    buffer_free(&heading);
    return ok;
}
