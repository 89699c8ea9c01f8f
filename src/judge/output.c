#include "judge/output.h"

#include "algorithms/registry.h"
#include "base/integers.h"
#include "homework/grading/grade_answers.h"
#include "homework/grading/grade_trace.h"
#include "homework/grading/shifts.h"
#include "homework/sheet/response.h"
#include "judge/sets.h"
#include "trace/answer_layout.h"
#include "trace/reader.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_QUOTE = 40, LONGEST_TABLE = 64 * 1024 };

static const char SPACES[] = " \t\r\n";

/* Matches */

/* Numbers as languages print their lists. */
static void read_numbers(Trial *trial, const char *at, const Voice *voice)
{
    static const char SEPARATORS[] = " \t\r\n,;[](){}";
    while (trial->reason == REASON_NONE && *(at += strspn(at, SEPARATORS)) != '\0') {
        const size_t length = strcspn(at, SEPARATORS);
        char *word = copy_bytes(at, length < LONGEST_QUOTE ? length : LONGEST_QUOTE);
        int64_t number = -1;
        if (strcasecmp(word, "none") == 0 || parse_integer(word, -INT32_MAX, INT32_MAX, &number))
            ARRAY_PUSH(&trial->got, number);
        else
            trial_condemn(trial, REASON_UNREADABLE, voice, "judge.not_a_shift",
                          ARGS(STR("word", word), NUM("origin", field_origin(trial->field))));
        free(word);
        at += length;
    }
}

/* Counted from 1, n is also where a match of the last symbol is. */
static bool says_no_match(const Trial *trial, NoneWord none)
{
    const int64_t meant[NONE_COUNT] = {-1, trial->problem->text.length, 0};
    return trial->got.count == 1 && !shifts_are_equal(&trial->got, &trial->expected) &&
           (trial->got.at[0] == -1 || trial->got.at[0] == meant[none]);
}

static Numbers as_shifts(const Numbers *matches, const Field *field)
{
    Numbers shifts = {0};
    for (size_t i = 0; i < matches->count; i++)
        ARRAY_PUSH(&shifts, matches->at[i] - field_origin(field));
    return shifts;
}

static void read_matches(Trial *trial, const char *text, NoneWord none, const Voice *voice)
{
    if (trial->field->per_pattern)
        sets_read(trial, text, voice);
    else
        read_numbers(trial, text, voice);
    if (says_no_match(trial, none))
        trial->got.count = 0;
    shifts_sort(&trial->got);
    if (trial->reason != REASON_NONE || shifts_are_equal(&trial->got, &trial->expected))
        return;
    trial->reason = REASON_WRONG;
    const Numbers expected = as_shifts(&trial->expected, trial->field);
    const Numbers got = as_shifts(&trial->got, trial->field);
    shifts_add_verdict(&trial->mark.message, voice, trial->problem, &expected, &got,
                       field_origin(trial->field), false);
    free(expected.at);
    free(got.at);
}

/* Other fields, which are written into a sheet and marked there */

typedef enum { AS_PRINTED, AS_ONE_LINE, AS_ROWS, COPYING_COUNT } Copying;

/* "a: 1 0 1", "a = 2" or "a 1 0 1" */
static void add_row(Buffer *out, const char *name, const char *line, size_t length)
{
    const size_t heading = strcspn(line, " \t\r\n");
    const bool has_colon = strcspn(line, ":=") < length;
    buffer_add_format(out, "%s %.*s%s%.*s\n", name, (int)heading, line, has_colon ? "" : ":",
                      (int)(length - heading), line + heading);
}

/* Nothing at all, or −1 for a set. */
static bool says_nothing(const Field *field, const char *text)
{
    if (field->shape == FIELD_IS_SET && strncmp(text, "-1", 2) == 0)
        text += 2;
    return text[strspn(text, SPACES)] == '\0';
}

static char *sheet_text(const Trial *trial, const char *text, Copying copying)
{
    const Field *field = trial->field;
    if (copying == AS_PRINTED)
        return copy_string(text);
    Buffer sheet = {0};
    text += strspn(text, SPACES);
    if (copying == AS_ONE_LINE) {
        const bool is_word = answer_layout(trial->problem, field).layout.cell == CELL_SYMBOL;
        text = !says_nothing(field, text) ? text : is_word ? "\"\"" : "none";
        buffer_add_format(&sheet, "%s: ", field->name);
    }
    for (; *text != '\0'; text += strspn(text, SPACES)) {
        const size_t length = strcspn(text, "\r\n");
        if (copying == AS_ROWS)
            add_row(&sheet, field->name, text, length);
        else
            buffer_add_format(&sheet, "%.*s ", (int)length, text);
        text += length;
    }
    return buffer_take(&sheet);
}

static void mark_sheet(Trial *trial, const Sheet *sheet, const Voice *voice)
{
    Marks marks = {0};
    Error error = {.language = voice->language};
    if (!grade_answers(&marks, sheet, trial->problem, &(FieldList){{trial->field}, 1},
                       &(Marker){.voice = *voice, .omits_charges = true, .is_finished = true},
                       &error)) {
        trial_condemn(trial, REASON_UNREADABLE, voice, "judge.bad_field",
                      ARGS(STR("name", trial->field->name), STR("why", error.message)));
    } else if (!marks.fields[0].is_correct) {
        trial->reason = REASON_WRONG;
        trial->mark = marks.fields[0];
        marks.fields[0] = (FieldMark){0};
    }
    marks_free(&marks);
}

