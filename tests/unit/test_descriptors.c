/* Each algorithm has all that docs/adding-an-algorithm.md asks for. tests/run.sh runs this first:
 * it lists everything that is missing, where other tests would only stumble over it. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "explain/narration.h"
#include "explain/working.h"
#include "homework/exercise/generator.h"
#include "homework/mistakes/flaw.h"
#include "homework/quiz/question.h"
#include "panels/panel.h"
#include "support/inputs.h"
#include "support/shell.h"
#include "trace/measures.h"
#include "trace/variants.h"

#include <stdio.h>
#include <string.h>

enum { LINE_SIZE = 400 };

typedef struct {
    const Algorithm *algorithm;
    Buffer lacks;
} Review;

PRINTF_LIKE(3, 4) static void demand(Review *review, bool is_met, const char *format, ...)
{
    char line[LINE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    if (!is_met && strstr(buffer_text(&review->lacks), line) == NULL)
        buffer_add_format(&review->lacks, "\n%s: %s", review->algorithm->name, line);
}

/* `format` has one or two %s. */
static void demand_entry(Review *review, const char *format, const char *first, const char *second)
{
    char key[LINE_SIZE];
    snprintf(key, sizeof key, format, first, second);
    for (Language language = 0; language < LANGUAGE_COUNT; language++)
        demand(review, catalog_find(language, key) != NULL, "add %s to assets/catalog/%s/", key,
               language_code(language));
}

static bool succeeds(Outcome outcome)
{
    const bool has_succeeded = outcome.status == 0;
    outcome_free(&outcome);
    return has_succeeded;
}

static int count_lines(const char *text)
{
    int lines = 1;
    for (; text != NULL && *text != '\0'; text++)
        lines += *text == '\n';
    return lines;
}

static void review_procedure(Review *review, const Procedure *procedure)
{
    static const char *const PARTS[] = {"heading", "listing", "cost"};
    for (size_t i = 0; i < COUNT_OF(PARTS) * LANGUAGE_COUNT; i++) {
        const char *part = PARTS[i / LANGUAGE_COUNT];
        demand(review, procedure_entry(procedure, i % LANGUAGE_COUNT, "%s", part) != NULL,
               "add %s.%s to the catalogs", procedure->name, part);
    }
    demand(review,
           count_lines(procedure_entry(procedure, LANGUAGE_HU, "listing")) ==
               count_lines(procedure_entry(procedure, LANGUAGE_EN, "listing")),
           "give %s.listing the same lines in each language", procedure->name);
    demand(review, procedure->variables != NULL, "give %s its `variables`", procedure->name);
    demand(review, procedure->picture != NULL && picture_find(procedure->picture) != NULL,
           "give %s a `picture` of panels/", procedure->name);
    for (size_t i = 0; i < MOST_VIEWS && procedure->views[i] != NULL; i++)
        demand(review, view_find(procedure->views[i]) != NULL, "add the view %s to panels/",
               procedure->views[i]);
}

/* Counts of work, and the values that a variable takes on its way, are what the listing makes
 * them. Those are held to published examples and to the simulated pupil instead. */
static bool has_definition_of_its_own(const Field *field)
{
    return field->source != SOURCE_COUNT && field->source != SOURCE_ALIGNMENTS &&
           (field->source != SOURCE_FOLD || (field->wanted & EVENT_BIT(EVENT_WRITE)) != 0 ||
            field->meaning == MEANS_SHIFT || field->meaning == MEANS_POSITION);
}

static void review_field(Review *review, const Field *field)
{
    const char *algorithm = review->algorithm->name;
    demand_entry(review, "field.%s.%s", field->name, "title");
    demand_entry(review, "field.%s.%s", field->name, "question");
    demand_entry(review, "field.%s.%s", field->name, "convention");
    if (field->define == NULL && has_definition_of_its_own(field))
        demand(review,
               succeeds(shell("grep -qE 'hold_to_definition\\(\"(\\*|%s)\", \"%s\"' "
                              "\"$ROOT\"/tests/unit/*.c",
                              algorithm, field->name)),
               "give the field %s its `define` (see trace/answers.h)", field->name);
}

