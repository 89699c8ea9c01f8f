#include "homework/grading/examine.h"

#include "base/integers.h"
#include "homework/sheet/number_list.h"

static int worth_of_method(Marking *marking, const Method *method)
{
    if (right_answer(marking)->field->phase != PHASE_SEARCH || !marking->credits->is_studied)
        return POINT;
    return worth_of_search(method_work(&marking->study, method),
                           method_work(&marking->study, &marking->right.method));
}

/* `none` follows from so many mistakes that it shows nothing, unless the working is there. */
static int worth_of_basis(const Marking *marking, const Finding *finding, bool is_own)
{
    if (finding->is_idle)
        return marking->has_list ? marking->completeness : 0;
    return is_own ? marking->soundness : POINT;
}

int lost_to_flaw(Marking *marking, const Method *method, bool blames)
{
    Answers flawed = method_solve(&marking->study, &(Method){method->variant, method->flaw});
    int lost = 0;
    for (size_t i = 0; i < marking->index; i++) {
        Credit *credit = &marking->credits->at[i];
        if (credit->is_correct || marking->responses[i].kind != RESPONSE_GIVEN ||
            (field_is_working(flawed.at[i].field) && credit->misconception == DIAGNOSIS_NONE &&
             !credit->finding.is_beginning) ||
            !numbers_are_equal(&credit->finding.reading.cells, &flawed.at[i].values))
            continue;
        lost += POINT - credit_earned(credit) - credit->for_convention;
        if (blames)
            credit->diagnosis = credit->misconception = flaw_diagnosis(method->flaw);
    }
    answers_free(&flawed);
    return lost;
}

static void charge_causes(Marking *marking, Credit *credit)
{
    const Finding *finding = &credit->finding;
    const Flaw *flaw = finding->flaw;
    const Answer *right = right_answer(marking);
    const Diagnosis of_notation = finding->reading.notation.diagnosis;
    if (diagnosis_is_convention(of_notation))
        credit->convention = of_notation;
    else if (finding->intended.variant != marking->right.method.variant &&
             !numbers_are_equal(&finding->expected, &right->values))
        credit->convention = DIAGNOSIS_OTHER_CONVENTION;
    credit->misconception = flaw != NULL                           ? flaw_diagnosis(flaw)
                            : diagnosis_is_convention(of_notation) ? DIAGNOSIS_NONE
                                                                   : of_notation;
    bool is_borne_out = true;
    if (credit->misconception != DIAGNOSIS_NONE && !marking->has_shown[credit->misconception]) {
        const int lost = flaw != NULL ? lost_to_flaw(marking, &finding->intended, false) : 0;
        const int due = max_int(0, MISCONCEPTION_COST - lost);
        credit->for_misconception = price_of_misconception(finding, right, due);
        credit->leaves_debt = credit->for_misconception < due;
        is_borne_out = right->field->shape != FIELD_IS_NUMBER || flaw == NULL || lost > 0 ||
                       flaw->proof == PROOF_COUNT;
    }
    if (credit->convention != DIAGNOSIS_NONE && !marking->has_paid_convention)
        credit->for_convention = min_int(CONVENTION_COST, credit_earned(credit));
    if (is_borne_out && finding->slips.missing == 0)
        credit->diagnosis = credit->misconception;
    if (credit->diagnosis == DIAGNOSIS_NONE &&
        !(finding->is_beginning && right->field->shape == FIELD_IS_LIST))
        credit->diagnosis = credit->convention;
}

static Credit with_errors(const Marking *marking, Credit credit, Distance errors, int worth)
{
    credit.errors = errors;
    credit.for_cells =
        min_int(credit_earned(&credit),
                price_of_cells(marking->study.right->problem, right_answer(marking)->field,
                               &credit.finding, errors, marking->longest));
    credit.for_basis = credit_earned(&credit) - credit_earned(&credit) * worth / POINT;
    return credit;
}

Credit price_finding(Marking *marking, const Finding *finding, bool is_own)
{
    Credit credit = {.finding = *finding};
    const bool is_departed = !numbers_are_equal(&finding->expected, &right_answer(marking)->values);
    credit.inherits = is_departed && is_own;
    charge_causes(marking, &credit);
    const int worth = worth_of_basis(marking, finding, is_own);
    const int of_search = credit.inherits ? worth_of_method(marking, &finding->intended) : POINT;
    const Credit by_cells =
        with_errors(marking, credit, finding->reading.distance, worth * of_search / POINT);
    if (distance_cells(finding->slips) == distance_cells(finding->reading.distance))
        return by_cells;
    const Credit by_slips =
        with_errors(marking, credit, finding->slips,
                    worth * worth_of_method(marking, &finding->followed) / POINT);
    /* Slips that earn nothing were not "carried on correctly" in any sense that helps. */
    return credit_earned(&by_slips) >= max_int(1, credit_earned(&by_cells)) ? by_slips : by_cells;
}

