#include "homework/grading/credit.h"

#include "base/integers.h"
#include "homework/grading/examine.h"
#include "homework/sheet/number_list.h"

int credit_earned(const Credit *credit)
{
    return POINT - credit->for_misconception - credit->for_convention - credit->for_cells -
           credit->for_basis;
}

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
    /* Another input's table is half right by itself, where most cells follow from a few. */
    if (right->field->meaning == MEANS_OTHER && errors.wrong > FEW_SLIPS)
        marking->soundness = min_int(marking->soundness, 2 * (POINT - credit->for_cells));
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
        Finding finding = examine_field(marking, &literal);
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
        *own = examine_field(marking, &marking->right);
        if (has_departed) {
            finding_free(own);
            *own = examine_field(marking, &marking->own);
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
        *credit = price_finding(marking, &credit->finding, false);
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
    study_free(&marking.study);
    *has_paid_convention = marking.has_paid_convention;
}

void credits_free(Credits *credits)
{
    for (size_t i = 0; i < credits->count; i++)
        finding_free(&credits->at[i].finding);
    credits->count = 0;
}