static void review_option(Review *review, Option option)
{
    const OptionInfo *info = algorithm_option(review->algorithm, option);
    const bool is_typed = info->kind == OPTION_IS_NUMBER || info->kind == OPTION_IS_SYMBOLS;
    demand_entry(review, "%s.%s", "flag", info->name);
    demand_entry(review, "form.%s.%s", info->name, "label");
    demand_entry(review, "form.%s.%s", info->name, "about");
    if (is_typed)
        demand_entry(review, "form.%s.%s", info->name, "empty");
    demand(review, is_typed ? info->placeholder != NULL : info->choices[1] != NULL,
           "give the option %s its %s", info->name, is_typed ? "`placeholder`" : "two `choices`");
    demand(review, option < OWN_OPTION(0) || info->kind != OPTION_IS_SYMBOLS,
           "make the option %s a number, a choice or a switch", info->name);
    for (size_t i = 0; i < OPTION_CHOICES && info->choices[i] != NULL; i++) {
        demand_entry(review, "%s.%s", "form.choice", info->choices[i]);
        if (info->variant_word != NULL)
            demand_entry(review, "variant.%s.%s", info->name, info->choices[i]);
    }
}

static void review_flaw(Review *review, const Flaw *flaw)
{
    demand(review, flaw->lines != 0 && flaw->phases != 0,
           "give each flaw its `lines` and `phases`");
    demand(review, flaw_diagnosis(flaw) != DIAGNOSIS_NONE,
           "give each flaw a `name`, or raise MOST_OWN_DIAGNOSES");
    if (flaw->name != NULL) {
        demand_entry(review, "%s.%s", "mistake", flaw->name);
        demand_entry(review, "%s.%s", "mistake_title", flaw->name);
    }
}

static void review_formula(Review *review, const Procedure *procedure, const Event *event)
{
    const char *type = EVENT_TYPE_NAMES[event->type];
    const char *entry = procedure_entry(procedure, LANGUAGE_EN, "%d.%s.formula", event->line, type);
    demand(review, entry != NULL || event->type != EVENT_COMPARE,
           "add %s.%d.compare.formula to assets/catalog/common/", procedure->name, event->line);
    for (int from_zero = 0; entry != NULL && from_zero <= 1; from_zero++) {
        Buffer text = {0};
        procedure_add_code(&text, &(Voice){.from_zero = from_zero}, procedure, entry);
        Formula *formula = formula_parse(buffer_text(&text));
        demand(review, text.length == 0 || formula != NULL,
               "%s.%d.%s.formula cannot be read: '%s'. Keep to base/formula.h, or add the operator "
               "to base/operators.c",
               procedure->name, event->line, type, buffer_text(&text));
        formula_free(formula);
        buffer_free(&text);
    }
}

static void review_question(Review *review, const Procedure *procedure, const Event *event,
                            const char *ending)
{
    const char *type = EVENT_TYPE_NAMES[event->type];
    const char *kind =
        procedure_entry(procedure, LANGUAGE_EN, "%d.%s.%s", event->line, type, ending);
    if (kind == NULL)
        return;
    demand_entry(review, "quiz.%s.%s", kind, "title");
    if (procedure_entry(procedure, LANGUAGE_EN, "%d.%s.ask", event->line, type) == NULL)
        demand_entry(review, "quiz.%s.%s", kind, "question");
}

static void review_event(Review *review, const Problem *problem, const Event *event)
{
    const Procedure *procedure = problem_procedure(problem, event->phase, event->line);
    const char *type = EVENT_TYPE_NAMES[event->type];
    demand(review, procedure != NULL, "add a Procedure for line %d", event->line);
    if (procedure == NULL)
        return;
    for (Language language = 0; language < LANGUAGE_COUNT; language++)
        demand(review,
               procedure_entry(procedure, language, "%d.%s", event->line, type) != NULL ||
                   procedure_entry(procedure, language, "%d.%s.%s", event->line, type,
                                   event->holds ? "yes" : "no") != NULL,
               "add %s.%d.%s to assets/catalog/%s/", procedure->name, event->line, type,
               language_code(language));
    for (Language language = 0; language < LANGUAGE_COUNT; language++)
        demand(review,
               working_stages(procedure, event->line, event->type, false) == 0 ||
                   procedure_entry(procedure, language, "%d.%s.ask", event->line, type) != NULL,
               "add %s.%d.%s.ask to assets/catalog/%s/, to go with its formula", procedure->name,
               event->line, type, language_code(language));
    review_formula(review, procedure, event);
    review_question(review, procedure, event, "quiz");
    review_question(review, procedure, event, "drill");
}

/* A gap without a value would leave the slide with the plain sentence that any event has. */
static void review_sentence(Review *review, const Moment *moment)
{
    for (Language language = 0; language < LANGUAGE_COUNT; language++) {
        Buffer sentence = {0};
        demand(review, narration_add(&sentence, &(Voice){language}, moment),
               "in assets/catalog/%s/, %s.%d.%s is missing, or has a gap without a value, or its "
               "formula does not give the event's outcome",
               language_code(language), moment->procedure->name, moment->event->line,
               EVENT_TYPE_NAMES[moment->event->type]);
        buffer_free(&sentence);
    }
}

