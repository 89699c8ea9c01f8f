#include "cli/request.h"

#include "algorithms/registry.h"
#include "base/fasta.h"
#include "base/whole_text.h"
#include "cli/present.h"
#include "lesson/lesson.h"
#include "panels/panel.h"
#include "system/input.h"
#include "system/output.h"
#include "trace/reader.h"
#include "trace/variants.h"

#include <string.h>

bool request_has_input(const Arguments *arguments)
{
    return arguments_first_of(arguments, FLAGS_FROM_TO(FLAG_PATTERN, FLAG_TEXT_FILE)) != FLAG_TOTAL;
}

typedef enum { TEXT_IS_PLAIN, TEXT_IS_FASTA, TEXT_FORMAT_COUNT } TextFormat;

static TextFormat format_by_name(const char *path)
{
    return path != NULL && fasta_is_named(path) ? TEXT_IS_FASTA : TEXT_IS_PLAIN;
}

static bool choose_text_format(const Arguments *arguments, TextFormat *format, Error *error)
{
    static const char *const NAMES[TEXT_FORMAT_COUNT] = {"plain", "fasta"};
    const char *path = arguments->flags[FLAG_TEXT_FILE];
    size_t choice = format_by_name(path);
    if (!arguments_choice(arguments, FLAG_TEXT_FORMAT, NAMES, TEXT_FORMAT_COUNT, &choice, error))
        return false;
    *format = (TextFormat)choice;
    if (path == NULL && arguments->flags[FLAG_TEXT_FORMAT] != NULL)
        return fail(error, "usage.format_needs_file", NULL);
    return *format == TEXT_IS_FASTA || arguments->flags[FLAG_RECORD] == NULL ||
           fail(error, "usage.record_needs_fasta", NULL);
}

static bool takes_several_patterns(const Arguments *arguments)
{
    const Algorithm *algorithm = arguments_algorithm(arguments);
    return algorithm != NULL && algorithm->inputs.pattern == PATTERN_IS_SEVERAL;
}

/* `input` stays NULL if neither flag was given. */
static bool read_input(const Arguments *arguments, Flag direct, Flag by_file, TextFormat format,
                       char **input, Error *error)
{
    const char *typed = arguments->flags[direct];
    const char *path = arguments->flags[by_file];
    if (typed != NULL && path != NULL)
        return FAIL(error, "usage.either", STR("one", FLAGS[direct].name),
                    STR("other", FLAGS[by_file].name));
    if (path == NULL) {
        *input = copy_or_null(typed);
        return true;
    }
    const char *record = by_file == FLAG_TEXT_FILE ? arguments->flags[FLAG_RECORD] : NULL;
    Source *source = source_open(path, arguments->flags[FLAG_ENCODING], error);
    const bool is_list = by_file == FLAG_PATTERN_FILE && takes_several_patterns(arguments);
    if (source != NULL)
        *input = format != TEXT_IS_FASTA ? source_read_text(source, error)
                 : is_list               ? fasta_read_each(source, error)
                                         : fasta_read(source, record, error);
    source_close(source);
    return *input != NULL;
}

/* Whoever has asked for a plain text needs no warning. */
static void warn_of_fasta(const Arguments *arguments, Flag which, const char *input)
{
    const char *format = arguments->flags[FLAG_TEXT_FORMAT];
    if (input != NULL && fasta_is_likely(input) && (format == NULL || strcmp(format, "plain") != 0))
        present_note(&arguments->voice,
                     which == FLAG_TEXT ? "fasta.text_is_likely" : "fasta.pattern_is_likely", NULL);
}

static void put_in_capitals(Request *request)
{
    const char *alphabet = request->spec.options[OPTION_ALPHABET];
    char *pattern = request->pattern;
    if (alphabet != NULL)
        request->spec.options[OPTION_ALPHABET] = request->alphabet = fasta_capitals(alphabet);
    request->pattern = pattern != NULL ? fasta_capitals(pattern) : NULL;
    free(pattern);
}

static bool is_standard_input(const char *path)
{
    return path != NULL && strcmp(path, "-") == 0;
}

/* Each -p is one pattern, and so is each line of a file, but for blank ones at its end. */
static void list_patterns(Request *request, const Arguments *arguments)
{
    Buffer list = {0};
    for (size_t i = 0; i < arguments->patterns.count; i++)
        patterns_add(&list, arguments->patterns.at[i], i == 0);
    for (char *line = request->pattern, *end = NULL; arguments->patterns.count == 0 && line != NULL;
         line = end != NULL && end[strspn(end, " \t\r\n")] != '\0' ? end : NULL) {
        end = strpbrk(line, "\r\n");
        if (end != NULL) {
            const size_t length = end[0] == '\r' && end[1] == '\n' ? 2 : 1;
            *end = '\0';
            end += length;
        }
        patterns_add(&list, line, line == request->pattern);
    }
    free(request->pattern);
    request->pattern = buffer_take(&list);
}

