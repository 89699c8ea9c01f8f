#include "lesson/directives.h"

#include "lesson/run.h"
#include "lesson/script/example.h"
#include "lesson/script/notation.h"

#include <string.h>

enum { MOST_FIGURES = 60 };

typedef enum {
    PLACE_BETWEEN_SLIDES, /* ends the slide before it */
    PLACE_IN_SLIDE,
    PLACE_ANYWHERE,
} Place;

typedef enum { ARGUMENT_NONE, ARGUMENT_NEEDED, ARGUMENT_OPTIONAL } Argument;

typedef struct {
    const char *name;
    Place place;
    Argument argument;
    bool takes_input;        /* whose settings it has beside its own */
    const char *const *keys; /* NULL if it takes no settings */
    bool (*obey)(Reader *reader, Item *item);
} Directive;

static bool add_figure(Reader *reader, const FigureKind *kind, const Item *item)
{
    Figure figure;
    if (explanation_figure_count(reader->explanation) == MOST_FIGURES)
        return FAIL(reader->context.error, "lesson.too_many_figures", NUM("limit", MOST_FIGURES));
    if (!figure_read(&reader->context, kind, item, &figure))
        return false;
    explanation_add(reader->explanation, figure, reader->context.voice, item->line);
    reader->subject = reader->context.example;
    return true;
}

static void begin_part(Reader *reader)
{
    const Voice *voice = reader->context.voice;
    show_set_manner(reader->show,
                    (Manner){voice->notation, voice->from_zero,
                             reader->subject != NULL ? reader->subject->timeline : NULL});
    if (reader->section != NULL)
        show_begin_section(reader->show, reader->section);
    free(reader->section);
    reader->section = NULL;
}

/* What would be false or meaningless for this input is not shown, and its author is told. */
static void leave_out_slide(Reader *reader)
{
    reader->context.line = reader->unmet_line;
    context_note(&reader->context, "lesson.unmet", ARGS(STR("title", reader->title)));
    explanation_free(reader->explanation);
    reader->is_section_left_out = true;
}

static bool add_slide(Reader *reader)
{
    Context *context = &reader->context;
    context->line = reader->slide_line;
    if (explanation_figure_count(reader->explanation) == 0)
        return fail(context->error, "lesson.empty_slide", NULL);
    if (!explanation_check(reader->explanation, context))
        return false;
    begin_part(reader);
    show_add_pages(reader->show, reader->title, explanation_pages(reader->explanation));
    return true;
}

static bool end_slide(Reader *reader)
{
    Context *context = &reader->context;
    if (reader->title == NULL)
        return true;
    if (reader->unmet_line != 0)
        leave_out_slide(reader);
    else if (!add_slide(reader))
        return false;
    free(reader->title);
    reader->title = NULL;
    reader->explanation = NULL;
    reader->unmet_line = 0;
    context->definitions.count = 0;
    if (context->example != NULL)
        example_use(context, context->example);
    return true;
}

static bool has_no_empty_section(Reader *reader)
{
    if (reader->section == NULL || reader->is_section_left_out)
        return true;
    reader->context.line = reader->section_line;
    return fail(reader->context.error, "lesson.empty_section", NULL);
}

static bool obey_section(Reader *reader, Item *item)
{
    if (!has_no_empty_section(reader))
        return false;
    free(reader->section);
    reader->is_section_left_out = false;
    reader->section = context_expand_label(&reader->context, buffer_text(&item->text));
    reader->section_line = item->line;
    return reader->section != NULL;
}

static bool obey_slide(Reader *reader, Item *item)
{
    reader->title = context_expand_label(&reader->context, buffer_text(&item->text));
    reader->slide_line = item->line;
    reader->explanation = explanation_create();
    return reader->title != NULL;
}

/* Of each procedure that has a slide. */
static bool check_names(Context *context, const Deck *deck)
{
    const Problem *problem = timeline_problem(deck_timeline(deck));
    bool is_shown[PHASE_COUNT] = {false};
    Moment moment;
    const size_t last = deck_count(deck) - 1;
    const size_t ends[] = {0, last > 0, last - (last > 0), last};
    for (size_t i = 0; i < COUNT_OF(ends); i++)
        if (deck_moment(deck, ends[i], &moment))
            is_shown[moment.event->phase] = true;
    ARRAY_PUSH(&context->problems, problem);
    for (size_t i = 0; i < problem->procedure_count; i++)
        if (is_shown[problem->procedures[i].phase] &&
            !notation_check_names(context, &problem->procedures[i]))
            return false;
    return true;
}