static void review_example(Review *review, const ProblemSpec *spec)
{
    Error error = {0};
    Timeline *timeline = timeline_run(spec, &error);
    demand(review, timeline != NULL, "give it an example that runs: %s", error.message);
    for (size_t i = 0; timeline != NULL && i < timeline_length(timeline); i++)
        review_event(review, timeline_problem(timeline), timeline_event(timeline, i));
    for (size_t i = 0;
         timeline != NULL && review->lacks.length == 0 && i < timeline_length(timeline); i++) {
        const Moment moment = moment_after(timeline, i);
        review_sentence(review, &moment);
    }
    Questions questions = timeline != NULL ? questions_find(timeline, NULL) : (Questions){0};
    demand(
        review, timeline == NULL || questions.count > 0,
        "add a PROCEDURE.LINE.TYPE.quiz that its example comes to (see homework/quiz/question.h)");
    free(questions.at);
    timeline_free(timeline);
}

static void review_recipes(Review *review)
{
    for (int i = 0; i < EDITION_COUNT * LEVEL_COUNT; i++) {
        const Order order = {{review->algorithm}, "1", i % LEVEL_COUNT, i / LEVEL_COUNT};
        Error error = {0};
        FieldList fields;
        Problem *problem = order_make(&order, NULL, &error);
        const bool works =
            problem != NULL && exercise_fields(problem, order.edition, NULL, &fields, &error);
        demand(review, works, "add or mend assets/recipes/%s/%s.txt: %s",
               EDITION_NAMES[order.edition], review->algorithm->name, error.message);
        problem_free(problem);
    }
}

static bool can_be_misunderstood(const Algorithm *algorithm)
{
    bool can = algorithm->flaws != NULL;
    for (size_t i = 0; i < algorithm_procedure_count(algorithm); i++)
        can |= algorithm->procedures[i]->pitfalls[0].habits != 0;
    return can;
}

static void review_algorithm(Review *review)
{
    const Algorithm *algorithm = review->algorithm;
    demand_entry(review, "%s.%s", algorithm->name, "title");
    demand_entry(review, "%s.%s", algorithm->name, "idea");
    const bool searches =
        algorithm_procedure_count(algorithm) > 0 &&
        algorithm->procedures[algorithm_procedure_count(algorithm) - 1]->phase == PHASE_SEARCH;
    demand(review, searches == algorithm_takes_pattern(algorithm),
           "give it either a Procedure of PHASE_SEARCH, or PATTERN_IS_NONE in `inputs`");
    if (searches) {
        demand(review, algorithm->example_pattern != NULL, "give it an `example_pattern`");
    } else {
        demand_entry(review, "%s.%s", algorithm->name, "task");
        demand_entry(review, "%s.%s", algorithm->name, "result");
    }
    demand(review, algorithm_field_count(algorithm) > 0, "give it `fields`");
    demand(review, can_be_misunderstood(algorithm), "give it `pitfalls` or `flaws`");
    for (size_t i = 0; algorithm_measure(algorithm, i) != NULL; i++)
        demand_entry(review, "%s.%s", "measure", algorithm_measure(algorithm, i)->name);
    for (size_t i = 0; i < algorithm_procedure_count(algorithm); i++)
        review_procedure(review, algorithm->procedures[i]);
    for (size_t i = 0; i < algorithm_field_count(algorithm); i++)
        review_field(review, algorithm->fields[i]);
    for (const Flaw *flaw = algorithm->flaws; flaw != NULL && flaw->meddle != NULL; flaw++)
        review_flaw(review, flaw);
    for (Option option = 0; option < OPTION_SLOTS; option++)
        if (algorithm_takes(algorithm, option))
            review_option(review, option);
    for (size_t i = 0; i < variant_count(); i++) {
        const ProblemSpec spec = variant_at(i);
        if (spec.algorithm == algorithm)
            review_example(review, &spec);
    }
    review_recipes(review);
}

TEST(no_algorithm_lacks_anything)
{
    Review review = {0};
    for (size_t i = 0; i < algorithm_count(); i++) {
        review.algorithm = algorithm_at(i);
        review_algorithm(&review);
    }
    demand(&review, input_at(MOST_INPUTS) == NULL, "raise MOST_INPUTS");
    if (review.lacks.length > 0) {
        fprintf(stderr, "%s\n", review.lacks.bytes);
        fail_msg("a descriptor, catalog or recipe lacks what is listed above");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_algorithm_lacks_anything)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
