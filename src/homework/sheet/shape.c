#include "homework/sheet/shape.h"

/* The caller frees `at`. It is empty if the run is past a limit. */
static Numbers right_answer(const Problem *problem, const Field *field)
{
    Answers answers;
    if (!answers_solve(&answers, problem, &(FieldList){{field}, 1}, &(Error){0}))
        answers.at[0].values.count = 0;
    return answers.at[0].values;
}

static bool rises(const Numbers *list)
{
    return list->count > 1 && list->at[0] < list->at[list->count - 1];
}

void shape_turn(Numbers *list, const Problem *problem, const Field *field)
{
    const Numbers right = right_answer(problem, field);
    if (right.count > 1 && rises(list) != rises(&right))
        cells_reverse(list);
    free(right.at);
}

/* Empty unless there are several lines, all equally long. The caller frees `at`. */
static Numbers lines_together(const Sheet *sheet, const char *name)
{
    Numbers cells = {0};
    size_t lines = 0;
    size_t width = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < sheet->entries.count; i++) {
        const SheetEntry *entry = &sheet->entries.at[i];
        const ListReading reading =
            entry_is_named(entry, name)
                ? number_list_read_cells(buffer_text(&entry->value), &cells, NULL)
                : LIST_IS_BLANK;
        lines += reading == LIST_IS_READ;
        width = width > 0 ? width : cells.count;
        ok = reading != LIST_IS_MALFORMED && cells.count == lines * width;
    }
    cells.count = ok && lines > 1 ? cells.count : 0;
    return cells;
}

static size_t count_alike(const Numbers *a, const Numbers *b)
{
    size_t count = 0;
    for (size_t i = 0; i < a->count && i < b->count; i++)
        count += a->at[i] == b->at[i];
    return count;
}

/* The most cells that are right in any notation. */
static size_t count_right(const Problem *problem, const Field *field, const Numbers *right,
                          const Numbers *given)
{
    size_t most = count_alike(given, right);
    for (const OwnNotation *own = field->notations; own->rewrite != NULL; own++) {
        Numbers cells = numbers_copy(given);
        if (own->rewrite(problem, right, &cells) && count_alike(&cells, right) > most)
            most = count_alike(&cells, right);
        free(cells.at);
    }
    return most;
}

void shape_choose(Response *response, const Sheet *sheet, const char *name, const Problem *problem,
                  const Field *field)
{
    Numbers cells = lines_together(sheet, name);
    if (cells.count > 0 && !numbers_are_equal(&cells, &response->values)) {
        const Numbers right = right_answer(problem, field);
        const size_t as_written = count_right(problem, field, &right, &cells);
        const size_t as_read = count_right(problem, field, &right, &response->values);
        const bool is_misfit = response->kind != RESPONSE_GIVEN || response->extra_cells > 0;
        if (2 * as_written > right.count && as_written + is_misfit > as_read) {
            free(response->values.at);
            *response =
                (Response){numbers_copy(&cells), .second_other = BLANK_CELL, RESPONSE_GIVEN};
        }
        free(right.at);
    }
    free(cells.at);
}

static void keep_the_wrong_other(Response *response, const Numbers *right)
{
    int64_t *other = &response->values.at[response->values.count - 1];
    if (*other == right->at[right->count - 1])
        *other = response->second_other;
}

void shape_settle(Response *response, const Problem *problem, const Answer *right)
{
    Numbers *given = &response->values;
    if (response->kind != RESPONSE_GIVEN)
        return;
    if (response->second_other != BLANK_CELL)
        keep_the_wrong_other(response, &right->values);
    while (right->field->shape == FIELD_IS_ROWS && given->count > right->values.count &&
           given->at[given->count - 1] == BLANK_CELL)
        given->count--;
    if (right->field->accepts != NULL && right->field->accepts(problem, given, &right->values)) {
        free(given->at);
        *given = numbers_copy(&right->values);
    }
}
