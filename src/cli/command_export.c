#include "base/progress.h"
#include "cli/command.h"
#include "cli/supply.h"
#include "export/dot.h"
#include "export/html.h"
#include "export/moodle.h"
#include "export/text.h"
#include "export/worksheet.h"
#include "lesson/handout.h"
#include "system/output.h"

enum { MOST_VARIANTS = 10000 };

#define SOURCE_FLAGS (INPUT_FLAGS | SEED_FLAGS)
#define WORKSHEET_FLAGS (FLAG_BIT(FLAG_BLANK) | FLAG_BIT(FLAG_ASK))
#define PAPER_FLAGS (WORKSHEET_FLAGS | FLAG_BIT(FLAG_FROM))
#define SHOW_FLAGS (SLIDE_FLAGS | FLAG_BIT(FLAG_LESSON))
#define BANK_FLAGS (FLAG_BIT(FLAG_ASK) | FLAG_BIT(FLAG_COUNT) | FLAG_BIT(FLAG_CATEGORY))
#define HTML_FLAGS (SHOW_FLAGS | WORKSHEET_FLAGS | FLAG_BIT(FLAG_HANDOUT))
#define FORMAT_FLAGS (HTML_FLAGS | FLAG_BIT(FLAG_COUNT) | FLAG_BIT(FLAG_CATEGORY))

static const char *source_of(const Arguments *arguments)
{
    return arguments_operand(arguments, 1);
}

static bool is_from_trace(const Arguments *arguments)
{
    return supply_names_file(source_of(arguments));
}

static Timeline *open_timeline(const Arguments *arguments, Error *error)
{
    if (is_from_trace(arguments)) {
        Recording recording;
        return arguments_refuse(arguments, SOURCE_FLAGS, source_of(arguments), error) &&
                       request_trace(arguments, source_of(arguments), &recording, error)
                   ? timeline_create(&recording)
                   : NULL;
    }
    return supply_timeline(arguments, source_of(arguments), error);
}

static Show *open_show(const Arguments *arguments, Error *error)
{
    if (arguments->flags[FLAG_LESSON] != NULL)
        return arguments_refuse(arguments, SOURCE_FLAGS | FLAG_BIT(FLAG_VIEW), "--lesson", error)
                   ? request_lesson(arguments, arguments->flags[FLAG_LESSON], error)
                   : NULL;
    Timeline *timeline = open_timeline(arguments, error);
    if (timeline != NULL &&
        request_check_view(arguments, timeline_problem(timeline)->algorithm, error))
        return show_of_run(timeline, arguments->plan, arguments->voice.language);
    timeline_free(timeline);
    return NULL;
}

static bool write_slides(const Arguments *arguments, bool as_html, Error *error)
{
    Show *show = open_show(arguments, error);
    Output output;
    const bool ok =
        show != NULL && output_open(&output, arguments->flags[FLAG_OUTPUT], error) &&
        output_finish(&output,
                      as_html ? export_html(output.stream, show, &arguments->voice, error)
                              : export_text(output.stream, show, 0, arguments->size,
                                            &arguments->voice, error),
                      error);
    show_free(show);
    return ok;
}

static bool write_text(const Arguments *arguments, Error *error)
{
    return write_slides(arguments, false, error);
}

/* Writes and frees it. */
static bool deliver(const Arguments *arguments, Buffer *text, bool is_complete, Error *error)
{
    const bool ok =
        is_complete && output_write_text(arguments->flags[FLAG_OUTPUT], buffer_text(text), error);
    buffer_free(text);
    return ok;
}

typedef enum { PAPER_MARKDOWN, PAPER_LATEX, PAPER_HTML } PaperFormat;

static bool is_blank(const Arguments *arguments)
{
    return arguments->flags[FLAG_BLANK] != NULL;
}

