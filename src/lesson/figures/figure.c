#include "lesson/figures/figure.h"

#include "base/integers.h"

#include <string.h>

enum { USUAL_REPEATS = 6, FEWEST_REPEATS = 3, MOST_TRIED = 10000 };

/* One line for each kind. The list is used twice: to declare them, and to fill the table. */
#define EACH_KIND(X)                                                                               \
    X(FIGURE_ALIGNMENT)                                                                            \
    X(FIGURE_TABLE)                                                                                \
    X(FIGURE_PICTURE)                                                                              \
    X(FIGURE_LISTING)                                                                              \
    X(FIGURE_LISTINGS)                                                                             \
    X(FIGURE_BY_EYE)                                                                               \
    X(FIGURE_MODULI)                                                                               \
    X(FIGURE_ROLLING)                                                                              \
    X(FIGURE_AUTOMATON)                                                                            \
    X(FIGURE_COMPARE)

#define DECLARE(kind) extern const FigureKind kind;
#define ADDRESS(kind) &(kind),

EACH_KIND(DECLARE)

static const FigureKind *const KINDS[] = {EACH_KIND(ADDRESS)};

const FigureKind *figure_kind_find(const char *name, Error *error)
{
    const char *names[COUNT_OF(KINDS)];
    for (size_t i = 0; i < COUNT_OF(KINDS); i++)
        names[i] = KINDS[i]->name;
    size_t index = 0;
    if (!choose_name(name, names, COUNT_OF(names), &index, "lesson.unknown_figure",
                     ARGS(STR("name", name)), error))
        return NULL;
    return KINDS[index];
}

bool figure_read(Context *context, const FigureKind *kind, const Item *item, Figure *figure)
{
    *figure = (Figure){.kind = kind, .content = allocate(1, kind->size)};
    if (kind->read == NULL || kind->read(context, item, figure))
        return true;
    figure_free(figure);
    return false;
}

void figure_free(Figure *figure)
{
    if (figure->kind->release != NULL)
        figure->kind->release(figure->content);
    free(figure->content);
    strings_free(&figure->captions);
    *figure = (Figure){0};
}

size_t figure_steps(const Figure *figure)
{
    return figure->captions.count > 0 ? figure->captions.count : 1;
}

void figure_add_step(Figure *figure, const Voice *voice, const char *key, const Arg *args)
{
    Buffer caption = {0};
    say(&caption, voice, key, args);
    ARRAY_PUSH(&figure->captions, buffer_take(&caption));
}

void figure_print_region(const Figure *figure, const Paper *paper)
{
    const size_t last = figure_steps(figure) - 1;
    Region region = {0};
    figure->kind->describe(figure->content, last, paper->voice, &region);
    region.source.manner = paper->voice;
    if (region.heading.length > 0)
        buffer_add(document_add_words(paper->document, BLOCK_HEADING, LOOK_LABEL),
                   buffer_text(&region.heading));
    if (region.source.describe != NULL)
        document_add_drawing(paper->document, &region, paper->voice);
    if (last < figure->captions.count && figure->captions.at[last] != NULL)
        buffer_add(document_add_words(paper->document, BLOCK_PARAGRAPH, LOOK_PLAIN),
                   figure->captions.at[last]);
    region_free(&region);
}

/* Gives the name that value. Unknown if "where" has none. */
static Value is_wanted(Context *context, const Repetition *repetition, Index value)
{
    Value holds = value_number(1);
    if (repetition->is_named)
        context_set_latest(context, value_number(value));
    if (repetition->where != NULL)
        context_evaluate(context, setting_text(context, repetition->where), &holds);
    return holds;
}

static bool count_rows(Context *context, Repetition *repetition)
{
    const Range values = repetition->values;
    repetition->count = values.to - values.from;
    if (repetition->where != NULL && repetition->count > MOST_TRIED)
        return FAIL(context->error, "lesson.too_many_values", NUM("limit", MOST_TRIED));
    for (Index value = values.from; repetition->where != NULL && value < values.to; value++) {
        const Value holds = is_wanted(context, repetition, value);
        if (holds.kind == VALUE_UNKNOWN)
            return false;
        repetition->count -= !value_holds(holds);
    }
    return true;
}

bool repetition_start(Context *context, const Item *group, Repetition *repetition)
{
    const Setting *each = item_setting(group, "each");
    *repetition = (Repetition){.values = {0, 1},
                               .where = item_setting(group, "where"),
                               .is_named = each != NULL,
                               .most = USUAL_REPEATS};
    if (!setting_number(context, item_setting(group, "most"), &repetition->most))
        return false;
    repetition->most = clamp_int((int)repetition->most, FEWEST_REPEATS, SMALLEST_HEIGHT);
    const char *range = each != NULL ? context_define(context, setting_text(context, each)) : "0";
    const bool ok = range != NULL && context_range(context, range, &repetition->values);
    repetition->next = repetition->values.from;
    return ok && count_rows(context, repetition);
}

Repeat repetition_next(Context *context, Repetition *repetition)
{
    const Index first_left_out = repetition->most - 2;
    while (repetition->next < repetition->values.to) {
        if (!value_holds(is_wanted(context, repetition, repetition->next++)))
            continue;
        const Index rank = repetition->rank++;
        if (repetition->count <= repetition->most || rank < first_left_out ||
            rank == repetition->count - 1)
            return REPEAT_ROW;
        if (repetition->where == NULL) {
            repetition->next = repetition->values.to - 1;
            repetition->rank = repetition->count - 1;
        }
        if (rank == first_left_out)
            return REPEAT_ELLIPSIS;
    }
    context->definitions.count -= repetition->is_named;
    return REPEAT_END;
}