/* Keeps the better of the credit so far, if there is one, and the finding's. On a draw, own work
 * that is followed exactly tells the student more. */
static void offer(Marking *marking, const Finding *finding, bool is_own, bool is_first)
{
    Credit *best = &marking->credits->at[marking->index];
    Credit rival = price_finding(marking, finding, is_own);
    const bool tells_more = distance_cells(rival.errors) == 0 && distance_cells(best->errors) > 0;
    if (!is_first && credit_earned(&rival) + tells_more <= credit_earned(best))
        return;
    rival.finding.expected = numbers_copy(&finding->expected);
    rival.finding.reading.cells = numbers_copy(&finding->reading.cells);
    finding_free(&best->finding);
    *best = rival;
}

static bool has_member(const Numbers *set, int64_t member)
{
    size_t low = 0;
    for (size_t high = set->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        low = set->at[middle] < member ? middle + 1 : low;
        high = set->at[middle] < member ? high : middle;
    }
    return low < set->count && set->at[low] == member;
}

/* Whoever sees a match that their own run misses, or that one of its matches is none, is right. */
static void admit_truth(Finding *finding, const Answer *right)
{
    const Numbers *given = &finding->reading.cells;
    Numbers expected = {0};
    for (size_t i = 0; i < finding->expected.count; i++)
        if (has_member(&right->values, finding->expected.at[i]) ||
            has_member(given, finding->expected.at[i]))
            ARRAY_PUSH(&expected, finding->expected.at[i]);
    for (size_t i = 0; i < given->count; i++)
        if (has_member(&right->values, given->at[i]))
            ARRAY_PUSH(&expected, given->at[i]);
    numbers_make_set(&expected);
    free(finding->expected.at);
    finding->expected = expected;
    finding->slips = finding->reading.distance = distance_between(right->field, &expected, given);
}

static bool is_beginning_of(const Numbers *part, const Numbers *whole)
{
    return first_difference(part, whole) == part->count;
}

/* A right list that stops short has earned its share already. Own work adds to that only if the
 * list has all of it, and then true cells after its end are no slips. Otherwise the next right cell
 * could be one more slip in the own run, and cost more than it earns. */
static Finding examine_right_beginning(Marking *marking, const Premise *premise)
{
    const Response *response = &marking->responses[marking->index];
    Answers own = method_solve(&marking->study, &premise->method);
    const bool has_all = is_beginning_of(&own.at[marking->index].values, &response->values);
    answers_free(&own);
    if (!has_all)
        return diagnose_field(&marking->study, premise, marking->index, response);
    const Finding finding = finding_compare(&marking->study, premise, marking->index, response,
                                            &response->values, true);
    offer(marking, &finding, true, false);
    return finding;
}

/* A habit may end the student's own search early. True matches after its last are no errors. */
static void examine_shorter_sets(Marking *marking, const Premise *premise)
{
    enum { MOST_TRIED = 8 };
    Response shorter = marking->responses[marking->index];
    for (int tried = 0; tried < MOST_TRIED && shorter.values.count > 1; tried++) {
        shorter.values.count--;
        Finding finding = diagnose_field(&marking->study, premise, marking->index, &shorter);
        if (!finding.is_idle && distance_cells(finding.reading.distance) == 0)
            offer(marking, &finding, true, false);
        finding_free(&finding);
    }
}

Finding examine_field(Marking *marking, const Premise *premise)
{
    const Answer *right = right_answer(marking);
    const Response *response = &marking->responses[marking->index];
    const bool is_own = premise != &marking->right;
    if (is_own && right->field->shape == FIELD_IS_LIST && response->extra_cells == 0 &&
        is_beginning_of(&response->values, &right->values))
        return examine_right_beginning(marking, premise);
    Finding finding = diagnose_field(&marking->study, premise, marking->index, response);
    if (is_own && right->field->shape == FIELD_IS_SET && !finding.is_idle)
        admit_truth(&finding, right);
    offer(marking, &finding, is_own, !is_own);
    if (is_own && right->field->shape == FIELD_IS_SET &&
        is_beginning_of(&response->values, &right->values))
        examine_shorter_sets(marking, premise);
    if (right->field->shape == FIELD_IS_NUMBER ||
        (finding.is_beginning && right->field->shape != FIELD_IS_SET)) {
        Answers plain = method_solve(&marking->study, &premise->method);
        Finding literal = finding_compare(&marking->study, premise, marking->index, response,
                                          &plain.at[marking->index].values, true);
        offer(marking, &literal, is_own, false);
        finding_free(&literal);
        answers_free(&plain);
    }
    return finding;
}
