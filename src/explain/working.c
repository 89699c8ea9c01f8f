#include "explain/working.h"

#include "trace/tables.h"
#include "trace/variants.h"

#include <string.h>

static Formula *formula_in(const Voice *voice, const Procedure *procedure, int line, EventType type)
{
    const char *entry =
        procedure_entry(procedure, LANGUAGE_EN, "%d.%s.formula", line, EVENT_TYPE_NAMES[type]);
    if (entry == NULL)
        return NULL;
    Buffer text = {0};
    procedure_add_code(&text, voice, procedure, entry);
    return formula_parse_owned(buffer_take(&text));
}

Formula *working_formula(const Procedure *procedure, int line, EventType type)
{
    return formula_in(&(Voice){0}, procedure, line, type);
}

static Formula *formula_at(const Moment *moment)
{
    return formula_in(&(Voice){.from_zero = moment->origin == 0}, moment->procedure,
                      moment->event->line, moment->event->type);
}

bool working_is_cut_short(const Formula *formula, const Moment *moment)
{
    const Value guard =
        formula_value(formula_left(formula, SENSE_AND), moment_scope_before(moment));
    return guard.kind != VALUE_UNKNOWN && !value_holds(guard);
}

/* What is worked out: the guard that is false, an assignment's value, or else the whole. */
static const Formula *subject_of(const Formula *formula, bool is_cut_short)
{
    const Formula *part =
        is_cut_short ? formula_left(formula, SENSE_AND) : formula_right(formula, SENSE_SETS);
    return part != NULL ? part : formula;
}

static const Formula *subject_at(const Formula *formula, const Moment *moment)
{
    return subject_of(formula, working_is_cut_short(formula, moment));
}

static bool are_equal(const Buffer *a, const Buffer *b)
{
    return strcmp(buffer_text(a), buffer_text(b)) == 0;
}

static void line_free(WorkingLine *line)
{
    buffer_free(&line->lead);
    buffer_free(&line->text);
}

/* Adds the line of that unfolding, unless it would say nothing new. */
static bool add_stage(Working *working, const Voice *voice, const Formula *target,
                      const Formula *subject, Scope scope, Unfolding unfolding)
{
    WorkingLine line = {0};
    const char *conjunction = catalog_text(voice->language, "working.and");
    formula_unfold(&line.text, voice, subject, scope, unfolding, conjunction);
    const bool names_target = target != NULL && unfolding <= UNFOLD_INDICES;
    if (names_target)
        formula_unfold(&line.lead, voice, target, scope, unfolding, conjunction);
    if (target != NULL)
        buffer_add(&line.lead, names_target ? " ←" : "=");
    const WorkingLine *last = working->count > 0 ? &working->lines[working->count - 1] : NULL;
    const bool is_new = last == NULL || !are_equal(&line.text, &last->text) ||
                        (names_target && !are_equal(&line.lead, &last->lead));
    if (is_new)
        working->lines[working->count++] = line;
    else
        line_free(&line);
    return is_new;
}

void working_free(Working *working)
{
    for (int i = 0; i < working->count; i++)
        line_free(&working->lines[i]);
    buffer_free(&working->outcome);
}

static Value look_up_anything(const void *context, const Reference *reference)
{
    (void)context;
    (void)reference;
    return value_number(2);
}

static const char *own_line(const Procedure *procedure, Language language, int line, EventType type)
{
    return procedure_entry(procedure, language, "%d.%s.now", line, EVENT_TYPE_NAMES[type]);
}

/* A test without a formula can still be put as a question before it is answered. */
static bool is_posed(const Procedure *procedure, int line, EventType type)
{
    return type == EVENT_TEST && own_line(procedure, LANGUAGE_EN, line, type) != NULL;
}

unsigned working_stages(const Procedure *procedure, int line, EventType type, bool is_cut_short)
{
    Formula *formula = working_formula(procedure, line, type);
    if (formula == NULL)
        return is_posed(procedure, line, type) ? 1U << UNFOLD_VALUES : 0;
    const Formula *subject = subject_of(formula, is_cut_short);
    Working working = {0};
    unsigned stages = 0;
    unsigned last = 0;
    for (Unfolding unfolding = UNFOLD_NAMES; unfolding < UNFOLD_COUNT; unfolding++)
        if (add_stage(&working, &(Voice){0}, formula_left(formula, SENSE_SETS), subject,
                      (Scope){look_up_anything, NULL}, unfolding)) {
            last = 1U << unfolding;
            stages |= last;
        }

    /* The last line comes with the outcome, but a remainder is worth a pause. */
    if (formula_left(subject, SENSE_MOD) == NULL)
        stages &= ~last;
    working_free(&working);
    formula_free(formula);
    return stages;
}

/* A comparison reports whether the symbols are equal, even where the listing asks the opposite. */
static Value outcome_of(const Moment *moment, const Formula *subject)
{
    const Event *event = moment->event;
    if (event->type == EVENT_COMPARE && formula_left(subject, SENSE_UNEQUAL) != NULL)
        return value_number(!event->holds);
    if (event->type == EVENT_WRITE)
        return table_cell_value(moment->problem, event->table, event->value);
    return value_number(event->type == EVENT_ALIGN ? event->shift : event->value);
}

static bool disagrees(const Formula *subject, const Moment *moment)
{
    const Value value = formula_value(subject, moment_scope_before(moment));
    return value.kind != VALUE_UNKNOWN && value.number != outcome_of(moment, subject).number;
}