/* False if that gives no answer. `why` then keeps the first reason that there is. */
static bool read_copy(Trial *trial, const char *text, Copying copying, const Voice *voice,
                      Error *why)
{
    char *copy = sheet_text(trial, text, copying);
    Sheet sheet;
    Response response = {0};
    if (sheet_parse(&sheet, catalog_text(voice->language, "file.stdout"), copy, why))
        response = response_read(&sheet, trial->problem, trial->field, voice->language);
    const bool is_given = response.kind == RESPONSE_GIVEN;
    if (is_given) {
        trial->got = numbers_copy(&response.values);
        mark_sheet(trial, &sheet, voice);
    } else if (response.kind == RESPONSE_UNREADABLE && why->message[0] == '\0') {
        *why = response.error;
    }
    free(response.values.at);
    sheet_free(&sheet);
    free(copy);
    return is_given;
}

static void read_field(Trial *trial, const char *text, const Voice *voice)
{
    Error why = {.language = voice->language};
    bool is_read = false;
    for (Copying copying = 0; !is_read && copying < COPYING_COUNT; copying++)
        is_read = strlen(text) <= LONGEST_TABLE && read_copy(trial, text, copying, voice, &why);
    if (!is_read)
        trial_condemn(trial, REASON_UNREADABLE, voice, "judge.bad_field",
                      ARGS(STR("name", trial->field->name), STR("why", why.message)));
}

/* Traces */

static void take_marks(Trial *trial, Marks *marks, const Recording *recording)
{
    trial->mark = marks->fields[0];
    trial->got = shifts_of_recording(recording);
    trial->reason = marks->is_wrong ? REASON_WRONG : REASON_NONE;
    Problem *nearest = marks->is_wrong ? nearest_problem(recording, trial->problem) : NULL;
    if (nearest != NULL) {
        problem_free(trial->problem);
        trial->problem = nearest;
    }
    marks->fields[0] = (FieldMark){0};
    marks_free(marks);
}

static void read_trace(Trial *trial, const Buffer *output, const Voice *voice)
{
    Error error = {.language = voice->language};
    Source *source = source_adopt(allocated(fmemopen(output->bytes, output->length, "r")),
                                  catalog_text(voice->language, "file.stdout"), NULL, &error);
    Recording recording = {0};
    Marks marks = {0};
    trial->is_traced = true;
    if (source != NULL && trace_read_faulty(source, algorithm_find, &recording, &error) &&
        grade_recording(&marks, &recording, trial->problem, &(Marker){.voice = *voice}, &error))
        take_marks(trial, &marks, &recording);
    else
        trial_condemn(trial, REASON_UNREADABLE, voice, "judge.bad_trace",
                      ARGS(STR("why", error.message)));
    recording_free(&recording);
    source_close(source);
}

/* A set of shifts may start with a brace too, but no quote follows that. A dictionary of
 * patterns has no format. */
static bool is_trace(const Brief *brief, const char *text)
{
    const Field *field = brief->printed[0].field;
    text += strspn(text, SPACES);
    return brief->printed_count == 1 && field_lists_matches(field) && field_origin(field) == 0 &&
           text[0] == '{' && text[1 + strspn(text + 1, SPACES)] == '"' &&
           (!field->per_pattern || strstr(text, "\"format\"") != NULL);
}

/* The whole output */

/* The numbers alone, on their lines. A line without one, such as a prompt, is left out. */
static void add_without_words(Buffer *out, const Buffer *output)
{
    const char *text = buffer_text(output);
    for (size_t i = 0; i < output->length; i++) {
        const bool is_digit = isdigit((unsigned char)text[i]);
        const bool next_is_digit = isdigit((unsigned char)text[i + 1]);
        if (is_digit || (text[i] == '-' && next_is_digit))
            buffer_add_char(out, text[i]);
        if (is_digit && !next_is_digit)
            buffer_add_char(out, ' ');
        if (text[i] == '\n' && out->length > 0 && out->bytes[out->length - 1] != '\n')
            buffer_add_char(out, '\n');
    }
}

static void read_fields(Trial *trial, const Brief *brief, const char *text, const Voice *voice)
{
    for (size_t i = 0; trial->reason == REASON_NONE && i < brief->printed_count; i++) {
        const size_t length = i + 1 < brief->printed_count ? strcspn(text, "\n") : strlen(text);
        char *part = copy_bytes(text, length);
        text += length + (text[length] != '\0');
        if (i > 0)
            trial_ask(trial, brief, brief->printed[i]);
        if (field_lists_matches(trial->field))
            read_matches(trial, part, brief->terms.none, voice);
        else
            read_field(trial, part, voice);
        free(part);
    }
}

void output_judge(Trial *trial, const Brief *brief, const Buffer *output, const Voice *voice)
{
    Buffer numbers = {0};
    const char *text = buffer_text(output);
    if (is_trace(brief, text)) {
        read_trace(trial, output, voice);
    } else if (brief->terms.ignores_words) {
        add_without_words(&numbers, output);
        read_fields(trial, brief, buffer_text(&numbers), voice);
    } else if (strlen(text) == output->length && utf8_is_valid(text)) {
        read_fields(trial, brief, text, voice);
    } else {
        trial_condemn(trial, REASON_UNREADABLE, voice, "judge.not_text", NULL);
    }
    buffer_free(&numbers);
}
