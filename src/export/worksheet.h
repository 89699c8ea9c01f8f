/* A run as a worked solution, in the layouts that students use on paper. */
#ifndef EXPORT_WORKSHEET_H
#define EXPORT_WORKSHEET_H

#include "export/document.h"
#include "trace/answers.h"

typedef struct {
    const Timeline *timeline;
    const Answers *extras; /* further fields to list at the end; may have none */
    const Voice *voice;
    bool is_blank; /* leaves the answers out */

    /* In a lesson it has no title, and its headings are small. Of a search that is skipped nothing
     * is shown; of a preprocessing, only the finished tables. */
    bool is_in_lesson;
    bool skips[PHASE_COUNT];
} Worksheet;

/* The document borrows from the timeline. Fails if its tables would be too large for paper. */
bool worksheet_make(Document *document, const Worksheet *sheet, Error *error);

/* For HTML only: each graph that the run ends with, such as its trie, if paper has room for it. */
void worksheet_add_diagrams(Document *document, const Timeline *timeline, const Voice *voice);

/* The table of that index alone, in the layout that suits its shape. */
void worksheet_add_table(Document *document, const Worksheet *sheet, int table);

/* The parts of an exam's task, which asks for some fields only. Check first that it fits. */
bool worksheet_fits(const Worksheet *sheet, Error *error);
void worksheet_add_givens(Document *document, const Worksheet *sheet);
void worksheet_add_given(Document *document, const Voice *voice, const char *name, Symbols symbols);

/* As a grid, or on a line if its length is part of the answer. */
void worksheet_add_answer(Document *document, const Worksheet *sheet, const Answer *answer);

/* The tables in which the run is worked out by hand; on a blank sheet, room for that. */
void worksheet_add_working(Document *document, const Worksheet *sheet);
void worksheet_add_room(Document *document, const Voice *voice);

#endif
