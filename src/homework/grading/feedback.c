#include "homework/grading/feedback.h"

#include "base/template.h"
#include "homework/grading/fault.h"
#include "homework/sheet/field_words.h"
#include "trace/variants.h"

#include <stdio.h>
#include <string.h>

static void add_diagnosis(Buffer *out, const Voice *voice, Diagnosis diagnosis)
{
    buffer_separate(out, " ");
    diagnosis_add_message(out, voice, diagnosis);
}

void feedback_add_notation(Buffer *out, const Voice *voice, const Notation *notation)
{
    if (notation->name == NULL) {
        add_diagnosis(out, voice, notation->diagnosis);
        return;
    }
    buffer_separate(out, " ");
    template_expand(out, voice, catalog_findf(voice->language, "notation.%s", notation->name),
                    scope_of_args(ARGS(STR("table", notation->table))));
}

static void add_variant(Buffer *out, const Voice *voice, const WrongAnswer *answer)
{
    Buffer words = {0};
    Buffer flags = {0};
    variant_add_difference(&words, voice, answer->problem->algorithm,
                           answer->credit->finding.intended.variant, answer->problem->variant);
    variant_add_flags(&flags, answer->problem->algorithm, answer->credit->finding.intended.variant,
                      answer->problem->variant);
    say_next(out, voice, "feedback.variant",
             ARGS(STR("words", buffer_text(&words)), STR("flags", buffer_text(&flags))));
    buffer_free(&words);
    buffer_free(&flags);
}

static void add_convention(Buffer *out, const Voice *voice, const WrongAnswer *answer)
{
    const Finding *finding = &answer->credit->finding;
    if (answer->credit->convention == DIAGNOSIS_NONE)
        return;
    if (finding->intended.variant != answer->problem->variant)
        add_variant(out, voice, answer);
    if (diagnosis_is_convention(finding->reading.notation.diagnosis))
        feedback_add_notation(out, voice, &finding->reading.notation);
}

/* A part of a point as the language writes it, such as 0.25. */
static void add_amount(Buffer *out, const Voice *voice, int thousandths)
{
    buffer_add_number(out, thousandths / POINT);
    if (thousandths % POINT != 0)
        buffer_add(out, catalog_text(voice->language, "charge.decimal_mark"));
    for (int rest = thousandths % POINT; rest != 0; rest = rest * 10 % POINT)
        buffer_add_number(out, rest * 10 / POINT);
}

static void add_charge(Buffer *out, const Voice *voice, const char *key, int thousandths,
                       const WrongAnswer *answer)
{
    const Credit *credit = answer->credit;
    Buffer amount = {0};
    /* Upwards, as the score is rounded down. */
    add_amount(&amount, voice, (int)(thousandths * answer->points + 1 - 1e-6));
    if (thousandths > 0)
        say_next(out, voice, key,
                 ARGS(STR("amount", buffer_text(&amount)),
                      NUM("slips", distance_cells(credit->errors)),
                      NUM("carried", credit->errors.wrong < credit->finding.reading.distance.wrong),
                      NUM("wrong", credit->errors.wrong), NUM("missing", credit->errors.missing)));
    buffer_free(&amount);
}

static const char *reason_for_cells(const WrongAnswer *answer)
{
    const Credit *credit = answer->credit;
    const Finding *finding = &credit->finding;
    if (finding->is_idle)
        return finding->is_beginning && finding->reading.cells.count > 0 ? "charge.barely_begun"
                                                                         : "charge.idle";
    if (answer->right->field->shape == FIELD_IS_NUMBER)
        return credit_earned(credit) > 0 ? "charge.near_count" : "charge.number";
    const bool are_slips = credit->errors.wrong < finding->reading.distance.wrong ||
                           (credit->errors.wrong <= FEW_SLIPS && credit_earned(credit) > 0);
    return are_slips && credit->errors.missing == 0 ? "charge.slips" : "charge.cells";
}

static void add_charges(Buffer *out, const Voice *voice, const WrongAnswer *answer)
{
    const Credit *credit = answer->credit;
    add_charge(out, voice, credit->may_stop_short ? "charge.hard_part" : "charge.misconception",
               credit->for_misconception, answer);
    add_charge(out, voice, "charge.convention", credit->for_convention, answer);
    add_charge(out, voice, reason_for_cells(answer), credit->for_cells, answer);
    add_charge(out, voice, "charge.basis", credit->for_basis, answer);
    if (credit->convention != DIAGNOSIS_NONE && credit->for_convention == 0 &&
        credit_earned(credit) > 0)
        say_next(out, voice, "charge.convention_again", NULL);
}

