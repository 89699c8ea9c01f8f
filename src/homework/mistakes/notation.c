#include "homework/mistakes/notation.h"

#include "base/integers.h"
#include "homework/sheet/number_list.h"
#include "trace/tables.h"

#include <string.h>

/* A copy of the student's cells, which a rewriting changes into the notation that is asked for. */
typedef struct {
    const Problem *problem;
    const Field *field;
    const Numbers *expected; /* supplies the cells that a notation does not have */
    Numbers *cells;
    size_t m;
} Writing;

static bool lacks_one_cell(const Writing *writing)
{
    return writing->field->shape == FIELD_IS_LIST &&
           writing->cells->count + 1 == writing->expected->count;
}

static bool with_own_first_cell(const Writing *writing)
{
    Numbers *cells = writing->cells;
    if (lacks_one_cell(writing))
        cells_insert(cells, 0, BLANK_CELL);
    const bool is =
        cells->count > 0 && (cells->at[0] == BLANK_CELL || cells->at[0] == (int64_t)writing->m);
    if (is)
        cells->at[0] = 0;
    return is;
}

static bool with_empty_suffix(const Writing *writing)
{
    Numbers *cells = writing->cells;
    const bool is = cells->count == writing->m + 1 && cells->at[writing->m] == 0;
    cells->count -= is;
    return is && (cells->at[0] == 0 || with_own_first_cell(writing));
}

static bool with_leading_zero(const Writing *writing)
{
    Numbers *cells = writing->cells;
    const Field *field = writing->field;
    const bool is =
        (field->per_text_symbol || (field->meaning == MEANS_BORDER && !field->is_convention)) &&
        cells->count == writing->expected->count + 1 && cells->at[0] == 0;
    if (is)
        cells_remove(cells, 0);
    return is;
}

static bool without_leading_zero(const Writing *writing)
{
    const bool is = !writing->field->per_text_symbol && lacks_one_cell(writing);
    if (is)
        cells_insert(writing->cells, 0, 0);
    return is;
}

/* A table may be copied with the row of its indices above it. */
static bool under_its_indices(const Writing *writing)
{
    Numbers *cells = writing->cells;
    const size_t count = writing->expected->count;
    bool is = writing->field->shape == FIELD_IS_LIST && count > 1 && cells->count == 2 * count &&
              (cells->at[0] == 0 || cells->at[0] == 1);
    for (size_t i = 1; is && i < count; i++)
        is = cells->at[i] == cells->at[0] + (int64_t)i;
    if (is) {
        memmove(cells->at, cells->at + count, count * sizeof *cells->at);
        cells->count = count;
    }
    return is;
}

static bool without_entry_m(const Writing *writing)
{
    const bool is = lacks_one_cell(writing) && writing->cells->count == writing->m;
    if (is)
        ARRAY_PUSH(writing->cells, writing->expected->at[writing->m]);
    return is;
}

static bool without_column_m(const Writing *writing)
{
    Numbers *cells = writing->cells;
    bool is = writing->field->shape == FIELD_IS_ROWS && cells->count == writing->expected->count;
    for (size_t i = writing->m; is && i < cells->count; i += writing->m + 1) {
        is = cells->at[i] == BLANK_CELL;
        cells->at[i] = writing->expected->at[i];
    }
    for (size_t i = 0; is && i < cells->count; i++)
        is = cells->at[i] != BLANK_CELL;
    return is;
}

/* Whoever goes on for a part of the overhang has done no less. */
static bool without_overhang(const Writing *writing)
{
    const Numbers *expected = writing->expected;
    const Index last_shift = writing->problem->text.length - (Index)writing->m;
    const size_t count = writing->cells->count;
    if (writing->field->source != SOURCE_ALIGNMENTS || count == 0)
        return false;
    for (size_t i = 0; i < expected->count; i++)
        if (expected->at[i] > writing->cells->at[count - 1])
            ARRAY_PUSH(writing->cells, expected->at[i]);
    return writing->cells->count > count && writing->cells->at[count] > last_shift;
}

static bool from_other_end(const Writing *writing)
{
    cells_reverse(writing->cells);
    return writing->field->is_reversible;
}

static bool one_more(const Writing *writing)
{
    return cells_add_to_each(writing->cells, -1, 0);
}

static bool one_less(const Writing *writing)
{
    return cells_add_to_each(writing->cells, 1, writing->field->meaning == MEANS_POSITION);
}

/* "Nowhere" is then 0, or still −1. */
static bool indices_from_one(const Writing *writing)
{
    Numbers *cells = writing->cells;
    for (size_t i = 0; i < cells->count; i++)
        cells->at[i] -= cells->at[i] >= 0;
    return true;
}

/* The move that brings each place under P's end: m − 1 − last. In Horspool's table, P's last symbol
 * has that of its place before, which we do not ask for. */
