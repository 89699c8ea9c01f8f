/* The header may come after the events, as it does once a tool has sorted the keys. So the events
 * are read in one pass and checked against their problem in a second, and a complaint about one
 * waits until the version is known: a newer format may well have events that this one lacks. */
#include "trace/reader.h"

#include "base/json_stream.h"
#include "base/limits.h"
#include "base/nearest.h"
#include "base/progress.h"
#include "trace/event_reader.h"
#include "trace/problem_json.h"
#include "trace/safety.h"

#include <string.h>

enum { MILLION = 1000 * 1000, EVENTS_BETWEEN_REPORTS = 1 << 16 };

static const char *const HEADER_KEYS[] = {"format",  "version", "algorithm", "text",
                                          "pattern", "options", "student"};

typedef struct {
    JsonStream stream;
    Recording *recording;
    cJSON *header;
    bool is_identified; /* format and version have been seen, and are ours */
    bool has_events;
    size_t events_begun;
    bool is_within_event;
    TableNames tables;
    Progress progress;

    /* The lines from each event to the next, a byte for each: UINT8_MAX goes on in the next. */
    ARRAY(uint8_t) line_gaps;
    size_t last_line;

    bool has_complaint;
    Error complaint; /* the first, with its place */
} Reader;

static void name_event(Error *error, const char *key, size_t number)
{
    Buffer place = {0};
    SAY(&place, &(Voice){.language = error->language}, key, NUM("number", number));
    error_locate(error, buffer_text(&place), 0);
    buffer_free(&place);
}

static void note_line(Reader *reader)
{
    size_t gap = reader->stream.line - reader->last_line;
    for (; gap >= UINT8_MAX; gap -= UINT8_MAX)
        ARRAY_PUSH(&reader->line_gaps, UINT8_MAX);
    ARRAY_PUSH(&reader->line_gaps, (uint8_t)gap);
    reader->last_line = reader->stream.line;
}

static size_t line_of_event(const Reader *reader, size_t index)
{
    size_t line = 0;
    for (size_t i = 0, passed = 0; passed <= index; i++) {
        line += reader->line_gaps.at[i];
        passed += reader->line_gaps.at[i] != UINT8_MAX;
    }
    return line;
}

static void locate_event(const Reader *reader, size_t index, Error *error)
{
    name_event(error, "trace.event", index + 1);
    error_locate(error, source_name(reader->stream.source), line_of_event(reader, index));
}

/* `members` is NULL for a value that is no object. Returns whether to read on. */
static bool keep_event(Reader *reader, const Members *members)
{
    Event event;
    if (reader->has_complaint)
        return true;
    if (members != NULL ? event_from_members(&event, members, &reader->tables, &reader->complaint)
                        : fail(&reader->complaint, "trace.event_not_object", NULL)) {
        ARRAY_PUSH(&reader->recording->events, event);
        return true;
    }
    locate_event(reader, reader->events_begun - 1, &reader->complaint);
    reader->has_complaint = true;
    return !reader->is_identified;
}

static bool parse_event(Reader *reader, Error *error)
{
    Members members;
    const size_t length = members_from_text(&members, json_stream_ahead(&reader->stream));
    if (length > 0) {
        json_stream_advance(&reader->stream, length);
        return keep_event(reader, &members);
    }
    cJSON *value = json_stream_value(&reader->stream, error);
    if (value == NULL)
        return false;
    members_from_json(&members, value);
    const bool ok = keep_event(reader, cJSON_IsObject(value) ? &members : NULL);
    cJSON_Delete(value);
    return ok;
}

static bool read_event(void *context, const char *key, Error *error)
{
    (void)key;
    Reader *reader = context;
    reader->is_within_event = true;
    if (++reader->events_begun > LIMIT_KEPT_EVENTS)
        return FAIL(error, "trace.too_many_events", NUM("limit", LIMIT_KEPT_EVENTS));
    if (reader->events_begun % EVENTS_BETWEEN_REPORTS == 0)
        progress_report(&reader->progress, reader->events_begun / MILLION);
    note_line(reader);
    reader->is_within_event = !parse_event(reader, error);
    return !reader->is_within_event;
}

static bool read_events(Reader *reader, Error *error)
{
    if (reader->has_events)
        return FAIL(error, "json.repeated_key", STR("key", "events"));
    if (json_stream_peek(&reader->stream) != '[')
        return json_stream_skip(&reader->stream, error);
    reader->has_events = true;
    if (json_stream_each(&reader->stream, read_event, reader, error))
        return true;
    if (reader->events_begun > 0)
        name_event(error, reader->is_within_event ? "trace.event" : "trace.after_event",
                   reader->events_begun);
    return false;
}

static const cJSON *header_member(const Reader *reader, const char *key)
{
    return cJSON_GetObjectItemCaseSensitive(reader->header, key);
}

static bool identify(Reader *reader, Error *error)
{
    const char *format = cJSON_GetStringValue(header_member(reader, "format"));
    int64_t version = 0;
    if (format == NULL || strcmp(format, TRACE_FORMAT) != 0)
        fail(error, "trace.not_a_trace", NULL);
    else if (!json_integer(header_member(reader, "version"), 1, INT64_MAX, &version))
        FAIL(error, "trace.bad_version", NUM("known", TRACE_VERSION));
    else if (version > TRACE_VERSION)
        FAIL(error, "trace.newer_version", NUM("version", version), NUM("known", TRACE_VERSION));
    else
        reader->is_identified = true;
    reader->has_complaint = reader->has_complaint && reader->is_identified;
    return reader->is_identified && !reader->has_complaint;
}

