#include "algorithms/registry.h"
#include "cli/command.h"
#include "cli/request.h"
#include "judge/judge.h"
#include "system/output.h"

#include <string.h>

typedef enum { FORMAT_TEXT, FORMAT_JSON, FORMAT_GRADESCOPE, FORMAT_COUNT } Format;

static const char *const FORMAT_NAMES[FORMAT_COUNT] = {"text", "json", "gradescope"};

static void (*const WRITERS[FORMAT_COUNT])(Buffer *, const Ruling *, const Subject *) = {
    ruling_add_text, ruling_add_json, ruling_add_gradescope};

static bool choose_format(const Arguments *arguments, size_t *format, Error *error)
{
    const bool wants_json = arguments->flags[FLAG_JSON] != NULL;
    *format = wants_json ? FORMAT_JSON : FORMAT_TEXT;
    return arguments_choice(arguments, FLAG_FORMAT, FORMAT_NAMES, FORMAT_COUNT, format, error) &&
           (!wants_json || *format == FORMAT_JSON ||
            FAIL(error, "usage.either", STR("one", "json"), STR("other", "format")));
}

static bool read_terms(Terms *terms, const Arguments *arguments, Error *error)
{
    size_t none = NONE_AS_USUAL;
    const bool ok = arguments_choice(arguments, FLAG_NONE, NONE_NAMES, NONE_COUNT, &none, error);
    terms->none = (NoneWord)none;
    terms->input = arguments->flags[FLAG_STDIN];
    terms->prints = arguments->flags[FLAG_PRINTS];
    terms->ignores_words = arguments->flags[FLAG_IGNORE_WORDS] != NULL;
    return ok && terms_read_skips(terms, arguments->flags[FLAG_SKIP], error);
}

static Status judge_and_report(const Arguments *arguments, Subject *subject, size_t format,
                               Error *error)
{
    const char *program = subject->brief.terms.command[0];
    Ruling ruling;
    Buffer report = {0};
    bool ok = judge(subject, &ruling, error);
    if (!ok && strchr(program, '/') == NULL && path_exists(program))
        error_append(error, "judge.needs_path", ARGS(STR("program", program)));
    if (ok) {
        WRITERS[format](&report, &ruling, subject);
        ok = output_write_text(arguments->flags[FLAG_OUTPUT], buffer_text(&report), error);
    }
    const bool is_wrong = ruling.smallest.reason != REASON_NONE;
    buffer_free(&report);
    ruling_free(&ruling);
    return ok && is_wrong ? STATUS_WORK_IS_WRONG : status_of(ok);
}

static Status run(const Arguments *arguments, Error *error)
{
    size_t format = FORMAT_TEXT;
    const char **command = allocate(arguments->operands.count, sizeof *command);
    for (size_t i = 1; i < arguments->operands.count; i++)
        command[i - 1] = arguments_operand(arguments, i);
    Request request = {0};
    bool ok =
        choose_format(arguments, &format, error) && request_read(&request, arguments, error) &&
        (request.spec.algorithm = algorithm_find(arguments_operand(arguments, 0), error)) != NULL;
    Terms terms = {request.spec, command};
    Subject subject = {.voice = arguments->voice};
    ok = ok && read_terms(&terms, arguments, error) && brief_make(&subject.brief, &terms, error);
    const Status status =
        ok ? judge_and_report(arguments, &subject, format, error) : STATUS_FAILURE;
    subject_free(&subject);
    request_free(&request);
    free(command);
    return status;
}

const Command COMMAND_JUDGE = {
    .name = "judge",
    .flags = OPTION_FLAGS | FLAG_BIT(FLAG_JSON) | FLAG_BIT(FLAG_FORMAT) | FLAG_BIT(FLAG_OUTPUT) |
             FLAGS_FROM_TO(FLAG_STDIN, FLAG_IGNORE_WORDS),
    .fewest_operands = 2,
    .most_operands = ANY_NUMBER,
    .run = run,
};
