#include "homework/grading/credit.h"

#include "base/integers.h"
#include "homework/sheet/number_list.h"

/* Going through one task's fields. */
typedef struct {
    Study study;
    const Response *responses;
    Credits *credits;
    bool is_finished;
    size_t index; /* of the field at hand */
    /* Its length in the longer of the right and the own run. An unfinished answer is a share of
     * that, so it loses nothing at the cell that shows which of them it follows. */
    size_t longest;
    bool has_shown[DIAGNOSIS_COUNT];
    bool has_paid_convention;

    Premise right;
    Premise own;
    Finding own_findings[MOST_FIELDS]; /* `own` borrows their cells */
    Diagnosis legacy;                  /* why the two differ; DIAGNOSIS_NONE while they do not */

    /* In thousandths: the least soundness of the working so far, and the same with cells that are
     * left out counted as wrong. */
    int soundness;
    int completeness;
    bool has_list; /* in that working */
} Marking;

int credit_earned(const Credit *credit)
{
    return POINT - credit->for_misconception - credit->for_convention - credit->for_cells -
           credit->for_basis;
}

static const Answer *right_answer(const Marking *marking)
{
    return &marking->study.right->at[marking->index];
}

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

/* Pricing a finding */

/* What the earlier fields that the flaw gives exactly have lost already. `blames` them on it. */
static int lost_to_flaw(Marking *marking, const Method *method, bool blames)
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

/* A slip that is carried on counts once, but like a table it must leave something to work out. The
 * credit borrows the finding. */
static Credit price(Marking *marking, const Finding *finding, bool is_own)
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
    Credit rival = price(marking, finding, is_own);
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

/* A near count or a right beginning earns what it would if nothing else happened to give it. */
static Finding examine(Marking *marking, const Premise *premise)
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

/* Going through the fields */

static bool is_misconception(Diagnosis diagnosis)
{
    return diagnosis != DIAGNOSIS_NONE && diagnosis != DIAGNOSIS_CARRIED_ERROR &&
           !diagnosis_is_convention(diagnosis);
}

/* Notes what has been charged, and names what is only carried on. */
static void settle(Marking *marking, Credit *credit)
{
    const Finding *finding = &credit->finding;
    const bool is_carried = credit->errors.wrong < finding->reading.distance.wrong ||
                            (credit->inherits && distance_cells(credit->errors) == 0);
    credit->may_stop_short = !marking->is_finished && finding->is_beginning &&
                             is_misconception(credit->diagnosis) &&
                             !marking->has_shown[credit->misconception];
    if ((credit->for_basis > 0 || credit->may_stop_short) && is_misconception(credit->diagnosis))
        credit->diagnosis = DIAGNOSIS_NONE;
    if (finding->flaw != NULL && credit->diagnosis == credit->misconception)
        lost_to_flaw(marking, &finding->intended, true);
    marking->has_shown[credit->misconception] = !credit->leaves_debt;
    marking->has_paid_convention |= credit->for_convention > 0;
    if (credit->errors.missing > 0 || credit_earned(credit) == 0 ||
        credit->misconception != DIAGNOSIS_NONE)
        return;
    if (credit->inherits && is_misconception(marking->legacy))
        credit->diagnosis = marking->legacy;
    else if (credit->diagnosis == DIAGNOSIS_NONE && is_carried)
        credit->diagnosis = DIAGNOSIS_CARRIED_ERROR;
}

/* `own` is NULL if the field is not answered. */
static void go_on_from(Marking *marking, const Finding *own, const Credit *credit)
{
    const Answer *right = right_answer(marking);
    const size_t cells = own != NULL ? own->expected.count : right->values.count;
    const Distance errors = own != NULL ? own->slips : (Distance){.missing = cells};
    const bool is_guess = own != NULL && own->is_idle && errors.wrong > FEW_SLIPS;
    marking->soundness =
        min_int(marking->soundness, is_guess ? 0 : worth_of_working(errors.wrong, cells));
    marking->completeness = min_int(min_int(marking->completeness, marking->soundness),
                                    worth_of_working(distance_cells(errors), cells));
    marking->has_list |= cells > 1;
    if (field_is_stored(right->field))
        marking->right.method.tables[marking->index] = right->values;
    if (own == NULL)
        return;
    marking->own.method = own->followed;
    if (diagnosis_is_convention(own->reading.notation.diagnosis))
        marking->right.convention = marking->own.convention = own->reading.notation.diagnosis;
    if (is_misconception(credit->diagnosis))
        marking->legacy = credit->diagnosis;
    else if (marking->legacy == DIAGNOSIS_NONE && !credit->is_correct)
        marking->legacy = DIAGNOSIS_CARRIED_ERROR;
}

