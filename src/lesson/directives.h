/* What each directive and paragraph of a lesson does. docs/writing-lessons.md is their manual. */
#ifndef LESSON_DIRECTIVES_H
#define LESSON_DIRECTIVES_H

#include "lesson/explanation.h"
#include "lesson/script/context.h"
#include "show/show.h"

typedef struct {
    Script script;
    Context context;
    Show *show;
    char *section; /* a title that waits for its first slide */
    size_t section_line;
    bool is_section_left_out; /* it has had a slide, though none that is shown */
    bool has_from;            /* whether @from has come, */
    bool has_written_from;    /* and @written-from */
    bool is_warned_of_counting;

    /* The slide being read, if `title` is not NULL. */
    char *title;
    size_t slide_line;
    const Example *subject; /* the example that its figures speak of; may be NULL */
    Explanation *explanation;
    size_t unmet_line; /* of a condition that the example does not meet; else 0 */
} Reader;

/* These fail with the context's error and line. */
bool reader_take(Reader *reader, Item *item);
bool reader_read_settings(Reader *reader, Item *item, const char *const *keys);

/* After the last item. */
bool reader_finish(Reader *reader);

#endif
