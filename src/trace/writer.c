/* cJSON writes the header, which holds the user's strings. Event lines hold only integers and
 * fixed names, and are formatted here, many times faster. */
#include "trace/writer.h"

#include "base/integers.h"
#include "base/limits.h"
#include "trace/bus.h"
#include "trace/format.h"
#include "trace/problem_json.h"
#include "trace/tables.h"

#include <string.h>

/* An event has at most seven keys, each with a 64-bit number or a short name. */
enum { LONGEST_LINE = 512, BLOCK_SIZE = 64 * 1024 };

typedef struct {
    FILE *out;
    const Problem *problem;
    bool has_events;
    Buffer shifts;   /* of the matches so far, for the result */
    Buffer patterns; /* of each of them, if there can be several */
    size_t filled;
    char block[BLOCK_SIZE + LONGEST_LINE];
} Writer;

/* Each put function returns the end of what it wrote. */

static char *put_bytes(char *at, const char *bytes, size_t length)
{
    memcpy(at, bytes, length);
    return at + length;
}

#define PUT(at, literal) put_bytes(at, literal, sizeof(literal) - 1)

static char *put_name(char *at, const char *name)
{
    return PUT(stpcpy(PUT(at, "\""), name), "\"");
}

static char *put_value(char *at, const Algorithm *algorithm, const Event *event, EventSlot slot)
{
    switch (slot) {
    case SLOT_INDEX:
        return put_decimal(at, event->index);
    case SLOT_FROM:
    case SLOT_ROW:
        return put_decimal(at, event->from);
    case SLOT_VERDICT:
        return event->holds ? PUT(at, "true") : PUT(at, "false");
    case SLOT_VARIABLE:
        return put_name(at, (char[]){event->variable, '\0'});
    case SLOT_TABLE:
        return put_name(at, algorithm->tables[event->table].name);
    default:
        return put_decimal(at, event->value);
    }
}

static char *put_version_2(char *at, const Event *event)
{
    if (event->type == EVENT_COMPARE)
        return put_name(PUT(at, ",\"words\":"), WORDS_NAMES[event->words]);
    if (event->pattern != 0)
        at = put_decimal(PUT(at, ",\"pattern\":"), event->pattern);
    return event->length != 0 ? put_decimal(PUT(at, ",\"length\":"), event->length) : at;
}

static char *put_event(char *at, const Problem *problem, const Event *event)
{
    at = put_name(PUT(at, "{\"type\":"), EVENT_TYPE_NAMES[event->type]);
    at = put_name(PUT(at, ",\"phase\":"), PHASE_NAMES[event->phase]);
    if (event->line != EVENT_NO_LINE)
        at = put_decimal(PUT(at, ",\"line\":"), event->line);
    const EventLayout *layout = &EVENT_LAYOUTS[event->type];
    for (size_t i = 0; i < layout->count; i++) {
        const EventKeyInfo *key = &EVENT_KEYS[layout->keys[i]];
        if (key->slot == SLOT_ROW && !table_layout(problem, event->table).has_rows)
            continue;
        at = PUT(put_bytes(PUT(at, ",\""), key->name, key->length), "\":");
        at = put_value(at, problem->algorithm, event, key->slot);
    }
    return PUT(event_needs_version_2(event) ? put_version_2(at, event) : at, "}");
}

void trace_add_event(Buffer *out, const Problem *problem, const Event *event)
{
    char line[LONGEST_LINE];
    buffer_add_bytes(out, line, (size_t)(put_event(line, problem, event) - line));
}

static void write_header(FILE *out, const Problem *problem, int version)
{
    cJSON *header = allocated(cJSON_CreateObject());
    allocated(cJSON_AddStringToObject(header, "format", TRACE_FORMAT));
    allocated(cJSON_AddNumberToObject(header, "version", version));
    problem_to_json(header, problem);
    Buffer text = {0};
    json_add(&text, header);
    fwrite(buffer_text(&text), 1, text.length - strlen("}"), out);
    fputs(",\n\"events\":[", out);
    buffer_free(&text);
    cJSON_Delete(header);
}

static Writer *writer_start(FILE *out, const Problem *problem, int version)
{
    Writer *writer = allocate(1, sizeof *writer);
    writer->out = out;
    writer->problem = problem;
    write_header(out, problem, version);
    return writer;
}

static bool flush_block(Writer *writer)
{
    fwrite(writer->block, 1, writer->filled, writer->out);
    writer->filled = 0;
    return !ferror(writer->out);
}

static bool names_patterns(const Writer *writer)
{
    return writer->problem->algorithm->inputs.pattern == PATTERN_IS_SEVERAL;
}

static bool write_event(void *context, const Event *event)
{
    Writer *writer = context;
    char *at = writer->block + writer->filled;
    at = writer->has_events ? PUT(at, ",\n") : PUT(at, "\n");
    writer->filled = (size_t)(put_event(at, writer->problem, event) - writer->block);
    writer->has_events = true;
    if (event->type == EVENT_MATCH) {
        buffer_separate(&writer->shifts, ",");
        buffer_add_number(&writer->shifts, event->shift);
    }
    if (event->type == EVENT_MATCH && names_patterns(writer)) {
        buffer_separate(&writer->patterns, ",");
        buffer_add_number(&writer->patterns, event->pattern);
    }
    return writer->filled < BLOCK_SIZE || flush_block(writer);
}

static void writer_finish(Writer *writer)
{
    if (flush_block(writer))
        fprintf(writer->out, "\n],\n\"result\":{\"shifts\":[%s%s%s]}}\n",
                buffer_text(&writer->shifts), names_patterns(writer) ? "],\"patterns\":[" : "",
                buffer_text(&writer->patterns));
    buffer_free(&writer->patterns);
    buffer_free(&writer->shifts);
    free(writer);
}

static bool note_version(void *context, const Event *event)
{
    if (event_needs_version_2(event))
        *(int *)context = TRACE_VERSION;
    return true;
}

/* A dry run finds the version, and keeps a run that is past the limit from writing anything. */
bool trace_write_run(FILE *out, const Problem *problem, Error *error)
{
    int version = FIRST_TRACE_VERSION;
    const Listener trial = {note_version, .context = &version,
                            .wanted = algorithm_has_window(problem->algorithm) ? 0 : ALL_EVENTS};
    if (!bus_run(problem, trial, LIMIT_KEPT_EVENTS, NULL, error))
        return false;
    Writer *writer = writer_start(out, problem, version);
    const Listener listener = {.listen = write_event, .context = writer, .wanted = ALL_EVENTS};
    const bool ok = bus_run(problem, listener, LIMIT_KEPT_EVENTS, NULL, error);
    writer_finish(writer);
    return ok;
}

void trace_write_recording(FILE *out, const Recording *recording)
{
    int version = FIRST_TRACE_VERSION;
    for (size_t i = 0; i < recording->events.count; i++)
        note_version(&version, &recording->events.at[i]);
    Writer *writer = writer_start(out, recording->problem, version);
    for (size_t i = 0; i < recording->events.count; i++)
        if (!write_event(writer, &recording->events.at[i]))
            break;
    writer_finish(writer);
}
