#include "trace/event_reader.h"

#include "base/integers.h"
#include "base/memory.h"

#include <string.h>

static bool expect_kind(const Members *members, EventKey key, MemberKind kind, Error *error)
{
    static const char *const COMPLAINTS[] = {[MEMBER_INTEGER] = "trace.not_integer",
                                             [MEMBER_BOOLEAN] = "json.not_boolean",
                                             [MEMBER_STRING] = "json.not_string"};
    return members->kinds[key] == kind ||
           FAIL(error, members->kinds[key] == MEMBER_ABSENT ? "json.missing" : COMPLAINTS[kind],
                STR("key", EVENT_KEYS[key].name));
}

/* The index of the member's string among `names`, or `count`. */
static size_t find_string(const Members *members, EventKey key, const char *const *names,
                          size_t count)
{
    const char *string = members->strings[key];
    const size_t length = (size_t)members->numbers[key];
    for (size_t i = 0; i < count; i++)
        if (names[i][0] == string[0] && strncmp(names[i], string, length) == 0 &&
            names[i][length] == '\0')
            return i;
    return count;
}

static char *copy_member(const Members *members, EventKey key)
{
    return copy_bytes(members->strings[key], (size_t)members->numbers[key]);
}

static bool read_choice(const Members *members, EventKey key, const char *const *names,
                        size_t count, size_t *choice, Error *error)
{
    if (!expect_kind(members, key, MEMBER_STRING, error))
        return false;
    *choice = find_string(members, key, names, count);
    if (*choice < count)
        return true;
    char *given = copy_member(members, key);
    error_set(error, "trace.unknown_name",
              ARGS(STR("key", EVENT_KEYS[key].name), STR("name", given)));
    error_suggest(error, given, names, count);
    free(given);
    return false;
}

static bool read_line(const Members *members, Event *event, Error *error)
{
    if (members->kinds[KEY_LINE] == MEMBER_ABSENT)
        return true;
    if (!expect_kind(members, KEY_LINE, MEMBER_INTEGER, error))
        return false;
    const int64_t line = members->numbers[KEY_LINE];
    event->line = (uint8_t)line;
    return (line >= 1 && line <= EVENT_LAST_LINE) ||
           FAIL(error, "trace.bad_line", NUM("value", line), NUM("high", EVENT_LAST_LINE));
}

static bool read_variable(const Members *members, Event *event, Error *error)
{
    if (!expect_kind(members, KEY_VARIABLE, MEMBER_STRING, error))
        return false;
    const char letter = members->strings[KEY_VARIABLE][0];
    event->variable = letter;
    return (members->numbers[KEY_VARIABLE] == 1 && letter >= 'a' && letter <= 'z') ||
           fail(error, "trace.bad_variable", NULL);
}

static bool read_table(const Members *members, Event *event, TableNames *tables, Error *error)
{
    if (!expect_kind(members, KEY_TABLE, MEMBER_STRING, error))
        return false;
    const size_t index =
        find_string(members, KEY_TABLE, (const char *const *)tables->at, tables->count);
    if (index == tables->count && index < COUNT_OF(tables->at))
        tables->at[tables->count++] = copy_member(members, KEY_TABLE);
    event->table = (uint8_t)(index < tables->count ? index : 0);
    return true;
}

static bool read_number(const Members *members, EventKey key, Event *event, Error *error)
{
    const EventSlot slot = EVENT_KEYS[key].slot;
    if (slot == SLOT_ROW && members->kinds[key] == MEMBER_ABSENT)
        return true;
    if (!expect_kind(members, key, slot == SLOT_VERDICT ? MEMBER_BOOLEAN : MEMBER_INTEGER, error))
        return false;
    const int64_t number = members->numbers[key];
    if (slot == SLOT_VALUE || slot == SLOT_VERDICT)
        event->value = number;
    else if (slot != SLOT_INDEX)
        event->from = number;
    else
        event->index = (int32_t)max_int64(-FAR_INDEX, min_int64(number, FAR_INDEX));
    return true;
}

static bool read_key(const Members *members, EventKey key, Event *event, TableNames *tables,
                     Error *error)
{
    switch (EVENT_KEYS[key].slot) {
    case SLOT_VARIABLE:
        return read_variable(members, event, error);
    case SLOT_TABLE:
        return read_table(members, event, tables, error);
    default:
        return read_number(members, key, event, error);
    }
}

static int64_t optional_number(const Members *members, EventKey key)
{
    if (members->kinds[key] == MEMBER_ABSENT)
        return 0;
    return members->kinds[key] == MEMBER_INTEGER ? members->numbers[key] : UNREADABLE_NUMBER;
}

static void read_version_2(const Members *members, Event *event)
{
    if (event->type == EVENT_MATCH) {
        event->pattern = optional_number(members, KEY_PATTERN);
        event->length = optional_number(members, KEY_LENGTH);
    } else if (members->kinds[KEY_WORDS] != MEMBER_ABSENT && event->type == EVENT_COMPARE) {
        event->words = members->kinds[KEY_WORDS] == MEMBER_STRING
                           ? (uint8_t)find_string(members, KEY_WORDS, WORDS_NAMES, WORDS_COUNT)
                           : WORDS_COUNT;
    }
}

bool event_from_members(Event *event, const Members *members, TableNames *tables, Error *error)
{
    size_t type = 0;
    size_t phase = PHASE_SEARCH;
    if (!read_choice(members, KEY_TYPE, EVENT_TYPE_NAMES, EVENT_TYPE_COUNT, &type, error))
        return false;
    if (members->kinds[KEY_PHASE] != MEMBER_ABSENT &&
        !read_choice(members, KEY_PHASE, PHASE_NAMES, PHASE_COUNT, &phase, error))
        return false;
    *event = (Event){.type = (uint8_t)type, .phase = (uint8_t)phase};
    const EventLayout *layout = &EVENT_LAYOUTS[type];
    for (size_t i = 0; i < layout->count; i++)
        if (!read_key(members, layout->keys[i], event, tables, error))
            return false;
    read_version_2(members, event);
    return read_line(members, event, error);
}

void table_names_free(TableNames *tables)
{
    for (size_t i = 0; i < tables->count; i++)
        free(tables->at[i]);
    *tables = (TableNames){0};
}