/* Writes and frees it. */
static bool deliver_document(const Arguments *arguments, Document *document, PaperFormat format,
                             bool is_complete, Error *error)
{
    Buffer text = {0};
    if (is_complete && format == PAPER_MARKDOWN)
        document_add_markdown(&text, document, arguments->voice.glyphs);
    if (is_complete && format == PAPER_LATEX)
        document_add_latex(&text, document);
    if (is_complete && format == PAPER_HTML)
        document_add_html(&text, document, &arguments->voice, is_blank(arguments));
    document_free(document);
    return deliver(arguments, &text, is_complete, error);
}

static bool write_worksheet(const Arguments *arguments, PaperFormat format, Error *error)
{
    Timeline *timeline = open_timeline(arguments, error);
    const char *ask = arguments->flags[FLAG_ASK];
    FieldList fields;
    Answers extras = {0};
    Document document = {0};
    const bool is_made =
        timeline != NULL &&
        (ask == NULL || (fields_choose(timeline_problem(timeline), ask, &fields, error) &&
                         answers_solve(&extras, timeline_problem(timeline), &fields, error))) &&
        worksheet_make(&document,
                       &(Worksheet){timeline, &extras, &arguments->voice, is_blank(arguments)},
                       error);
    if (is_made && format == PAPER_HTML && !is_blank(arguments))
        worksheet_add_diagrams(&document, timeline, &arguments->voice);
    const bool ok = deliver_document(arguments, &document, format, is_made, error);
    answers_free(&extras);
    timeline_free(timeline);
    return ok;
}

static bool write_markdown(const Arguments *arguments, Error *error)
{
    return write_worksheet(arguments, PAPER_MARKDOWN, error);
}

static bool write_latex(const Arguments *arguments, Error *error)
{
    return write_worksheet(arguments, PAPER_LATEX, error);
}

static bool write_lesson_handout(const Arguments *arguments, Error *error)
{
    if (!arguments_refuse(arguments, FLAG_BIT(FLAG_ASK), "--lesson", error))
        return false;
    Show *lesson = open_show(arguments, error);
    Document document = {0};
    const bool is_made = lesson != NULL && handout_make(&document, lesson, &arguments->voice,
                                                        is_blank(arguments), error);
    const bool ok = deliver_document(arguments, &document, PAPER_HTML, is_made, error);
    show_free(lesson);
    return ok;
}

static bool write_html(const Arguments *arguments, Error *error)
{
    if (arguments->flags[FLAG_HANDOUT] != NULL)
        return arguments_refuse(arguments, SLIDE_FLAGS & ~PAPER_FLAGS, "--handout", error) &&
               (arguments->flags[FLAG_LESSON] != NULL
                    ? write_lesson_handout(arguments, error)
                    : write_worksheet(arguments, PAPER_HTML, error));
    if (arguments_refuse(arguments, WORKSHEET_FLAGS, "html", error))
        return write_slides(arguments, true, error);
    error_append(error, "export.needs_handout", NULL);
    return false;
}

static bool write_dot(const Arguments *arguments, Error *error)
{
    Timeline *timeline = open_timeline(arguments, error);
    Buffer text = {0};
    const bool ok = timeline != NULL && export_dot(&text, timeline, &arguments->voice, error);
    timeline_free(timeline);
    return deliver(arguments, &text, ok, error);
}

/* A gap takes one answer, so a field that has several right ones is left out unless it is asked. */
static bool choose_gaps(const Arguments *arguments, const Problem *problem, Edition edition,
                        FieldList *fields, Error *error)
{
    const char *asked = arguments->flags[FLAG_ASK];
    FieldList all;
    if (!exercise_fields(problem, edition, asked, &all, error))
        return false;
    *fields = (FieldList){0};
    for (size_t i = 0; i < all.count; i++)
        if (asked != NULL || all.at[i]->accepts == NULL)
            fields->at[fields->count++] = all.at[i];
    return true;
}

