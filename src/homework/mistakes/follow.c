/* Finding the slips by which a method comes to a student's cells. method.h has the contract. */
#include "homework/mistakes/rerun.h"
#include "homework/sheet/number_list.h"
#include "trace/roles.h"
#include "trace/tables.h"

/* Enough slips explain any list, and a move far past the longest there is would be a short cut. */
enum { CELLS_FOR_EACH_SLIP = 3, MOST_OVERSHOOT = 2 };

/* A cell is no slip if it follows from the cells before it, or was worked out afresh. A list with a
 * cell left out or put in is not gone on from, as all after that cell would be misplaced. */
static Distance follow_stored(Study *study, Method *method, size_t field, const Numbers *expected,
                              const Numbers *given, Distance plain)
{
    Numbers worked_out = {0};
    while (worked_out.count < given->count)
        ARRAY_PUSH(&worked_out, INT64_MAX);
    method->tables[field] = *given;
    Rerun rerun = {study, method, .worked_out = &worked_out, .watched = field};
    const Numbers followed = rerun_for(&rerun, study->right->at[field].field);
    free(followed.at);
    /* A slip may end a search early. */
    const size_t due = followed.count < expected->count ? followed.count : expected->count;
    Distance slips = {.missing = due > given->count ? due - given->count : 0};
    for (size_t i = 0; i < given->count; i++) {
        slips.missing += given->at[i] == BLANK_CELL;
        slips.wrong += given->at[i] != BLANK_CELL && given->at[i] != worked_out.at[i] &&
                       (i >= expected->count || given->at[i] != expected->at[i]);
    }
    free(worked_out.at);
    if (distance_cells(slips) <= distance_cells(plain))
        return slips;
    method->tables[field] = (Numbers){0};
    return plain;
}

/* One wrong cell that is looking for its slip. */
typedef struct {
    Study *study;
    const Field *field;
    const Numbers *given;
    size_t cell;
    Method before;
    Method best;
    size_t reach;      /* the first cell in which the run with the best leaves the student's */
    Suspects suspects; /* of that cell */
} Search;

static size_t reach_of(const Search *search, Rerun *rerun)
{
    rerun->given = field_is_search_list(search->field) ? search->given : NULL;
    const Numbers outcome = rerun_for(rerun, search->field);
    const size_t reach = first_difference(&outcome, search->given);
    free(outcome.at);
    return reach;
}

static void try_slips(Search *search, const Slip *slips, size_t count)
{
    Method trial = search->before;
    if (search->reach == search->given->count || trial.slip_count + count > MOST_SLIPS)
        return;
    for (size_t i = 0; i < count; i++)
        trial.slips[trial.slip_count++] = slips[i];
    Rerun rerun = {search->study, &trial};
    const size_t reach = reach_of(search, &rerun);
    if (reach > search->reach) {
        search->reach = reach;
        search->best = trial;
        search->suspects = rerun.suspects;
    }
}

/* The cell is the step's outcome, or a shift that follows from it. A misjudged comparison may come
 * with a wrong count in the step after it. */
static void try_step(Search *search, const Step *step)
{
    const Problem *problem = search->study->right->problem;
    const int64_t *cell = &search->given->at[search->cell];
    const Event *event = &step->event;
    int64_t outcome = *cell;
    if (event->type == EVENT_COMPARE) {
        const Slip pair[] = {{NO_TABLE, step->index, !event->holds},
                             {NO_TABLE, step->index + 1, outcome}};
        try_slips(search, pair, 1);
        if (search->field->meaning == MEANS_STATE && !event->holds)
            try_slips(search, pair, 2);
        return;
    }
    if (search->field->source == SOURCE_ALIGNMENTS) {
        const int64_t move = search->cell > 0 ? *cell - cell[-1] : 0;
        outcome = event->type == EVENT_FALLBACK ? event->from - move : move;
    }
    if (outcome != event->value && outcome <= problem->pattern.length + 1 + MOST_OVERSHOOT &&
        outcome_is_safe(problem, event, outcome))
        try_slips(search, &(Slip){NO_TABLE, step->index, outcome}, 1);
}

/* The latest steps are the likeliest. Another book's table may have each entry one place further
 * right, and count from 1. */
static void look_for_slip(Search *search)
{
    if (field_is_search_list(search->field)) {
        const Suspects suspects = search->suspects;
        for (size_t back = 1; back <= suspects.count && back <= LOOK_BACK; back++)
            try_step(search, &suspects.at[(suspects.count - back) % LOOK_BACK]);
        return;
    }
    const int64_t value = search->given->at[search->cell];
    for (size_t left = 0; left <= 1 && left <= search->cell; left++)
        for (int64_t less = 0; less <= 1; less++)
            try_slips(search, &(Slip){search->field->table, search->cell - left, value - less}, 1);
}

/* Returns the slips as a student would count them: getting a cell right again is none. It gives up
 * once they are more than `most`. */
static size_t make_slips(Search *search, const Numbers *expected, size_t most)
{
    const Numbers *given = search->given;
    size_t made = 0;
    Rerun first = {search->study, &search->best};
    search->reach = reach_of(search, &first);
    search->suspects = first.suspects;
    while (made <= most && search->reach < given->count && given->at[search->reach] != BLANK_CELL &&
           study_may_go_on(search->study)) {
        const size_t cell = search->cell = search->reach;
        const bool is_right_again = !field_has_members(search->field) && cell < expected->count &&
                                    given->at[cell] == expected->at[cell];
        search->before = search->best;
        if (is_right_again || made == 0 || made < given->count / CELLS_FOR_EACH_SLIP)
            look_for_slip(search);
        if (search->reach == cell)
            break;
        made += !is_right_again;
    }
    return made;
}

/* Of two forms of one table, the search goes by the first. */
static bool has_table_already(const Study *study, size_t field)
{
    const int table = field_table(study->right->at[field].field);
    for (size_t i = 0; table != NO_TABLE && i < field; i++)
        if (field_table(study->right->at[i].field) == table)
            return true;
    return false;
}

Distance method_follow_within(Study *study, Method *method, size_t field, const Numbers *expected,
                              const Numbers *given, size_t most_slips)
{
    Search search = {study, study->right->at[field].field, given, .best = *method};
    const Distance plain = distance_between(search.field, expected, given);
    if (!field_is_working(search.field) || has_table_already(study, field))
        return plain;
    if (field_is_stored(search.field))
        return follow_stored(study, method, field, expected, given, plain);
    const size_t most = most_slips < plain.wrong ? most_slips : plain.wrong;
    const size_t made = plain.wrong > 0 ? make_slips(&search, expected, most) : 0;
    if (made == 0 || made > most)
        return plain;
    const Numbers outcome = rerun_for(&(Rerun){study, &search.best}, search.field);
    Distance rest = distance_between(search.field, &outcome, given);
    free(outcome.at);
    rest.wrong += made;
    if (rest.wrong > plain.wrong)
        return plain;
    *method = search.best;
    return rest;
}

Distance method_follow(Study *study, Method *method, size_t field, const Numbers *expected,
                       const Numbers *given)
{
    return method_follow_within(study, method, field, expected, given, SIZE_MAX);
}
