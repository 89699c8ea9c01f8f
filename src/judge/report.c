#include "homework/grading/report.h"
#include "base/json.h"
#include "homework/sheet/number_list.h"
#include "judge/call.h"
#include "judge/judge.h"

#include <string.h>

enum {
    REPORT_WIDTH = 80,
    LABEL_COLUMNS = 12,
    ERROR_LINES = 8,
    LONGEST_ERROR_LINE = 200,
    MOST_SHIFTS = 30
};

static const char *const REASON_NAMES[REASON_COUNT] = {NULL, "wrong", "crash", "timeout",
                                                       "unreadable"};

static char *command_of(const Strings *words)
{
    Buffer command = {0};
    buffer_add(&command, "matchtrace ");
    words_add_command(&command, words);
    return buffer_take(&command);
}

/* Takes over the second word. */
static void add_pair(Strings *words, const char *first, char *second)
{
    ARRAY_PUSH(words, copy_string(first));
    ARRAY_PUSH(words, second);
}

/* What is said of a trace counts from 0, as the trace does. */
static char *play_command(const Trial *trial)
{
    const Problem *problem = trial->problem;
    const ProblemSpec *spec = &problem->spec;
    Strings words = {0};
    add_pair(&words, "play", copy_string(spec->algorithm->name));
    for (size_t i = 0; i < problem->patterns.count; i++) {
        Buffer pattern = {0};
        utf8_add_symbols(&pattern, problem->patterns.at[i].at, problem->patterns.at[i].length);
        add_pair(&words, "-p", buffer_take(&pattern));
    }
    if (problem->has_text)
        add_pair(&words, "-t", copy_string(spec->text));
    problem_add_flags(&words, problem);
    if (trial->is_traced && problem->algorithm->first_index != 0)
        add_pair(&words, "--from", copy_string("0"));
    char *command = command_of(&words);
    strings_free(&words);
    return command;
}

static char *own_command(const Trial *trial, const Subject *subject)
{
    Invocation call = call_make(&subject->brief.terms, trial->problem);
    Buffer command = {0};
    call_add_command(&command, &call);
    call_free(&call);
    if (trial->is_traced && trial->reason == REASON_WRONG)
        buffer_add(&command, " | matchtrace replay - --from 0");
    return buffer_take(&command);
}

static void add_label(Buffer *out, const Voice *voice, const char *key)
{
    const char *label = catalog_text(voice->language, key);
    buffer_add_format(out, "  %s%*s", label, LABEL_COLUMNS - text_columns(label), "");
}

static void add_word_row(Buffer *out, const Voice *voice, const char *key, Symbols word)
{
    add_label(out, voice, key);
    glyphs_add_symbols(out, word.at, word.length, voice->glyphs);
    buffer_add_format(out, "%s\n",
                      word.length == 0 ? catalog_text(voice->language, "judge.empty") : "");
}

/* Each of several patterns' shifts follows its pattern. */
static void add_shifts_row(Buffer *out, const Voice *voice, const char *key, const Trial *trial,
                           const Numbers *shifts)
{
    add_label(out, voice, key);
    for (size_t i = 0; i < shifts->count && i < MOST_SHIFTS; i++) {
        const Index pattern = member_pattern(shifts->at[i]);
        const Symbols word = trial->problem->patterns.at[pattern];
        if (trial->field->per_pattern && (i == 0 || pattern != member_pattern(shifts->at[i - 1]))) {
            buffer_add(out, i > 0 ? "; " : "");
            glyphs_add_symbols(out, word.at, word.length, voice->glyphs);
            buffer_add(out, ":");
        }
        buffer_add(out, i > 0 || trial->field->per_pattern ? " " : "");
        buffer_add_number(out, shifts->at[i] - set_member(pattern, 0));
    }
    buffer_add(out, shifts->count == 0 ? catalog_text(voice->language, "judge.no_match") : "");
    buffer_add(out, shifts->count > MOST_SHIFTS ? " ...\n" : "\n");
}

static void add_sentence(Buffer *out, const Voice *voice, const char *key, const Arg *args)
{
    Buffer sentence = {0};
    say(&sentence, voice, key, args);
    glyphs_add_wrapped(out, buffer_text(&sentence), REPORT_WIDTH);
    buffer_free(&sentence);
}

static const char *start_of_last_lines(const char *text)
{
    const char *at = text + strlen(text);
    for (int lines = 0; at > text; at--)
        if (*at != '\0' && at[-1] == '\n' && ++lines == ERROR_LINES)
            break;
    return at;
}

