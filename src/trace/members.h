/* The members of an event's JSON object, by key, whichever way the object was parsed. */
#ifndef TRACE_MEMBERS_H
#define TRACE_MEMBERS_H

#include "base/json.h"
#include "trace/format.h"

typedef enum {
    MEMBER_ABSENT, /* or null */
    MEMBER_INTEGER,
    MEMBER_BOOLEAN,
    MEMBER_STRING,
    MEMBER_OTHER,
} MemberKind;

/* Strings are borrowed, and need not end with a NUL. */
typedef struct {
    uint8_t kinds[KEY_COUNT];   /* each a MemberKind */
    int64_t numbers[KEY_COUNT]; /* for a string, its length */
    const char *strings[KEY_COUNT];
} Members;

void members_from_json(Members *members, const cJSON *object);

/* The quick way to the same result, for what nearly every event is: a flat object of known keys
 * with plain values. Returns its length in `text`, or 0 for anything else, which is for cJSON. */
size_t members_from_text(Members *members, const char *text);

#endif
