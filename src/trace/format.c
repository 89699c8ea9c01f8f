#include "trace/format.h"

#define NAMED(name) name, sizeof(name) - 1

const EventKeyInfo EVENT_KEYS[KEY_COUNT] = {
    [KEY_TYPE] = {NAMED("type"), SLOT_HEAD},
    [KEY_PHASE] = {NAMED("phase"), SLOT_HEAD},
    [KEY_LINE] = {NAMED("line"), SLOT_HEAD},
    [KEY_I] = {NAMED("i"), SLOT_INDEX},
    [KEY_J] = {NAMED("j"), SLOT_FROM},
    [KEY_EQUAL] = {NAMED("equal"), SLOT_VERDICT},
    [KEY_HOLDS] = {NAMED("holds"), SLOT_VERDICT},
    [KEY_VARIABLE] = {NAMED("variable"), SLOT_VARIABLE},
    [KEY_VALUE] = {NAMED("value"), SLOT_VALUE},
    [KEY_FROM] = {NAMED("from"), SLOT_FROM},
    [KEY_TO] = {NAMED("to"), SLOT_VALUE},
    [KEY_SHIFT] = {NAMED("shift"), SLOT_INDEX},
    [KEY_TABLE] = {NAMED("table"), SLOT_TABLE},
    [KEY_ROW] = {NAMED("row"), SLOT_ROW},
    [KEY_INDEX] = {NAMED("index"), SLOT_INDEX},
    [KEY_WORDS] = {NAMED("words"), SLOT_WORDS},
    [KEY_PATTERN] = {NAMED("pattern"), SLOT_FROM},
    [KEY_LENGTH] = {NAMED("length"), SLOT_VALUE},
};

const EventLayout EVENT_LAYOUTS[EVENT_TYPE_COUNT] = {
    [EVENT_COMPARE] = {3, {KEY_I, KEY_J, KEY_EQUAL}},
    [EVENT_FALLBACK] = {2, {KEY_FROM, KEY_TO}},
    [EVENT_HASH_ROLL] = {3, {KEY_SHIFT, KEY_FROM, KEY_TO}},
    [EVENT_TRANSITION] = {3, {KEY_I, KEY_FROM, KEY_TO}},
    [EVENT_MATCH] = {1, {KEY_SHIFT}},
    [EVENT_SPURIOUS] = {1, {KEY_SHIFT}},
    [EVENT_ALIGN] = {1, {KEY_SHIFT}},
    [EVENT_ASSIGN] = {2, {KEY_VARIABLE, KEY_VALUE}},
    [EVENT_ADVANCE] = {2, {KEY_I, KEY_J}},
    [EVENT_TEST] = {1, {KEY_HOLDS}},
    [EVENT_WRITE] = {4, {KEY_TABLE, KEY_ROW, KEY_INDEX, KEY_VALUE}},
    [EVENT_VISIT] = {0},
};
