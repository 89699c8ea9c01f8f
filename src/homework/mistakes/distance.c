#include "homework/mistakes/distance.h"

#include "homework/sheet/number_list.h"

enum { FEW_CELLS = 4 };

typedef enum { FILLING_WORKED, FILLING_EMPTY, FILLING_CONSTANT, FILLING_COUNTED } Filling;

bool field_has_members(const Field *field)
{
    return field->shape == FIELD_IS_SET || field->meaning == MEANS_SHIFT;
}

/* A stranger in the place of an absent member is one wrong cell. */
static Distance distance_of_members(const Numbers *expected, const Numbers *given)
{
    size_t common = 0;
    size_t blanks = 0;
    size_t next = 0;
    for (size_t i = 0; i < given->count; i++) {
        while (next < expected->count && expected->at[next] < given->at[i])
            next++;
        const bool is_common = next < expected->count && expected->at[next] == given->at[i];
        next += is_common;
        common += is_common;
        blanks += given->at[i] == BLANK_CELL;
    }
    const size_t written = given->count - blanks;
    const size_t passed_over = next - common;
    const size_t wrong = written - common > passed_over ? written - common : passed_over;
    const size_t absent = expected->count - common;
    return (Distance){wrong, absent > wrong ? absent - wrong : 0};
}

static bool differ(int64_t a, int64_t b)
{
    return a != b && a != BLANK_CELL && b != BLANK_CELL;
}

/* A stretch that the shorter list lacks in its middle is so many wrong cells, if that is fewer than
 * all after it being out of place. Else it stops short. */
static Distance distance_of_lists(const Numbers *shorter, const Numbers *longer)
{
    const size_t gap = longer->count - shorter->count;
    size_t count = 0;
    for (size_t i = 0; i < shorter->count; i++)
        count += differ(shorter->at[i], longer->at[i]);
    Distance best = {count, gap};
    for (size_t cut = shorter->count; gap > 0 && cut-- > 0;) {
        count += differ(shorter->at[cut], longer->at[cut + gap]);
        count -= differ(shorter->at[cut], longer->at[cut]);
        best = count + gap <= best.wrong ? (Distance){count + gap} : best;
    }
    return best;
}

Distance distance_between(const Field *field, const Numbers *expected, const Numbers *given)
{
    if (field_has_members(field))
        return distance_of_members(expected, given);
    Distance distance = given->count <= expected->count
                            ? distance_of_lists(given, expected)
                            : (Distance){distance_cells(distance_of_lists(expected, given))};
    for (size_t i = 0; i < given->count; i++)
        distance.missing += given->at[i] == BLANK_CELL;
    return distance;
}

static Filling filling_of(const Problem *problem, const Field *field, const Numbers *cells)
{
    size_t written = 0;
    bool is_constant = true;
    bool counts_up = true;
    size_t latest = 0;
    for (size_t i = 0; i < cells->count; i++) {
        if (cells->at[i] == BLANK_CELL)
            continue;
        is_constant = is_constant && (written == 0 || cells->at[i] == cells->at[latest]);
        counts_up = counts_up &&
                    (written == 0 || cells->at[i] - cells->at[latest] == (int64_t)(i - latest));
        latest = i;
        written++;
    }
    if (written == 0)
        return FILLING_EMPTY;
    const Index window = field->meaning == MEANS_OTHER ? 1 : problem->pattern.length;
    if (field->shape == FIELD_IS_SET)
        return counts_up && (Index)written > problem->text.length - window ? FILLING_COUNTED
                                                                           : FILLING_WORKED;
    if (is_constant)
        return FILLING_CONSTANT;
    return counts_up && field->shape == FIELD_IS_LIST ? FILLING_COUNTED : FILLING_WORKED;
}

bool answer_is_idle(const Problem *problem, const Answer *right, const Numbers *given, size_t wrong)
{
    const Filling filling = filling_of(problem, right->field, given);
    /* The beginning of a right list may count up. So may a few rows, or they may be one row. */
    const bool is_few = right->field->meaning == MEANS_OTHER && right->values.count <= FEW_CELLS &&
                        given->count > 1;
    if (right->field->shape == FIELD_IS_LIST &&
        ((is_few && wrong <= (filling == FILLING_COUNTED)) ||
         (filling == FILLING_COUNTED && first_difference(given, &right->values) == given->count)))
        return false;
    return filling != FILLING_WORKED &&
           filling != filling_of(problem, right->field, &right->values);
}