static bool is_follow_through(const Credit *credit)
{
    return distance_cells(credit->errors) == 0 && credit->for_misconception == 0 &&
           credit_earned(credit) > 0 &&
           (credit->misconception != DIAGNOSIS_NONE ||
            (credit->inherits && credit->diagnosis != credit->convention));
}

static bool has_first_match_only(const WrongAnswer *answer)
{
    const Finding *finding = &answer->credit->finding;
    return answer->right->field->shape == FIELD_IS_SET &&
           answer->right->field->wanted == EVENT_BIT(EVENT_MATCH) && finding->is_beginning &&
           finding->reading.cells.count == 1;
}

/* A slip in a field that also inherits a mistake is not where the field first goes wrong. */
static void add_own_slip(Buffer *out, const Fault *first, const Finding *finding)
{
    const Answer expected = {first->field, finding->expected};
    const Fault own = fault_find(first->voice, first->problem, &expected, &finding->reading.cells);
    if (own.cell < own.end && !numbers_are_equal(&finding->expected, first->right)) {
        say_next(out, first->voice, "feedback.going_by", NULL);
        fault_add_description(out, &own);
    }
}

static void add_causes(Buffer *out, const Marker *marker, const WrongAnswer *answer,
                       const Fault *fault)
{
    const Voice *voice = &marker->voice;
    const Credit *credit = answer->credit;
    const Flaw *flaw = credit->finding.suspected;
    const Diagnosis suspected = credit->misconception != DIAGNOSIS_NONE ? credit->misconception
                                : flaw != NULL                          ? flaw_diagnosis(flaw)
                                                                        : DIAGNOSIS_NONE;
    if (is_follow_through(credit))
        say_next(out, voice, "feedback.follow_through",
                 ARGS(NUM("in_full", credit->for_basis == 0 || marker->gives_hints)));
    else if (suspected != DIAGNOSIS_NONE && suspected == credit->diagnosis)
        add_diagnosis(out, voice, suspected);
    else if (suspected != DIAGNOSIS_NONE && !marker->omits_charges)
        say_next(out, voice, "feedback.suspected",
                 ARGS(STR("title", diagnosis_title(suspected, voice->language)),
                      NUM("stops_short", credit->may_stop_short)));
    else if (has_first_match_only(answer) && !marker->gives_hints)
        say_next(out, voice, "feedback.first_only", NULL);
    if (distance_cells(credit->errors) > 0 && !marker->gives_hints)
        add_own_slip(out, fault, &credit->finding);
}

/* A convention that is all that is wrong needs no place. With more, the place is that of the answer
 * as it would be in ours. */
void feedback_give(FieldMark *mark, const Marker *marker, const WrongAnswer *answer,
                   const Timeline *timeline)
{
    const Voice *voice = &marker->voice;
    const Reading *reading = &answer->credit->finding.reading;
    const Response *response = answer->response;
    const bool is_rewritten = reading->notation.diagnosis == DIAGNOSIS_NONE ||
                              (diagnosis_is_convention(reading->notation.diagnosis) &&
                               !numbers_are_equal(&reading->cells, &answer->right->values) &&
                               !numbers_are_equal(&reading->cells, &response->values));
    const bool is_only_convention =
        !is_rewritten && diagnosis_is_convention(reading->notation.diagnosis);
    const Fault fault = fault_find(voice, answer->problem, answer->right,
                                   is_rewritten ? &reading->cells : &response->values);
    Buffer *message = &mark->message;
    add_convention(message, voice, answer);
    if (is_rewritten && reading->notation.diagnosis != DIAGNOSIS_NONE)
        say_next(message, voice, "feedback.rewritten", NULL);
    if (fault.cell < fault.end && !is_only_convention &&
        !(marker->gives_hints && is_follow_through(answer->credit)))
        (marker->gives_hints ? fault_add_hint : fault_add_description)(message, &fault);
    if (response->extra_cells > 0)
        say_next(message, voice, "feedback.extra_cells", ARGS(NUM("count", response->extra_cells)));
    add_causes(message, marker, answer, &fault);
    if (marker->gives_hints)
        return;
    if (!marker->omits_charges)
        add_charges(message, voice, answer);
    if (fault.cell == fault.end)
        return;
    fault_add_comparison(&mark->comparison, &fault);
    mark->cell = fault.cell + 1;
    mark->step = fault_add_explanation(&mark->explanation, &fault, timeline);
    if (is_only_convention) {
        buffer_truncate(&mark->explanation, 0);
        field_add_words(&mark->explanation, voice, fault.problem, fault.field, WORDING_CONVENTION);
    }
}