/* The start of the first line that names an error as sanitizers and runtimes do, or NULL. */
static const char *line_with_error(const char *text)
{
    static const char *const MARKS[] = {"ERROR: ", "runtime error: ", "Exception in thread",
                                        "Error: ", "panic"};
    const char *first = NULL;
    for (size_t i = 0; i < COUNT_OF(MARKS); i++) {
        const char *found = strstr(text, MARKS[i]);
        first = found != NULL && (first == NULL || found < first) ? found : first;
    }
    while (first != NULL && first > text && first[-1] != '\n')
        first--;
    return first;
}

/* Most languages say last why they crash, but some go on with a long stack or a legend. */
static void add_errors(Buffer *out, const Voice *voice, const Buffer *errors)
{
    const char *at = start_of_last_lines(buffer_text(errors));
    const char *earlier = line_with_error(at) == NULL ? line_with_error(buffer_text(errors)) : NULL;
    at = earlier != NULL ? earlier : at;
    if (*at == '\0')
        return;
    buffer_add(out, "\n");
    add_sentence(out, voice, "judge.errors", ARGS(NUM("is_end", earlier == NULL)));
    for (int lines = 0; *at != '\0' && lines < ERROR_LINES; lines++) {
        const size_t length = strcspn(at, "\n");
        char *line = copy_bytes(at, length < LONGEST_ERROR_LINE ? length : LONGEST_ERROR_LINE);
        for (char *space = line; (space = strpbrk(space, "\t\r")) != NULL;)
            *space = ' ';
        buffer_add(out, "  ");
        glyphs_add_safe(out, line);
        buffer_add(out, "\n");
        free(line);
        at += length + (at[length] != '\0');
    }
}

/* Takes over the command. */
static void add_command(Buffer *out, const Voice *voice, const char *key, const Arg *args,
                        char *command)
{
    add_sentence(out, voice, key, args);
    buffer_add_format(out, "  %s\n", command);
    free(command);
}

static void add_fit(Buffer *out, const Ruling *ruling, const Voice *voice)
{
    static const char *const KEYS[] = {[FIT_NONE] = "judge.no_fit",
                                       [FIT_SILENT] = "judge.silent",
                                       [FIT_READS_INPUT] = "judge.reads_input",
                                       [FIT_PARTLY] = "judge.fits_partly",
                                       [FIT_WHOLLY] = "judge.fits"};
    const Fit *fit = &ruling->fit;
    if (fit->kind == FIT_AS_ASKED ||
        (fit->kind == FIT_NONE && (ruling->inputs > 1 || ruling->traces > 0)))
        return;
    buffer_separate(out, "\n");
    if (fit->words.count == 0)
        add_sentence(out, voice, KEYS[fit->kind], NULL);
    else
        add_command(out, voice, KEYS[fit->kind],
                    ARGS(NUM("inputs", fit->inputs), NUM("changes_call", fit->changes_call)),
                    command_of(&fit->words));
}

static void add_failure(Buffer *out, const Ruling *ruling, const Subject *subject)
{
    const Voice *voice = &subject->voice;
    const Trial *trial = &ruling->smallest;
    add_sentence(out, voice, "judge.wrong",
                 ARGS(NUM("inputs", ruling->inputs), NUM("cut_short", ruling->was_cut_short)));
    buffer_add(out, "\n");
    for (size_t i = 0; i < trial->problem->patterns.count; i++)
        add_word_row(out, voice, "problem.pattern", trial->problem->patterns.at[i]);
    Symbols text = trial->problem->text;
    if (trial->problem->has_text) {
        text.length = (Index)utf8_length(trial->problem->spec.text); /* without an appended $ */
        add_word_row(out, voice, "problem.text", text);
    }
    /* Any other field is shown as on a sheet, under its message. */
    if (field_lists_matches(trial->field))
        add_shifts_row(out, voice, "judge.expected", trial, &trial->expected);
    if (field_lists_matches(trial->field) && trial->reason == REASON_WRONG)
        add_shifts_row(out, voice, "judge.got", trial, &trial->got);
    buffer_add(out, "\n");
    FieldMark mark = trial->mark;
    mark.event = 0; /* there is no file to replay */
    report_add_feedback(out, &mark, "", voice, 0);
    if (trial->reason == REASON_CRASH)
        add_errors(out, voice, &trial->errors);
    add_fit(out, ruling, voice);
    buffer_add(out, "\n");
    add_command(out, voice, "judge.yours", NULL, own_command(trial, subject));
    add_command(out, voice, "judge.play", NULL, play_command(trial));
}

void ruling_add_text(Buffer *out, const Ruling *ruling, const Subject *subject)
{
    if (ruling->smallest.reason == REASON_NONE)
        add_sentence(
            out, &subject->voice, "judge.correct",
            ARGS(NUM("inputs", ruling->inputs), NUM("traced", ruling->traces == ruling->inputs),
                 NUM("of_shifts", subject->brief.terms.prints == NULL &&
                                      field_lists_matches(subject->brief.printed[0].field))));
    else if (ruling->fit.changes_call)
        add_fit(out, ruling, &subject->voice);
    else
        add_failure(out, ruling, subject);
}