bool working_disagrees(const Moment *moment)
{
    Formula *formula = formula_at(moment);
    const bool result = moment->is_revealed && disagrees(subject_at(formula, moment), moment);
    formula_free(formula);
    return result;
}

static Value dividend_of(const Formula *subject, const Moment *moment)
{
    return formula_value(formula_left(subject, SENSE_MOD), moment_scope_before(moment));
}

Value working_dividend(const Moment *moment)
{
    Formula *formula = formula_at(moment);
    const Value dividend = dividend_of(subject_at(formula, moment), moment);
    formula_free(formula);
    return dividend;
}

static void conclude(Working *working, const Voice *voice, const Moment *moment,
                     const Formula *subject)
{
    Buffer *out = &working->outcome;
    const Value outcome = outcome_of(moment, subject);
    if (!moment->is_revealed) {
        working->verdict = VERDICT_OPEN;
        buffer_add(out, event_is_question(moment->event) ? " ?" : "");
    } else if (event_is_question(moment->event)) {
        working->verdict = value_holds(outcome) ? VERDICT_TRUE : VERDICT_FALSE;
        buffer_add(out, "   ");
        say(out, voice, value_holds(outcome) ? "working.true" : "working.false", NULL);
    } else {
        working->verdict = VERDICT_VALUE;
        const Value sum = dividend_of(subject, moment);
        if (sum.kind == VALUE_NUMBER && sum.number < 0) { /* −331 mod 13 = −331 + 26·13 */
            buffer_add(out, " = ");
            SAY(out, voice, "working.lift", VAL("sum", sum), NUM("q", moment->problem->modulus));
        }
        buffer_add(out, " = ");
        value_add(out, voice, outcome);
    }
}

static Working work_out(const Formula *formula, const Moment *moment, const Voice *voice)
{
    const Formula *subject = subject_at(formula, moment);
    Working working = {0};
    for (Unfolding unfolding = UNFOLD_NAMES; unfolding <= moment->unfolding; unfolding++) {
        /* With the outcome there, the terms would crowd out the values that it came from. */
        const bool is_term = unfolding > UNFOLD_VALUES && unfolding < UNFOLD_SUM;
        if (!is_term || !moment->is_revealed)
            add_stage(&working, voice, formula_left(formula, SENSE_SETS), subject,
                      moment_scope_before(moment), unfolding);
    }
    conclude(&working, voice, moment, subject);

    /* A line that has come down to a number is the outcome: not to be given away, nor repeated. */
    Buffer *last = &working.lines[working.count - 1].text;
    const bool is_number = strspn(buffer_text(last), "−0123456789") == last->length;
    if (is_number && !moment->is_revealed) {
        buffer_truncate(last, 0);
        buffer_add(last, "?");
    } else if (is_number && !disagrees(subject, moment)) {
        buffer_truncate(&working.outcome, 0);
    }
    return working;
}

/* An event without a formula still says what it sets, or what it tests. */
static Working state_plainly(const Moment *moment, const Voice *voice)
{
    const Event *event = moment->event;
    const bool is_question = is_posed(moment->procedure, event->line, event->type);
    const char *template = own_line(moment->procedure, voice->language, event->line, event->type);
    if (template == NULL)
        template = catalog_findf(voice->language, "event.%s.now", EVENT_TYPE_NAMES[event->type]);
    Working working = {0};
    if (template == NULL || !(moment->is_revealed || is_question))
        return working;
    Buffer text = {0};
    template_expand(&text, voice, template, moment_scope(moment));
    char *rest = NULL;
    for (char *line = strtok_r(text.bytes, "\n", &rest); line && working.count < UNFOLD_COUNT;
         line = strtok_r(NULL, "\n", &rest))
        buffer_add(&working.lines[working.count++].text, line);
    buffer_free(&text);
    if (is_question)
        conclude(&working, voice, moment, NULL);
    return working;
}

Working working_of(const Moment *moment, const Voice *voice)
{
    Formula *formula = formula_at(moment);
    const Working working =
        formula != NULL ? work_out(formula, moment, voice) : state_plainly(moment, voice);
    formula_free(formula);
    return working;
}

/* A scope that notes the last use of one name. */
typedef struct {
    Scope inner;
    const char *name;
    Reference *last;
} Spy;

static Value look_up_and_note(const void *context, const Reference *reference)
{
    const Spy *spy = context;
    if (strcmp(reference->name, spy->name) == 0)
        *spy->last = *reference;
    return spy->inner.look_up(spy->inner.context, reference);
}

static bool find_use(const Moment *moment, const char *name, Reference *use)
{
    Formula *formula = moment->unfolding >= UNFOLD_INDICES ? formula_at(moment) : NULL;
    const Spy spy = {moment_scope_before(moment), name, use};
    *use = (Reference){0};
    formula_value(subject_at(formula, moment), (Scope){look_up_and_note, &spy});
    formula_free(formula);
    return use->subscript_count > 0;
}

Index working_cell_read(const Moment *moment, int table)
{
    Reference use;
    return find_use(moment, moment->problem->algorithm->tables[table].label, &use)
               ? moment_cell_named(moment, table, &use)
               : NOWHERE;
}

Index working_symbol_read(const Moment *moment)
{
    Reference use;
    return find_use(moment, "T", &use) ? use.subscripts[0].number - moment->origin : NOWHERE;
}