static bool add_question(Buffer *out, const Arguments *arguments, const Problem *problem,
                         Edition edition, size_t number, Error *error)
{
    FieldList fields;
    Answers answers = {0};
    const bool ok = (number > 1 || moodle_add_head(out, problem->algorithm,
                                                   arguments->flags[FLAG_CATEGORY], error)) &&
                    choose_gaps(arguments, problem, edition, &fields, error) &&
                    answers_solve(&answers, problem, &fields, error) &&
                    moodle_add_question(out, &answers, number, &arguments->voice, error);
    answers_free(&answers);
    return ok;
}

/* The first variant is the input that `exercise` has for the seed. */
static bool add_bank(Buffer *out, const Arguments *arguments, size_t count, Error *error)
{
    Supply supply;
    bool ok = supply_open(&supply, arguments, source_of(arguments), INPUT_OR_EXAMPLE, error);
    Progress progress = progress_start(error, "progress.questions");
    for (size_t number = 1; ok && number <= count; number++) {
        Buffer variant = {0};
        buffer_add_number(&variant, (int64_t)number);
        Problem *problem = supply_make(&supply, number > 1 ? buffer_text(&variant) : NULL, error);
        ok =
            problem != NULL && add_question(out, arguments, problem, supply.edition, number, error);
        problem_free(problem);
        buffer_free(&variant);
        progress_report(&progress, number);
    }
    progress_finish(&progress);
    supply_free(&supply);
    return ok;
}

static bool write_moodle(const Arguments *arguments, Error *error)
{
    int64_t count = 1;
    if (!arguments_number(arguments, FLAG_COUNT, 1, MOST_VARIANTS, &count, error))
        return false;
    if (count > 1 && (arguments->flags[FLAG_SEED] == NULL || request_has_input(arguments)))
        return fail(error, "export.count_needs_seed", NULL);
    Buffer text = {0};
    Timeline *timeline = is_from_trace(arguments) ? open_timeline(arguments, error) : NULL;
    const bool ok =
        is_from_trace(arguments)
            ? timeline != NULL &&
                  add_question(&text, arguments, timeline_problem(timeline), EDITION_1, 1, error)
            : add_bank(&text, arguments, (size_t)count, error);
    timeline_free(timeline);
    moodle_add_foot(&text);
    return deliver(arguments, &text, ok, error);
}

static const struct {
    const char *name;
    FlagSet flags; /* of those that only some formats take */
    bool (*write)(const Arguments *arguments, Error *error);
} FORMATS[] = {
    {"text", SHOW_FLAGS, write_text},
    {"html", HTML_FLAGS, write_html},
    {"markdown", PAPER_FLAGS, write_markdown},
    {"latex", PAPER_FLAGS, write_latex},
    {"dot", 0, write_dot},
    {"moodle", BANK_FLAGS, write_moodle},
};

static Status run(const Arguments *arguments, Error *error)
{
    const char *given = arguments_operand(arguments, 0);
    const char *names[COUNT_OF(FORMATS)];
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        names[i] = FORMATS[i].name;
    size_t format = 0;
    if (!choose_name(given, names, COUNT_OF(names), &format, "export.unknown_format",
                     ARGS(STR("name", given)), error))
        return STATUS_FAILURE;
    return status_of(
        arguments_refuse(arguments, FORMAT_FLAGS & ~FORMATS[format].flags, given, error) &&
        ((source_of(arguments) != NULL) != (arguments->flags[FLAG_LESSON] != NULL) ||
         fail(error, "export.one_source", NULL)) &&
        FORMATS[format].write(arguments, error));
}

const Command COMMAND_EXPORT = {
    .name = "export",
    .flags = SOURCE_FLAGS | FORMAT_FLAGS | FLAG_BIT(FLAG_ENCODING) | FLAG_BIT(FLAG_OUTPUT),
    .fewest_operands = 1,
    .most_operands = 2,
    .run = run,
};