static bool as_moves(const Writing *writing)
{
    Numbers *cells = writing->cells;
    const Problem *problem = writing->problem;
    const Index end = (Index)writing->m - 1;
    const Symbol last = problem->pattern.at[end];
    for (size_t i = 0; i < cells->count; i++) {
        if (cells->at[i] != BLANK_CELL)
            cells->at[i] = end - cells->at[i];
        if ((Index)i == problem_symbol_column(problem, last) &&
            cells->at[i] == problem_nearest(problem, last, end))
            cells->at[i] = end;
    }
    return writing->field->shape == FIELD_IS_BY_SYMBOL;
}

/* Gusfield's table has, for each suffix from the whole of P to the empty one, the position at which
 * its next copy ends: m less the move. It has 0 where the move takes the suffix past P's start. */
static bool as_places(const Writing *writing)
{
    Numbers *cells = writing->cells;
    const int64_t m = (int64_t)writing->m;
    if (writing->field->shape != FIELD_IS_LIST || cells->count != writing->m + 1 ||
        writing->expected->count != writing->m || cells->at[0] != 0)
        return false;
    cells->count--;
    for (size_t j = 0; j < cells->count; j++) {
        const int64_t place = cells->at[j + 1];
        const int64_t move = writing->expected->at[j];
        cells->at[j] = place == BLANK_CELL                   ? BLANK_CELL
                       : place == 0 && move > (int64_t)j + 1 ? move
                                                             : m - place;
    }
    return true;
}

/* From a suffix of length 1, or of length 0. */
static bool by_matched_length(const Writing *writing)
{
    if (lacks_one_cell(writing))
        cells_insert(writing->cells, 0, writing->expected->at[writing->m - 1]);
    cells_reverse(writing->cells);
    return writing->field->shape == FIELD_IS_LIST && writing->cells->count == writing->m;
}

/* Boyer and Moore's own table moves the index in the text, which is behind the window's end. */
static bool as_text_steps(const Writing *writing)
{
    Numbers *cells = writing->cells;
    const bool is = writing->field->shape == FIELD_IS_LIST && cells->count == writing->m;
    for (size_t j = 0; is && j < cells->count; j++)
        cells->at[j] -= cells->at[j] != BLANK_CELL ? (int64_t)(writing->m - 1 - j) : 0;
    return is;
}

static bool with_signs(const Writing *writing)
{
    Numbers *cells = writing->cells;
    for (size_t i = 0; i < cells->count; i++)
        if (cells->at[i] < 0 && cells->at[i] != BLANK_CELL)
            cells->at[i] = modulo(cells->at[i], writing->problem->modulus);
    return true;
}

static const struct {
    FieldMeaning meaning;
    bool (*rewrite)(const Writing *writing); /* false if the cells cannot be in that notation */
    Notation notation;
} REWRITINGS[] = {
    {MEANS_PREFIX_LENGTH, with_own_first_cell, {"first_cell"}},
    {MEANS_PREFIX_LENGTH, with_empty_suffix, {"empty_suffix"}},
    {MEANS_STATE, with_leading_zero, {"leading_zero"}},
    {MEANS_BORDER, with_leading_zero, {"leading_zero"}},
    {MEANS_STATE, without_leading_zero, {"no_leading_zero"}},
    {MEANS_BORDER, without_entry_m, {"no_entry_m"}},
    {MEANS_COUNT, from_other_end, {NULL}},
    {MEANS_BORDER, under_its_indices, {"index_row"}},
    {MEANS_STATE, under_its_indices, {"index_row"}},
    {MEANS_HASH, under_its_indices, {"index_row"}},
    {MEANS_MOVE, under_its_indices, {"index_row"}},
    {MEANS_PREFIX_LENGTH, under_its_indices, {"index_row"}},
    {MEANS_OTHER, under_its_indices, {"index_row"}},

    {MEANS_SHIFT, one_more, {NULL, DIAGNOSIS_ONE_BASED}},
    {MEANS_STATE, one_more, {"states_from_one", DIAGNOSIS_ONE_BASED}},
    {MEANS_PATTERN_INDEX, indices_from_one, {"indices_from_one", DIAGNOSIS_ONE_BASED}},
    {MEANS_POSITION, one_less, {NULL, DIAGNOSIS_ZERO_BASED}},
    {MEANS_STATE, without_column_m, {"no_column_m", DIAGNOSIS_OTHER_CONVENTION}},
    {MEANS_SHIFT, without_overhang, {"no_overhang", DIAGNOSIS_OTHER_CONVENTION}},
    {MEANS_MOVE, by_matched_length, {"by_length", DIAGNOSIS_OTHER_CONVENTION}},
    {MEANS_MOVE, as_text_steps, {"text_steps", DIAGNOSIS_OTHER_CONVENTION}},
    {MEANS_MOVE, as_places, {"places", DIAGNOSIS_OTHER_CONVENTION}},
    {MEANS_PATTERN_INDEX, as_moves, {"moves", DIAGNOSIS_OTHER_CONVENTION}},
    {MEANS_STATE, one_less, {"one_less", DIAGNOSIS_OTHER_CONVENTION}},
    {MEANS_BORDER, one_less, {"one_less", DIAGNOSIS_OTHER_CONVENTION}},
    {MEANS_BORDER, one_more, {"one_more", DIAGNOSIS_OTHER_CONVENTION}},

    {MEANS_HASH, with_signs, {NULL, DIAGNOSIS_NEGATIVE_REMAINDER}},
};

