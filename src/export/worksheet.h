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
} Worksheet;

/* The document borrows from the timeline. Fails if its tables would be too large for paper. */
bool worksheet_make(Document *document, const Worksheet *sheet, Error *error);

#endif
