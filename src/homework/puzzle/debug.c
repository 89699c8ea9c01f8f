#include "homework/puzzle/debug.h"

#include "homework/sheet/number_list.h"

/* With fewer, a guess would pay too well, so one is added that is never the answer. */
enum { FEWEST_SUSPECTS = 3 };

static bool is_suspect(const Suspects *suspects, Diagnosis diagnosis)
{
    for (size_t i = 0; i < suspects->count; i++)
        if (suspects->at[i] == diagnosis)
            return true;
    return false;
}

static void suspect(Suspects *suspects, Diagnosis diagnosis)
{
    if (!is_suspect(suspects, diagnosis))
        suspects->at[suspects->count++] = diagnosis;
}

Suspects debug_suspects(const Problem *problem)
{
    Suspects suspects = {0};
    for (size_t i = 0; i < flaw_count(); i++)
        if (flaw_fits(flaw_at(i), problem))
            suspect(&suspects, flaw_diagnosis(flaw_at(i)));
    if (suspects.count < FEWEST_SUSPECTS)
        suspect(&suspects, DIAGNOSIS_ONE_BASED);
    return suspects;
}

/* The index of the first clause that the answers do not bear out, or their number. */
static size_t first_unmet(const Puzzle *puzzle, const Answers *answers)
{
    for (size_t i = 0; i < puzzle->clauses.count; i++) {
        Collation both = clause_collate(&puzzle->clauses.at[i], answers);
        collation_free(&both);
        if (both.differences > 0)
            return i;
    }
    return puzzle->clauses.count;
}

static void find_culprits(Bug *bug, const Puzzle *puzzle, const FieldList *fields)
{
    for (size_t i = 0; i < flaw_count(); i++) {
        Answers flawed;
        const bool gives_it = flaw_solve(&flawed, flaw_at(i), bug->right.problem, fields) &&
                              first_unmet(puzzle, &flawed) == puzzle->clauses.count;
        if (gives_it && bug->culprits.count == 0)
            bug->flawed = flawed;
        else
            answers_free(&flawed);
        if (gives_it)
            suspect(&bug->culprits, flaw_diagnosis(flaw_at(i)));
    }
}

bool bug_find(Bug *bug, const Puzzle *puzzle, const Problem *problem, Error *error)
{
    *bug = (Bug){puzzle};
    const FieldList fields = puzzle_fields(puzzle);
    if (!bus_run(problem, (Listener){0}, MOST_STUDIED_EVENTS, NULL, error) ||
        !answers_solve(&bug->right, problem, &fields, error))
        return false;
    const size_t first = first_unmet(puzzle, &bug->right);
    if (first == puzzle->clauses.count)
        return fail(error, "puzzle.shown_is_right", NULL);
    bug->clause = &puzzle->clauses.at[first];
    bug->collation = clause_collate(bug->clause, &bug->right);
    find_culprits(bug, puzzle, &fields);
    return (bug->culprits.count > 0 && bug->collation.has_line) ||
           fail(error, "puzzle.no_culprit", NULL);
}

void bug_free(Bug *bug)
{
    collation_free(&bug->collation);
    answers_free(&bug->right);
    answers_free(&bug->flawed);
}

void bug_add_answer(Buffer *out, const Bug *bug, size_t index)
{
    const Field *field = bug->clause->field;
    const size_t cell = bug->collation.first_difference;
    if (index == DEBUG_MISTAKE) {
        buffer_add(out, diagnosis_name(bug->culprits.at[0]));
    } else if (index == DEBUG_VALUE) {
        collation_add_cells(out, &bug->collation, cell, cell < bug->collation.actual.count);
    } else {
        buffer_add(out, bug->clause->heading);
        buffer_add(out, field_has_lines(field) && field->shape != FIELD_IS_BY_SYMBOL ? " " : "");
        if (field->shape != FIELD_IS_BY_SYMBOL)
            buffer_add_number(out, (int64_t)cell + field->first_index);
    }
}

/* The other flaws mix the habits of two mistakes, or are one of these made in a table alone. */
static bool is_one_mistake(const Flaw *flaw)
{
    return flaw->edition > 0 || flaw->meddle != NULL;
}

/* A number has no cells, and an answer with several right forms no first wrong one. */
static bool can_be_shown(const Field *field)
{
    return field->shape != FIELD_IS_NUMBER && field->accepts == NULL;
}

/* The making of one puzzle. */
typedef struct {
    Puzzle *puzzle;
    const FieldList *fields;
    Answers right;
    bool takes_any_cell;
    Random *random;
} Staging;

/* A table's edge is filled in without a look at the input, so all would have the same answers. */
static bool is_on_the_edge(const Bug *bug)
{
    return bug->clause->field->shape == FIELD_IS_ROWS &&
           (bug->clause == bug->puzzle->clauses.at || bug->collation.first_difference == 0);
}

static bool show_flaw(const Staging *staging, const Flaw *flaw)
{
    Puzzle *puzzle = staging->puzzle;
    const FieldList *fields = staging->fields;
    const Answers *right = &staging->right;
    Answers flawed;
    const bool runs = flaw_solve(&flawed, flaw, right->problem, fields);
    for (size_t i = 0; runs && i < fields->count && puzzle->clauses.count == 0; i++)
        if (can_be_shown(fields->at[i]) &&
            !numbers_are_equal(&right->at[i].values, &flawed.at[i].values))
            puzzle_state(puzzle, right->problem, &flawed.at[i]);
    answers_free(&flawed);
    if (puzzle->clauses.count == 0 || puzzle->clauses.count > MOST_CLAUSES)
        return false;
    Bug bug;
    const bool is_telling = bug_find(&bug, puzzle, right->problem, &(Error){0}) &&
                            bug.culprits.count == 1 &&
                            (staging->takes_any_cell || !is_on_the_edge(&bug));
    bug_free(&bug);
    return is_telling;
}

static bool show_mistake(const Staging *staging, Diagnosis mistake)
{
    ARRAY(const Flaw *) flaws = {0};
    for (size_t i = 0; i < flaw_count(); i++)
        if (is_one_mistake(flaw_at(i)) && flaw_fits(flaw_at(i), staging->right.problem) &&
            flaw_diagnosis(flaw_at(i)) == mistake)
            ARRAY_PUSH(&flaws, flaw_at(i));
    bool is_shown = false;
    while (!is_shown && flaws.count > 0) {
        const size_t choice = (size_t)random_below(staging->random, (int64_t)flaws.count);
        puzzle_free(staging->puzzle);
        staging->puzzle->kind = KIND_DEBUG;
        is_shown = show_flaw(staging, flaws.at[choice]);
        flaws.at[choice] = flaws.at[--flaws.count];
    }
    free(flaws.at);
    return is_shown;
}

bool debug_pose(Puzzle *puzzle, const Problem *problem, const FieldList *fields, Diagnosis wanted,
                bool takes_any_cell, Random *random)
{
    Suspects left = wanted != DIAGNOSIS_NONE ? (Suspects){{wanted}, 1} : debug_suspects(problem);
    Staging staging = {puzzle, fields, .takes_any_cell = takes_any_cell, .random = random};
    const bool ok = answers_solve(&staging.right, problem, fields, &(Error){0});
    bool is_shown = false;
    while (ok && !is_shown && left.count > 0) {
        const size_t choice = (size_t)random_below(random, (int64_t)left.count);
        is_shown = show_mistake(&staging, left.at[choice]);
        left.at[choice] = left.at[--left.count];
    }
    answers_free(&staging.right);
    return is_shown;
}