static bool obey_run(Reader *reader, Item *item)
{
    char *title = context_expand_label(&reader->context, buffer_text(&item->text));
    Deck *deck = title != NULL ? lesson_read_run(&reader->context, item) : NULL;
    if (deck != NULL) {
        begin_part(reader);
        show_add_run(reader->show, title, deck);
    }
    free(title);
    return deck != NULL && check_names(&reader->context, deck);
}

static bool obey_names(Reader *reader, Item *item)
{
    return notation_read_names(&reader->context, &reader->script, item);
}

static bool obey_listing(Reader *reader, Item *item)
{
    return notation_read_listing(&reader->context, &reader->script, item);
}

static bool obey_from(Reader *reader, Item *item)
{
    Context *context = &reader->context;
    if (!option_read_from(buffer_text(&item->text), context->voice, context->error))
        return false;
    reader->has_from = true;
    if (!reader->has_written_from)
        context->is_written_from_zero = context->voice->from_zero;
    return true;
}

static bool obey_written_from(Reader *reader, Item *item)
{
    Voice written = {0};
    reader->has_written_from = true;
    const bool ok = option_read_from(buffer_text(&item->text), &written, reader->context.error);
    reader->context.is_written_from_zero = written.from_zero;
    return ok;
}

/* Pictures and runs follow the front end's counting, but words only if they were written to. */
static void check_counting(Reader *reader, const Example *example)
{
    if (!reader->context.voice->from_zero || reader->has_from || reader->has_written_from ||
        reader->is_warned_of_counting ||
        timeline_problem(example->timeline)->algorithm->first_index == 0)
        return;
    reader->is_warned_of_counting = true;
    context_note(&reader->context, "lesson.words_from_one", NULL);
}

static bool obey_example(Reader *reader, Item *item)
{
    Context *context = &reader->context;
    const char *name = buffer_text(&item->text);
    if (example_find(context, name) != NULL)
        return FAIL(context->error, "lesson.repeated_example", STR("name", name));
    const Setting *like = item_setting(item, "like");
    const Example *base = like != NULL ? example_find(context, setting_text(context, like)) : NULL;
    if (like != NULL && base == NULL)
        return false;
    const Example *example = example_add(context, name, base, item);
    if (example == NULL)
        return false;
    example_use(context, example);
    check_counting(reader, example);
    return true;
}

static bool obey_use(Reader *reader, Item *item)
{
    const Example *example = example_find(&reader->context, buffer_text(&item->text));
    if (example != NULL)
        example_use(&reader->context, example);
    return example != NULL;
}

static bool obey_at(Reader *reader, Item *item)
{
    bool is_found = false;
    if (!context_has_example(&reader->context) || !example_seek(&reader->context, item, &is_found))
        return false;
    reader->unmet_line = is_found ? 0 : item->line;
    return true;
}

static bool obey_needs(Reader *reader, Item *item)
{
    Value condition;
    if (!context_evaluate(&reader->context, buffer_text(&item->text), &condition))
        return false;
    reader->unmet_line = value_holds(condition) ? 0 : item->line;
    return true;
}

static bool obey_let(Reader *reader, Item *item)
{
    Value value;
    const char *formula = context_define(&reader->context, buffer_text(&item->text));
    if (formula == NULL || !context_evaluate(&reader->context, formula, &value))
        return false;
    context_set_latest(&reader->context, value);
    return true;
}

static bool obey_pause(Reader *reader, Item *item)
{
    (void)item;
    explanation_pause(reader->explanation);
    return true;
}

static bool obey_instead(Reader *reader, Item *item)
{
    (void)item;
    explanation_replace(reader->explanation);
    return true;
}

static bool obey_screen(Reader *reader, Item *item)
{
    (void)item;
    explanation_keep_off_paper(reader->explanation);
    return true;
}

static bool obey_solution(Reader *reader, Item *item)
{
    explanation_pause(reader->explanation);
    return add_figure(reader, &FIGURE_SOLUTION, item);
}

bool reader_read_settings(Reader *reader, Item *item, const char *const *keys)
{
    if (script_read_settings(&reader->script, item, keys, reader->context.error))
        return true;
    reader->context.line = reader->script.line;
    return false;
}

static bool obey_figure(Reader *reader, Item *item)
{
    const FigureKind *kind = figure_kind_find(buffer_text(&item->text), reader->context.error);
    return kind != NULL && reader_read_settings(reader, item, kind->keys) &&
           add_figure(reader, kind, item);
}

static const char *const EXAMPLE_KEYS[] = {"like", NULL};
static const char *const AT_KEYS[] = {"phase", "line", "where", "largest", NULL};

