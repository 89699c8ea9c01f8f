#include "homework/grading/price.h"

#include "base/integers.h"
#include "homework/sheet/number_list.h"
#include "trace/answer_layout.h"

enum { MOST_SLIP_COST = POINT / 4, NEAR_COUNT_COST = POINT * 3 / 4 };

/* A smaller count is one out by guessing. */
enum { SMALLEST_NEAR_COUNT = 5 };

static size_t count_of_commonest(const Numbers *cells)
{
    Numbers sorted = numbers_copy(cells);
    numbers_sort(&sorted);
    size_t most = 0;
    for (size_t start = 0, end = 0; start < sorted.count; start = end) {
        while (end < sorted.count && sorted.at[end] == sorted.at[start])
            end++;
        most = end - start > most ? end - start : most;
    }
    free(sorted.at);
    return most;
}

/* Where each row follows from the one above, as distances do, a guess has one value for each. */
static size_t count_given_away(const Problem *problem, const Field *field, const Numbers *cells)
{
    const size_t width = field->shape == FIELD_IS_ROWS && field->meaning == MEANS_OTHER
                             ? answer_layout(problem, field).width
                             : 0;
    if (width == 0)
        return count_of_commonest(cells);
    size_t count = 0;
    for (size_t first = 0; first + width <= cells->count; first += width)
        count += count_of_commonest(&(Numbers){.at = cells->at + first, .count = width});
    return count;
}

/* The cells that a guess would get wrong: the commonest value everywhere, or as many alignments at
 * random places. Counting against these, rather than all, leaves such a guess nothing. */
static size_t cells_that_take_work(const Problem *problem, const Field *field,
                                   const Numbers *expected)
{
    const size_t count = expected->count;
    size_t given_away = 0;
    if (field->source == SOURCE_ALIGNMENTS && count > 0)
        given_away = 1 + (count - 1) * (count - 1) / (size_t)max_int64(1, problem->text.length);
    else if (field->shape != FIELD_IS_SET)
        given_away = count_given_away(problem, field, expected);
    return count > given_away ? count - given_away : count;
}

static size_t count_of_written(const Numbers *cells)
{
    size_t count = 0;
    for (size_t i = 0; i < cells->count; i++)
        count += cells->at[i] != BLANK_CELL;
    return count;
}

/* Rounded up, so that wrong work never gets full marks. */
static int share_of(size_t part, size_t whole)
{
    const int64_t cells = max_int64(1, (int64_t)whole);
    return (int)min_int64(POINT, ((int64_t)part * POINT + cells - 1) / cells);
}

static int cost_of_number(const Field *field, const Finding *finding)
{
    const Numbers *given = &finding->reading.cells;
    const int64_t expected = finding->expected.at[0];
    const bool is_near = field->meaning == MEANS_COUNT && expected >= SMALLEST_NEAR_COUNT &&
                         given->count == 1 &&
                         (given->at[0] == expected - 1 || given->at[0] == expected + 1);
    return is_near ? NEAR_COUNT_COST : POINT;
}

int price_of_cells(const Problem *problem, const Field *field, const Finding *finding,
                   Distance errors, size_t longest)
{
    const size_t all = distance_cells(errors);
    /* One slip may leave no match, or no output link. That is then worth what it follows from. */
    const bool may_follow = field->shape == FIELD_IS_SET || field->meaning == MEANS_OTHER;
    if (finding->is_idle && (all > 0 || !may_follow))
        return POINT;
    if (all > 0 && field->shape == FIELD_IS_NUMBER)
        return cost_of_number(field, finding);
    const size_t count = finding->expected.count;
    const size_t cells =
        count > finding->reading.cells.count ? count : finding->reading.cells.count;
    const size_t work = cells_that_take_work(problem, field, &finding->expected);
    const size_t wrong = field->shape == FIELD_IS_SET ? all : errors.wrong;
    int cost = share_of(wrong, work);
    /* Where many answers are right, most words of that kind are within two slips of one. */
    if (wrong <= FEW_SLIPS && wrong + all <= cells && field->accepts == NULL)
        cost = min_int(cost, (int)wrong * MOST_SLIP_COST);
    /* Enough slips, each carried on, would explain a guess. */
    if (wrong > FEW_SLIPS && errors.wrong < finding->reading.distance.wrong)
        cost = max_int(cost, share_of(FEW_SLIPS, work) +
                                 share_of(wrong - FEW_SLIPS, POINT / MOST_SLIP_COST));
    if (all == wrong)
        return cost;
    const size_t written = count_of_written(&finding->reading.cells);
    return min_int(POINT, cost + (longest > written ? share_of(longest - written, longest)
                                                    : share_of(all - wrong, count)));
}

/* One more error must not pay. So matches earn what they would with one more of them lost, and a
 * table with one wrong cell what it would with two slips, if the flaw is one of the search too.
 * What is spared here is charged in the next field that shows it. */
int price_of_misconception(const Finding *finding, const Answer *right, int due)
{
    const size_t off =
        distance_cells(distance_between(right->field, &right->values, &finding->expected));
    if (right->field->shape == FIELD_IS_SET)
        return min_int(due, share_of(off + 1, right->values.count));
    const bool is_one_cell = right->field->phase == PHASE_PREPROCESS && off == 1 &&
                             finding->flaw != NULL && finding->flaw->phases == IN_BOTH;
    return is_one_cell ? min_int(due, FEW_SLIPS * MOST_SLIP_COST) : due;
}

int worth_of_working(size_t errors, size_t cells)
{
    return errors <= FEW_SLIPS ? POINT : min_int(POINT, 2 * (POINT - share_of(errors, cells)));
}

int worth_of_search(size_t work, size_t right_work)
{
    return right_work > 0 ? clamp_int(4 * share_of(work, right_work) - POINT, 0, POINT) : POINT;
}