static size_t longest_answer(Marking *marking)
{
    Answers own = method_solve(&marking->study, &marking->own.method);
    const size_t count = own.at[marking->index].values.count;
    answers_free(&own);
    return count > right_answer(marking)->values.count ? count
                                                       : right_answer(marking)->values.count;
}

/* Two slips may happen to give another book's table, and the search then goes by them as written.
 */
static void examine_literally(Marking *marking)
{
    Premise literal = marking->own;
    bool differs = false;
    for (size_t i = 0; i < marking->index; i++) {
        const Numbers *written = &marking->responses[i].values;
        Numbers *table = &literal.method.tables[i];
        Method slipped = literal.method;
        if (table->count == written->count && !numbers_are_equal(table, written) &&
            method_follow(&marking->study, &slipped, i, table, written).wrong <= FEW_SLIPS) {
            *table = *written;
            differs = true;
        }
    }
    if (differs) {
        Finding finding = examine(marking, &literal);
        finding_free(&finding);
    }
}

static void mark_field(Marking *marking)
{
    Credit *credit = &marking->credits->at[marking->index];
    Finding *own = &marking->own_findings[marking->index];
    const bool is_working = field_is_working(right_answer(marking)->field);
    const bool has_departed = marking->legacy != DIAGNOSIS_NONE;
    if (marking->responses[marking->index].kind != RESPONSE_GIVEN) {
        own = NULL;
    } else if (credit->is_correct && is_working) {
        *own = diagnose_field(&marking->study, &marking->own, marking->index,
                              &marking->responses[marking->index]);
    } else if (!credit->is_correct) {
        marking->longest = has_departed ? longest_answer(marking) : 0;
        *own = examine(marking, &marking->right);
        if (has_departed) {
            finding_free(own);
            *own = examine(marking, &marking->own);
            examine_literally(marking);
        }
        settle(marking, credit);
    }
    if (is_working)
        go_on_from(marking, own, credit);
}

/* Gives each field its credit without any further run. Returns whether one is answered wrongly. */
static bool compare_fields(Marking *marking)
{
    bool is_wrong = false;
    for (marking->index = 0; marking->index < marking->credits->count; marking->index++) {
        Credit *credit = &marking->credits->at[marking->index];
        const Response *response = &marking->responses[marking->index];
        *credit = (Credit){.for_cells = POINT};
        if (response->kind != RESPONSE_GIVEN)
            continue;
        const Finding finding = finding_compare(&marking->study, &marking->right, marking->index,
                                                response, &right_answer(marking)->values, false);
        const bool is_correct = distance_cells(finding.reading.distance) == 0 &&
                                finding.reading.notation.diagnosis == DIAGNOSIS_NONE;
        *credit = (Credit){is_correct, finding};
        is_wrong |= !is_correct;
    }
    return is_wrong;
}

/* In a run that is too long to study. */
static void price_comparison(Marking *marking)
{
    Credit *credit = &marking->credits->at[marking->index];
    if (marking->responses[marking->index].kind == RESPONSE_GIVEN && !credit->is_correct) {
        *credit = price(marking, &credit->finding, false);
        settle(marking, credit);
    }
}

void credits_assign(Credits *credits, const Answers *right, const Response *responses,
                    bool is_finished, bool *has_paid_convention)
{
    *credits = (Credits){.count = right->count};
    Marking marking = {{right},
                       responses,
                       credits,
                       is_finished,
                       .has_paid_convention = *has_paid_convention,
                       .soundness = POINT,
                       .completeness = POINT};
    marking.right = (Premise){{right->problem->variant}, .has_shown = marking.has_shown};
    marking.own = marking.right;
    credits->is_studied =
        compare_fields(&marking) &&
        bus_run(right->problem, (Listener){0}, MOST_STUDIED_EVENTS, NULL, &(Error){0});
    for (marking.index = 0; marking.index < right->count; marking.index++)
        (credits->is_studied ? mark_field : price_comparison)(&marking);
    for (size_t i = 0; i < right->count; i++)
        finding_free(&marking.own_findings[i]);
    *has_paid_convention = marking.has_paid_convention;
}

void credits_free(Credits *credits)
{
    for (size_t i = 0; i < credits->count; i++)
        finding_free(&credits->at[i].finding);
    credits->count = 0;
}