static const Directive DIRECTIVES[] = {
    {"section", PLACE_BETWEEN_SLIDES, ARGUMENT_NEEDED, false, NULL, obey_section},
    {"slide", PLACE_BETWEEN_SLIDES, ARGUMENT_NEEDED, false, NULL, obey_slide},
    {"run", PLACE_BETWEEN_SLIDES, ARGUMENT_NEEDED, true, RUN_KEYS, obey_run},
    {"example", PLACE_BETWEEN_SLIDES, ARGUMENT_NEEDED, true, EXAMPLE_KEYS, obey_example},
    {"names", PLACE_BETWEEN_SLIDES, ARGUMENT_OPTIONAL, false, NULL, obey_names},
    {"listing", PLACE_BETWEEN_SLIDES, ARGUMENT_NEEDED, false, NULL, obey_listing},
    {"from", PLACE_BETWEEN_SLIDES, ARGUMENT_NEEDED, false, NULL, obey_from},
    {"written-from", PLACE_BETWEEN_SLIDES, ARGUMENT_NEEDED, false, NULL, obey_written_from},
    {"use", PLACE_ANYWHERE, ARGUMENT_NEEDED, false, NULL, obey_use},
    {"at", PLACE_IN_SLIDE, ARGUMENT_NEEDED, false, AT_KEYS, obey_at},
    {"needs", PLACE_IN_SLIDE, ARGUMENT_NEEDED, false, NULL, obey_needs},
    {"let", PLACE_IN_SLIDE, ARGUMENT_NEEDED, false, NULL, obey_let},
    {"figure", PLACE_IN_SLIDE, ARGUMENT_NEEDED, false, NULL, obey_figure},
    {"pause", PLACE_IN_SLIDE, ARGUMENT_NONE, false, NULL, obey_pause},
    {"instead", PLACE_IN_SLIDE, ARGUMENT_NONE, false, NULL, obey_instead},
    {"screen", PLACE_IN_SLIDE, ARGUMENT_NONE, false, NULL, obey_screen},
    {"code", PLACE_IN_SLIDE, ARGUMENT_NONE, false, NULL, NULL}, /* alone, it is an ITEM_CODE */
    {"solution", PLACE_IN_SLIDE, ARGUMENT_NONE, false, NULL, obey_solution},
};

static const Directive *find_directive(const char *name, Error *error)
{
    const char *names[COUNT_OF(DIRECTIVES)];
    for (size_t i = 0; i < COUNT_OF(names); i++)
        names[i] = DIRECTIVES[i].name;
    size_t index = 0;
    if (!choose_name(name, names, COUNT_OF(names), &index, "lesson.unknown_directive",
                     ARGS(STR("name", name)), error))
        return NULL;
    return &DIRECTIVES[index];
}

static bool read_own_settings(Reader *reader, const Directive *directive, Item *item)
{
    enum { MOST_OWN_KEYS = 16 };
    const char *keys[INPUT_KEY_COUNT + MOST_OWN_KEYS + 1] = {0};
    const char **own = keys + (directive->takes_input ? example_list_keys(keys) : 0);
    for (size_t i = 0; directive->keys[i] != NULL; i++)
        own[i] = directive->keys[i];
    return reader_read_settings(reader, item, keys) && item_has_no_repeats(&reader->context, item);
}

static bool read_directive(Reader *reader, Item *item)
{
    Context *context = &reader->context;
    const Directive *directive = find_directive(item->name, context->error);
    if (directive == NULL || (directive->place == PLACE_BETWEEN_SLIDES && !end_slide(reader)))
        return false;
    context->line = item->line;
    if (directive->place == PLACE_IN_SLIDE && reader->title == NULL)
        return fail(context->error, "lesson.outside_slide", NULL);
    if (directive->argument == (item->text.length > 0 ? ARGUMENT_NONE : ARGUMENT_NEEDED))
        return FAIL(context->error,
                    item->text.length > 0 ? "lesson.takes_no_argument" : "lesson.needs_argument",
                    STR("name", item->name));
    if (directive->place == PLACE_IN_SLIDE && reader->unmet_line != 0)
        return true;
    return (directive->keys == NULL || read_own_settings(reader, directive, item)) &&
           directive->obey(reader, item);
}

bool reader_take(Reader *reader, Item *item)
{
    reader->context.line = item->line;
    if (item->kind == ITEM_DIRECTIVE)
        return read_directive(reader, item);
    if (reader->title == NULL)
        return fail(reader->context.error, "lesson.outside_slide", NULL);
    if (item->kind == ITEM_OPEN_CODE)
        return fail(reader->context.error, "lesson.open_code", NULL);
    return reader->unmet_line != 0 ||
           add_figure(reader, item->kind == ITEM_CODE ? &FIGURE_CODE : &FIGURE_PROSE, item);
}

bool reader_finish(Reader *reader)
{
    return end_slide(reader) && has_no_empty_section(reader);
}
