#include "homework/mistakes/diagnose.h"

#include "homework/sheet/number_list.h"
#include "trace/variants.h"

/* Among dozens of variants and flaws, one comes near any answer. So it has to give most of it. */
enum { CELLS_FOR_EACH_ERROR = 5 };

/* The search for one field's likeliest finding. */
typedef struct {
    Study *study;
    const Premise *premise;
    size_t index;
    const Field *field;
    const Response *response;
    Answers plain; /* by the premise alone */
    Finding best;
    size_t departures; /* of the best */
    bool is_beginning;
} Inquiry;

Finding finding_compare(const Study *study, const Premise *premise, size_t field,
                        const Response *response, const Numbers *expected, bool is_literal)
{
    const Problem *problem = study->right->problem;
    const Answer *right = &study->right->at[field];
    const Numbers *given = &response->values;
    const Distance distance = distance_between(right->field, expected, given);
    Finding finding = {premise->method, numbers_copy(expected), .followed = premise->method};
    finding.reading = is_literal ? (Reading){.cells = numbers_copy(given), distance}
                                 : notation_read(problem, &(Answer){right->field, *expected}, given,
                                                 premise->convention);
    finding.reading.distance.wrong += response->extra_cells;
    finding.slips = finding.reading.distance;
    finding.is_idle = answer_is_idle(problem, right, given, finding.reading.distance.wrong);
    finding.is_beginning = distance.wrong + response->extra_cells == 0 && distance.missing > 0;
    return finding;
}

void finding_free(Finding *finding)
{
    free(finding->expected.at);
    free(finding->reading.cells.at);
    *finding = (Finding){0};
}

static Finding compare_under(const Inquiry *inquiry, const Method *method, const Answers *answers)
{
    Premise premise = *inquiry->premise;
    premise.method = *method;
    return finding_compare(inquiry->study, &premise, inquiry->index, inquiry->response,
                           &answers->at[inquiry->index].values, false);
}

/* Someone who leaves remainders negative goes on from those, not from their rewriting. */
static void follow(const Inquiry *inquiry, Finding *finding, size_t most_slips)
{
    const Diagnosis diagnosis = finding->reading.notation.diagnosis;
    finding->slips = method_follow_within(inquiry->study, &finding->followed, inquiry->index,
                                          &finding->expected, &finding->reading.cells, most_slips);
    finding->slips.wrong += inquiry->response->extra_cells;
    Numbers *table = &finding->followed.tables[inquiry->index];
    if (table->count > 0 && diagnosis != DIAGNOSIS_NONE && !diagnosis_is_convention(diagnosis))
        *table = inquiry->response->values;
}

/* A list may be unfinished under any explanation, so what it lacks speaks against none. */
static size_t errors_of(const Inquiry *inquiry, Distance distance)
{
    return field_is_working(inquiry->field) ? distance.wrong : distance_cells(distance);
}

static size_t departures_of(const Inquiry *inquiry, const Finding *finding)
{
    const Flaw *flaw = finding->flaw;
    const Diagnosis of_notation = finding->reading.notation.diagnosis;
    return errors_of(inquiry, finding->slips) +
           (finding->intended.variant != inquiry->premise->method.variant) +
           (flaw != NULL && !inquiry->premise->has_shown[flaw_diagnosis(flaw)]) +
           (of_notation != DIAGNOSIS_NONE && of_notation != inquiry->premise->convention);
}

static bool starts_alike(const Numbers *a, const Numbers *b)
{
    const size_t common = first_difference(a, b);
    return common == a->count || common == b->count;
}

/* A cause has to show in the first working that it changes, and cannot come in later. */
static bool changes_earlier_working(const Inquiry *inquiry, const Answers *answers)
{
    for (size_t i = 0; i < inquiry->index; i++)
        if (field_is_working(answers->at[i].field) &&
            !starts_alike(&answers->at[i].values, &inquiry->plain.at[i].values))
            return true;
    return false;
}

/* A right beginning is unfinished work. But the matches may be all that a flaw changes, as when
 * Rabin–Karp misses the last, which overlaps: then it has nowhere else to show. */
static bool may_end_early(const Inquiry *inquiry, const Flaw *flaw, const Answers *answers)
{
    bool may = flaw != NULL && flaw->proof != PROOF_TWICE && inquiry->field->shape == FIELD_IS_SET;
    for (size_t i = 0; may && i < answers->count; i++)
        may = i == inquiry->index ||
              numbers_are_equal(&answers->at[i].values, &inquiry->plain.at[i].values);
    return may;
}

/* Some flaws are too easily made by chance to be named where a slip does as well. */
static bool yields_to_slip(const Inquiry *inquiry, const Flaw *flaw)
{
    return flaw != NULL && flaw->proof == PROOF_TWICE && inquiry->field->shape != FIELD_IS_NUMBER;
}

static bool wins(Inquiry *inquiry, const Finding *rival)
{
    const size_t errors = errors_of(inquiry, rival->slips);
    const size_t departures = departures_of(inquiry, rival);
    if (errors * CELLS_FOR_EACH_ERROR > rival->reading.cells.count)
        return false;
    if (departures != inquiry->departures || errors >= errors_of(inquiry, inquiry->best.slips))
        return departures < inquiry->departures;
    if (!yields_to_slip(inquiry, rival->flaw))
        return true;
    if (errors == 0 && inquiry->best.suspected == NULL)
        inquiry->best.suspected = rival->flaw;
    return false;
}