static bool read_member(void *context, const char *key, Error *error)
{
    Reader *reader = context;
    if (strcmp(key, "events") == 0)
        return read_events(reader, error);
    if (name_index(key, HEADER_KEYS, COUNT_OF(HEADER_KEYS)) == COUNT_OF(HEADER_KEYS))
        return json_stream_skip(&reader->stream, error);
    if (header_member(reader, key) != NULL)
        return FAIL(error, "json.repeated_key", STR("key", key));
    cJSON *value = json_stream_value(&reader->stream, error);
    if (value == NULL)
        return false;
    cJSON_AddItemToObject(reader->header, key, value);
    return header_member(reader, "format") == NULL || header_member(reader, "version") == NULL ||
           identify(reader, error);
}

static bool read_document(Reader *reader, Error *error)
{
    JsonStream *stream = &reader->stream;
    const char first = json_stream_peek(stream);
    const bool ok = first == '{'
                        ? json_stream_each(stream, read_member, reader, error) &&
                              json_stream_expect_end(stream, error)
                        : fail(error, first != '\0' ? "trace.not_a_trace" : "trace.empty", NULL);
    if (!ok && reader->has_complaint)
        *error = reader->complaint;
    else if (!ok)
        json_stream_locate(stream, error);
    return ok;
}

static bool make_problem(Reader *reader, AlgorithmFinder *find, Error *error)
{
    if (identify(reader, error) && (reader->has_events || fail(error, "trace.no_events", NULL)))
        reader->recording->problem = problem_from_json(reader->header, find, error);
    if (reader->recording->problem == NULL)
        error_locate(error, source_name(reader->stream.source), 0);
    const char *student = cJSON_GetStringValue(header_member(reader, "student"));
    reader->recording->student =
        student != NULL && student[0] != '\0' ? copy_string(student) : NULL;
    return reader->recording->problem != NULL;
}

/* Turns the reader's index of a table into the algorithm's. */
static bool resolve_table(const Reader *reader, Event *event, Error *error)
{
    const Algorithm *algorithm = reader->recording->problem->algorithm;
    const char *given = reader->tables.at[event->table];
    const char *names[MOST_TABLES] = {0};
    const size_t count = algorithm_table_count(algorithm);
    for (size_t i = 0; i < count; i++)
        names[i] = algorithm->tables[i].name;
    size_t table = 0;
    if (!choose_name(given, names, count, &table, "trace.no_such_table",
                     ARGS(STR("algorithm", algorithm->name), STR("name", given)), error))
        return false;
    event->table = (uint8_t)table;
    return true;
}

/* A loop that rolls at the end of each turn also rolls after the last window. Nothing comes of that
 * hash, so the event is dropped. */
static void drop_last_roll(Recording *recording)
{
    const Problem *problem = recording->problem;
    Event *events = recording->events.at;
    size_t end = recording->events.count;
    while (end > 0 && (CORE_EVENTS & EVENT_BIT(events[end - 1].type)) == 0)
        end--;
    if (end > 0 && events[end - 1].type == EVENT_HASH_ROLL && events[end - 1].shift > 0 &&
        events[end - 1].shift == problem->text.length - problem->pattern.length + 1)
        recording->events.count = end - 1;
}

/* Under a window, the keys of version 2 are as unknown as they have always been. */
static void drop_version_2(Event *event)
{
    if (event->type == EVENT_COMPARE)
        event->words = WORDS_OF_PHASE;
    else if (event->type == EVENT_MATCH)
        event->pattern = event->length = 0;
}

static bool check_events(const Reader *reader, bool keeps_faulty, Error *error)
{
    Recording *recording = reader->recording;
    const bool has_window = algorithm_has_window(recording->problem->algorithm);
    drop_last_roll(recording);
    for (size_t i = 0; i < recording->events.count; i++) {
        Event *event = &recording->events.at[i];
        if (has_window)
            drop_version_2(event);
        const bool is_placed =
            (event->type != EVENT_WRITE || resolve_table(reader, event, error)) &&
            event_check_phase(recording->problem, i > 0 ? event - 1 : NULL, event, error);
        if (is_placed && event_check_indices(recording->problem, event, error))
            continue;
        if (!is_placed || !keeps_faulty) {
            locate_event(reader, i, error);
            return false;
        }
        recording->fault = copy_string(error->message);
        recording->unsafe_count = recording->events.count - i;
        recording->events.count = i;
    }
    return true;
}

static bool read_trace(Source *source, AlgorithmFinder *find, bool keeps_faulty,
                       Recording *recording, Error *error)
{
    *recording = (Recording){0};
    Reader reader = {.stream = json_stream_start(source, error->language),
                     .recording = recording,
                     .header = allocated(cJSON_CreateObject()),
                     .progress = progress_start(error, "progress.events"),
                     .complaint = {.language = error->language}};
    const bool ok = read_document(&reader, error) && make_problem(&reader, find, error) &&
                    check_events(&reader, keeps_faulty, error);
    progress_finish(&reader.progress);
    json_stream_free(&reader.stream);
    cJSON_Delete(reader.header);
    table_names_free(&reader.tables);
    free(reader.line_gaps.at);
    if (!ok)
        recording_free(recording);
    return ok;
}

bool trace_read(Source *source, AlgorithmFinder *find, Recording *recording, Error *error)
{
    return read_trace(source, find, false, recording, error);
}

bool trace_read_faulty(Source *source, AlgorithmFinder *find, Recording *recording, Error *error)
{
    return read_trace(source, find, true, recording, error);
}
