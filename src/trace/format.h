/* The trace format as tables, which writer and reader share. docs/trace-format.md describes it. */
#ifndef TRACE_FORMAT_H
#define TRACE_FORMAT_H

#include "trace/event.h"

#define TRACE_FORMAT "matchtrace"

/* A trace has the first version unless one of its events has a key of the second. */
enum { FIRST_TRACE_VERSION = 1, TRACE_VERSION = 2 };

/* With its sign, this stands for any index that is too large to keep, such as an unsigned −1. */
enum { FAR_INDEX = INT32_MAX };

/* The keys of an event's object. */
typedef enum {
    KEY_TYPE,
    KEY_PHASE,
    KEY_LINE,
    KEY_I,
    KEY_J,
    KEY_EQUAL,
    KEY_HOLDS,
    KEY_VARIABLE,
    KEY_VALUE,
    KEY_FROM,
    KEY_TO,
    KEY_SHIFT,
    KEY_TABLE,
    KEY_ROW,
    KEY_INDEX,
    KEY_WORDS, /* from here on, those of version 2: each is left out where it is 0 */
    KEY_PATTERN,
    KEY_LENGTH,
    KEY_COUNT,
} EventKey;

/* Which member of Event holds a key's value, and as what. */
typedef enum {
    SLOT_HEAD,     /* type, phase and line, which every event has */
    SLOT_INDEX,    /* i, shift, index */
    SLOT_FROM,     /* j, from */
    SLOT_ROW,      /* only for a table that has rows */
    SLOT_VALUE,    /* to, value */
    SLOT_VERDICT,  /* holds, as a JSON boolean */
    SLOT_VARIABLE, /* as a string of one letter */
    SLOT_TABLE,    /* by its name */
    SLOT_WORDS,    /* by their name */
} EventSlot;

typedef struct {
    const char *name;
    size_t length;
    EventSlot slot;
} EventKeyInfo;

extern const EventKeyInfo EVENT_KEYS[KEY_COUNT];

enum { MOST_OWN_KEYS = 4 };

/* What a type has after type, phase and line, in the order in which it is written. */
typedef struct {
    size_t count;
    EventKey keys[MOST_OWN_KEYS];
} EventLayout;

extern const EventLayout EVENT_LAYOUTS[EVENT_TYPE_COUNT];

/* What a `pattern` or `length` is read as if it is no integer. Version 1 ignores these keys, and
 * the version may stand last in the file, so the complaint has to wait. For `words` it is
 * WORDS_COUNT. */
#define UNREADABLE_NUMBER INT64_MIN

static inline bool event_needs_version_2(const Event *event)
{
    return event->type == EVENT_COMPARE
               ? event->words != WORDS_OF_PHASE
               : event->type == EVENT_MATCH && (event->pattern != 0 || event->length != 0);
}

#endif