static bool may_enter(const Inquiry *inquiry, const Flaw *flaw, const Answers *answers)
{
    if (numbers_are_equal(&answers->at[inquiry->index].values,
                          &inquiry->plain.at[inquiry->index].values))
        return false;
    if (flaw != NULL && inquiry->premise->has_shown[flaw_diagnosis(flaw)])
        return !inquiry->is_beginning || !field_is_working(inquiry->field);
    return !inquiry->best.is_idle && !changes_earlier_working(inquiry, answers) &&
           (!inquiry->is_beginning || may_end_early(inquiry, flaw, answers));
}

/* `flaw` is NULL, or the method's. Slips are followed only where it comes nearer without them. */
static void enter(Inquiry *inquiry, const Method *method, const Flaw *flaw)
{
    Answers answers = method_solve(inquiry->study, method);
    if (may_enter(inquiry, flaw, &answers)) {
        Finding rival = compare_under(inquiry, method, &answers);
        rival.flaw = flaw;
        rival.is_beginning |= inquiry->is_beginning;
        const bool is_nearer = errors_of(inquiry, rival.reading.distance) <
                               errors_of(inquiry, inquiry->best.reading.distance);
        if (is_nearer) /* with more slips than this it could not win */
            follow(inquiry, &rival, rival.reading.cells.count / CELLS_FOR_EACH_ERROR);
        const bool is_better = is_nearer && wins(inquiry, &rival);
        finding_free(is_better ? &inquiry->best : &rival);
        if (is_better) {
            inquiry->best = rival;
            inquiry->departures = departures_of(inquiry, &rival);
        }
    }
    answers_free(&answers);
}

static bool is_open(const Inquiry *inquiry)
{
    const bool is_exact = errors_of(inquiry, inquiry->best.slips) == 0;
    return inquiry->departures > (is_exact && inquiry->best.flaw == NULL) &&
           study_may_go_on(inquiry->study);
}

/* Some fields exist in one variant only. */
static void enter_variants(Inquiry *inquiry)
{
    const Answers *right = inquiry->study->right;
    Method method = inquiry->premise->method;
    unsigned open = variant_options_telling(right->problem->algorithm);
    for (size_t i = 0; i < right->count; i++)
        open &= ~right->at[i].field->only_with;
    const Problem problem = problem_in_variant(right->problem, method.variant);
    const Variants variants = variants_list(&problem, open);
    for (size_t i = 1; i < variants.count && is_open(inquiry); i++) {
        method.variant = variants.at[i];
        enter(inquiry, &method, NULL);
    }
}

static void enter_flaws(Inquiry *inquiry)
{
    Method method = inquiry->best.intended;
    const Problem problem = problem_in_variant(inquiry->study->right->problem, method.variant);
    for (size_t i = 0, count = flaw_count(); i < count && is_open(inquiry); i++) {
        method.flaw = flaw_at(i);
        if ((inquiry->field->phase == PHASE_SEARCH || method.flaw->phases != IN_SEARCH) &&
            flaw_fits(method.flaw, &problem) && flaw_has_occasion(method.flaw, &problem))
            enter(inquiry, &method, method.flaw);
    }
}

/* A notation that cannot be turned back stands for the right answer. */
static void recognise_notation(const Inquiry *inquiry, Finding *finding)
{
    const Answers *right = inquiry->study->right;
    if (distance_cells(finding->reading.distance) == 0 ||
        !numbers_are_equal(&finding->expected, &right->at[inquiry->index].values))
        return;
    const Notation notation =
        notation_recognise(right->problem, &right->at[inquiry->index], &inquiry->response->values);
    if (notation.diagnosis == DIAGNOSIS_NONE ||
        (finding->is_idle && diagnosis_is_convention(notation.diagnosis)))
        return;
    free(finding->reading.cells.at);
    finding->reading = (Reading){notation, numbers_copy(&finding->expected)};
}

Finding diagnose_field(Study *study, const Premise *premise, size_t field, const Response *response)
{
    Inquiry inquiry = {study,    premise,
                       field,    study->right->at[field].field,
                       response, method_solve(study, &premise->method)};
    inquiry.best = compare_under(&inquiry, &premise->method, &inquiry.plain);
    inquiry.is_beginning = inquiry.best.is_beginning;
    if (!inquiry.is_beginning)
        recognise_notation(&inquiry, &inquiry.best);
    follow(&inquiry, &inquiry.best, SIZE_MAX);
    inquiry.departures = departures_of(&inquiry, &inquiry.best);
    enter_variants(&inquiry);
    if (premise->method.flaw == NULL)
        enter_flaws(&inquiry);
    answers_free(&inquiry.plain);
    /* The search goes by the table as it is written, whatever flaw made it. */
    if (inquiry.field->phase == PHASE_PREPROCESS && field_is_stored(inquiry.field))
        inquiry.best.followed.flaw = premise->method.flaw;
    return inquiry.best;
}
