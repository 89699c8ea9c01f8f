/* A line on standard error for work that turns out to be long. It appears only on a terminal, and
 * only once the work has taken a second. */
#ifndef BASE_PROGRESS_H
#define BASE_PROGRESS_H

#include "base/voice.h"

typedef struct {
    Language language;
    const char *key; /* a catalog entry with the gap {done} */
    int64_t next_report_ms;
    bool visible;
} Progress;

Progress progress_start(Language language, const char *key);

/* Reads the clock, so call it every millisecond or so of work, not for every symbol. */
void progress_report(Progress *progress, size_t done);

/* Takes the line away again. */
void progress_finish(Progress *progress);

/* Milliseconds since some fixed moment; never set back. */
int64_t clock_milliseconds(void);

#endif