/* Among many notations, one will bring a wrong answer a cell nearer by chance. But every search
 * starts at shift 0, so a list of alignments shows how it counts, however it goes on. */
static bool is_likelier(const Field *field, const Reading *reading, const Reading *rival,
                        Diagnosis in_use)
{
    const Diagnosis diagnosis = reading->notation.diagnosis;
    const size_t cells = distance_cells(reading->distance);
    const size_t rivals = distance_cells(rival->distance);
    if (field->source == SOURCE_ALIGNMENTS && diagnosis == DIAGNOSIS_ONE_BASED)
        return reading->cells.count > 0 && reading->cells.at[0] == 0 && (rivals > 1 || cells == 0);
    const size_t wrong = reading->distance.wrong;
    const bool is_doubtful = wrong > 0 && diagnosis != DIAGNOSIS_NONE && diagnosis != in_use;
    const size_t cells_for_each_error = diagnosis == DIAGNOSIS_OTHER_CONVENTION ? 5 : 2;
    return cells + is_doubtful < rivals && (wrong == 0 || rival->distance.wrong > 0) &&
           (!is_doubtful || cells_for_each_error * wrong <= reading->cells.count);
}

/* The search for an answer's likeliest reading. */
typedef struct {
    const Problem *problem;
    const Answer *expected;
    const Numbers *given;
    Diagnosis in_use;
    Reading best;
} Choice;

/* An answer that is as good as the expected one becomes that. */
static void measure(Reading *reading, const Problem *problem, const Answer *expected)
{
    const Field *field = expected->field;
    if (field->accepts != NULL && field->accepts(problem, &reading->cells, &expected->values)) {
        free(reading->cells.at);
        reading->cells = numbers_copy(&expected->values);
    }
    reading->distance = distance_between(field, &expected->values, &reading->cells);
}

/* Takes over the reading, which has been rewritten if it `is_possible`. */
static void keep_likelier(Choice *choice, Reading reading, bool is_possible)
{
    if (is_possible)
        measure(&reading, choice->problem, choice->expected);
    const bool is_better = is_possible && is_likelier(choice->expected->field, &reading,
                                                      &choice->best, choice->in_use);
    free(is_better ? choice->best.cells.at : reading.cells.at);
    choice->best = is_better ? reading : choice->best;
}

/* `second` is NULL, or is applied after the first. The two go by the name of a convention. */
static void try_own(Choice *choice, const OwnNotation *first, const OwnNotation *second)
{
    if (distance_cells(choice->best.distance) == 0)
        return;
    const Numbers *expected = &choice->expected->values;
    const OwnNotation *named =
        second == NULL || first->diagnosis != DIAGNOSIS_NONE ? first : second;
    Reading reading = {{named->name, named->diagnosis}, numbers_copy(choice->given)};
    const bool is_possible =
        first->rewrite(choice->problem, expected, &reading.cells) &&
        (second == NULL || second->rewrite(choice->problem, expected, &reading.cells));
    keep_likelier(choice, reading, is_possible);
}

/* A course's convention may come with another, or in any layout. */
static void try_own_notations(Choice *choice, const OwnNotation *all)
{
    for (const OwnNotation *own = all; own->rewrite != NULL; own++)
        try_own(choice, own, NULL);
    for (const OwnNotation *first = all; first->rewrite != NULL; first++)
        for (const OwnNotation *second = all; second->rewrite != NULL; second++)
            if (first->diagnosis != second->diagnosis)
                try_own(choice, first, second);
}

Reading notation_read(const Problem *problem, const Answer *expected, const Numbers *given,
                      Diagnosis in_use)
{
    const Field *field = expected->field;
    Choice choice = {problem, expected, given, in_use, {.cells = numbers_copy(given)}};
    measure(&choice.best, problem, expected);
    if (field->notations != NULL)
        try_own_notations(&choice, field->notations);
    for (size_t i = 0; i < COUNT_OF(REWRITINGS) && distance_cells(choice.best.distance) > 0; i++) {
        if (REWRITINGS[i].meaning != field->meaning)
            continue;
        Reading reading = {REWRITINGS[i].notation, numbers_copy(given)};
        const bool is_possible = REWRITINGS[i].rewrite(&(Writing){
            problem, field, &expected->values, &reading.cells, (size_t)problem->pattern.length});
        keep_likelier(&choice, reading, is_possible);
    }
    return choice.best;
}