static cJSON *numbers_to_json(const Numbers *numbers)
{
    cJSON *array = allocated(cJSON_CreateArray());
    for (size_t i = 0; i < numbers->count; i++)
        cJSON_AddItemToArray(array, allocated(numbers->at[i] != BLANK_CELL
                                                  ? cJSON_CreateNumber((double)numbers->at[i])
                                                  : cJSON_CreateNull()));
    return array;
}

/* The sets of several patterns are an array each, in the patterns' order. */
static cJSON *values_to_json(const Trial *trial, const Numbers *values)
{
    if (!trial->field->per_pattern)
        return numbers_to_json(values);
    cJSON *sets = allocated(cJSON_CreateArray());
    for (size_t i = 0; i < trial->problem->patterns.count; i++)
        cJSON_AddItemToArray(sets, allocated(cJSON_CreateArray()));
    for (size_t i = 0; i < values->count; i++) {
        const Index pattern = member_pattern(values->at[i]);
        const int64_t shift = values->at[i] - set_member(pattern, 0);
        cJSON_AddItemToArray(cJSON_GetArrayItem(sets, (int)pattern),
                             allocated(cJSON_CreateNumber((double)shift)));
    }
    return sets;
}

/* Null, unless the fit is of that kind. */
static cJSON *fit_to_json(const Fit *fit, FitKind kind)
{
    return allocated(fit->kind == kind ? cJSON_CreateStringArray((const char *const *)fit->words.at,
                                                                 (int)fit->words.count)
                                       : cJSON_CreateNull());
}

static cJSON *trial_to_json(const Trial *trial)
{
    const char *diagnosis = diagnosis_name(trial->mark.diagnosis);
    char *play = play_command(trial);
    cJSON *object = allocated(cJSON_CreateObject());
    cJSON_AddStringToObject(object, "pattern", trial->problem->spec.pattern);
    cJSON_AddItemToObject(object, "text",
                          trial->problem->has_text ? cJSON_CreateString(trial->problem->spec.text)
                                                   : cJSON_CreateNull());
    cJSON_AddStringToObject(object, "field", trial->field->name);
    cJSON_AddItemToObject(object, "expected", values_to_json(trial, &trial->expected));
    cJSON_AddItemToObject(object, "got",
                          trial->reason == REASON_WRONG ? values_to_json(trial, &trial->got)
                                                        : cJSON_CreateNull());
    cJSON_AddStringToObject(object, "reason", REASON_NAMES[trial->reason]);
    cJSON_AddItemToObject(object, "diagnosis",
                          diagnosis != NULL ? cJSON_CreateString(diagnosis) : cJSON_CreateNull());
    cJSON_AddStringToObject(object, "message", buffer_text(&trial->mark.message));
    cJSON_AddStringToObject(object, "play", play);
    free(play);
    return object;
}

void ruling_add_json(Buffer *out, const Ruling *ruling, const Subject *subject)
{
    (void)subject;
    const bool is_correct = ruling->smallest.reason == REASON_NONE;
    cJSON *object = allocated(cJSON_CreateObject());
    cJSON_AddStringToObject(object, "status",
                            WORK_STATUS_NAMES[is_correct ? WORK_CORRECT : WORK_WRONG]);
    cJSON_AddNumberToObject(object, "inputs", (double)ruling->inputs);
    if (!is_correct)
        cJSON_AddItemToObject(object, "smallest", trial_to_json(&ruling->smallest));
    cJSON_AddItemToObject(object, "fits", fit_to_json(&ruling->fit, FIT_WHOLLY));
    if (ruling->fit.kind == FIT_PARTLY)
        cJSON_AddItemToObject(object, "nearly_fits", fit_to_json(&ruling->fit, FIT_PARTLY));
    json_add(out, object);
    buffer_add(out, "\n");
    cJSON_Delete(object);
}

/* One test, named after the algorithm, whose output is the text report. */
void ruling_add_gradescope(Buffer *out, const Ruling *ruling, const Subject *subject)
{
    const bool is_correct = ruling->smallest.reason == REASON_NONE;
    Marks marks = {{{subject->brief.problem->algorithm->name, is_correct, is_correct}},
                   1,
                   .is_wrong = !is_correct};
    ruling_add_text(&marks.fields[0].comparison, ruling, subject);
    Submission submission = {.file = copy_string(subject->brief.terms.command[0])};
    submission_add_marks(&submission, &marks);
    report_add_gradescope(
        out, &(Report){&(Submissions){&submission, 1}, &(Marker){.voice = subject->voice}});
    submission_free(&submission);
}