bool request_read(Request *request, const Arguments *arguments, Error *error)
{
    const Algorithm *algorithm = arguments_algorithm(arguments);
    *request = (Request){.spec.algorithm = algorithm};
    for (size_t i = FIRST_OPTION; input_at(i) != NULL; i++)
        if (!spec_set(&request->spec, input_at(i)->name, arguments->options[i], error))
            return false;
    if (is_standard_input(arguments->flags[FLAG_PATTERN_FILE]) &&
        is_standard_input(arguments->flags[FLAG_TEXT_FILE]))
        return fail(error, "usage.stdin_twice", NULL);
    TextFormat format = TEXT_IS_PLAIN;
    if (!choose_text_format(arguments, &format, error))
        return false;
    const TextFormat pattern_format =
        format == TEXT_IS_FASTA ? format_by_name(arguments->flags[FLAG_PATTERN_FILE]) : format;
    if (!read_input(arguments, FLAG_PATTERN, FLAG_PATTERN_FILE, pattern_format, &request->pattern,
                    error) ||
        !read_input(arguments, FLAG_TEXT, FLAG_TEXT_FILE, format, &request->text, error))
        return false;
    warn_of_fasta(arguments, FLAG_PATTERN, request->pattern);
    warn_of_fasta(arguments, FLAG_TEXT, request->text);
    if (request->pattern != NULL && takes_several_patterns(arguments))
        list_patterns(request, arguments);
    if (format == TEXT_IS_FASTA)
        put_in_capitals(request);
    request->spec.pattern = request->pattern;
    request->spec.text = request->text;
    return true;
}

void request_free(Request *request)
{
    free(request->text);
    free(request->pattern);
    free(request->alphabet);
}

static bool complete(ProblemSpec *spec, const Algorithm *algorithm, InputRule rule, Error *error)
{
    spec->algorithm = algorithm;
    if (rule == INPUT_OR_EXAMPLE && spec->pattern == NULL && spec->text == NULL) {
        spec->pattern = algorithm->example_pattern;
        spec->text = algorithm->example_text;
        for (size_t i = 0; i < MOST_OWN_OPTIONS; i++)
            if (spec->options[OWN_OPTION(i)] != NULL &&
                algorithm->own_options[i].example_text != NULL)
                spec->text = algorithm->own_options[i].example_text;
    }
    return spec->pattern != NULL || !pattern_is_needed(algorithm->inputs.pattern) ||
           fail(error, "usage.needs_pattern", NULL);
}

void request_note_idle_options(const Voice *voice, const Problem *problem)
{
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(problem->algorithm, option)) != NULL;
         option++) {
        const Variant overriding = problem->variant & info->idle_with;
        if (problem->spec.options[option] == NULL || overriding == 0)
            continue;
        Buffer flags = {0};
        variant_add_flags(&flags, problem->algorithm, overriding, 0);
        present_note(voice, "problem.idle_option",
                     ARGS(STR("name", info->name), STR("flags", buffer_text(&flags))));
        buffer_free(&flags);
    }
}

Problem *request_problem(const Arguments *arguments, const char *algorithm, InputRule rule,
                         Error *error)
{
    const Algorithm *found = algorithm_find(algorithm, error);
    if (found == NULL)
        return NULL;
    Request request;
    Problem *problem = NULL;
    if (request_read(&request, arguments, error) && complete(&request.spec, found, rule, error))
        problem = problem_create(&request.spec, error);
    if (problem != NULL && problem_has_composite_modulus(problem))
        present_note(&arguments->voice, "problem.composite_modulus",
                     ARGS(NUM("q", problem->modulus)));
    if (problem != NULL)
        request_note_idle_options(&arguments->voice, problem);
    request_free(&request);
    return problem;
}

bool request_check_view(const Arguments *arguments, const Algorithm *algorithm, Error *error)
{
    const char *names[MOST_PROCEDURES * MOST_VIEWS];
    const size_t count = algorithm_views(algorithm, (bool[PHASE_COUNT]){0}, names);
    return arguments_choice(arguments, FLAG_VIEW, names, count, &(size_t){0}, error);
}

bool request_trace(const Arguments *arguments, const char *path, Recording *recording, Error *error)
{
    *recording = (Recording){0};
    Source *source = source_open(path, arguments->flags[FLAG_ENCODING], error);
    const bool ok = source != NULL && trace_read(source, algorithm_find, recording, error);
    source_close(source);
    return ok;
}

/* A lesson's name wins over a file of that name, and a file over a lesson's number or algorithm. */
static Show *open_lesson(const Arguments *arguments, const char *name_or_path, Error *error)
{
    if (lesson_is_named(name_or_path) || !path_is_meant(name_or_path))
        return lesson_open(name_or_path, &arguments->voice, error);
    Source *source = source_open(name_or_path, arguments->flags[FLAG_ENCODING], error);
    Show *show = source != NULL ? lesson_read(source, &arguments->voice, error) : NULL;
    source_close(source);
    return show;
}

Show *request_lesson(const Arguments *arguments, const char *name_or_path, Error *error)
{
    Show *show = open_lesson(arguments, name_or_path, error);
    for (size_t i = 0; show != NULL && i < show_notes(show)->count; i++)
        present_note(&arguments->voice, "lesson.note", ARGS(STR("note", show_notes(show)->at[i])));
    if (show == NULL || arguments->flags[FLAG_DETAIL] == NULL)
        return show;
    for (size_t slide = 0; slide < show_count(show); slide += show_part_at(show, slide).count)
        if (show_part_at(show, slide).deck != NULL)
            deck_set_detail(show_part_at(show, slide).deck, arguments->plan.detail, 0);
    return show;
}
