#include "homework/grading/fault.h"

#include "base/integers.h"
#include "base/template.h"
#include "explain/narration.h"
#include "homework/mistakes/distance.h"
#include "homework/sheet/cells.h"
#include "homework/sheet/field_words.h"
#include "homework/sheet/number_list.h"
#include "homework/sheet/writer.h"
#include "trace/roles.h"
#include "trace/tables.h"

#include <string.h>

enum { CELLS_BEFORE = 12, CELLS_AFTER = 6, LABEL_COLUMNS = 8 };

static size_t end_of_line(const Fault *fault, const Numbers *values)
{
    const AnswerLine line = answer_line(&fault->form, values, fault->line);
    return line.first + line.count;
}

/* Of two sets, the smaller member at the first difference decides the line. */
static void find_line(Fault *fault)
{
    const size_t cell = fault->cell;
    const bool is_given_first =
        cell < fault->given->count &&
        (cell >= fault->right->count || fault->given->at[cell] < fault->right->at[cell]);
    fault->line = answer_line_of(&fault->form, is_given_first ? fault->given : fault->right, cell);
    const AnswerLine line = answer_line(&fault->form, fault->right, fault->line);
    const size_t given_end = end_of_line(fault, fault->given);
    fault->start = line.first;
    fault->base = line.base;
    fault->end = line.first + line.count > given_end ? line.first + line.count : given_end;
}

Fault fault_find(const Voice *voice, const Problem *problem, const Answer *right,
                 const Numbers *given)
{
    const size_t count = right->values.count;
    Fault fault = {voice,
                   problem,
                   right->field,
                   &right->values,
                   given,
                   .cell = first_difference(&right->values, given),
                   .end = count > given->count ? count : given->count};
    fault.form = answer_layout(problem, right->field);
    if (field_has_lines(right->field) && fault.cell < fault.end)
        find_line(&fault);
    return fault;
}

static bool has_cell(const Numbers *numbers, size_t cell)
{
    return cell < numbers->count && numbers->at[cell] != BLANK_CELL;
}

/* Whether the cell is there, and on the fault's line. */
static bool shows_cell(const Fault *fault, const Numbers *numbers, size_t cell)
{
    return has_cell(numbers, cell) &&
           (!fault->field->per_pattern || cell < end_of_line(fault, numbers));
}

static void add_cell(Buffer *out, const Fault *fault, const Numbers *numbers, size_t cell)
{
    const Layout *layout = &fault->form.layout;
    if (layout->has_nodes && shows_cell(fault, numbers, cell) && numbers->at[cell] == STRANGE_WORD)
        buffer_add_char(out, '?');
    else if (shows_cell(fault, numbers, cell))
        layout_add_cell(out, layout, numbers->at[cell] - fault->base,
                        layout->cell == CELL_NUMBER ? GLYPHS_ASCII : fault->voice->glyphs);
    else
        buffer_add_char(out, '_');
}

/* The fault's cell for a sentence. It may borrow `spelt`. */
static Value cell_of(const Fault *fault, const Numbers *numbers, Buffer *spelt)
{
    if (!shows_cell(fault, numbers, fault->cell))
        return UNKNOWN_VALUE;
    if (fault->form.layout.cell == CELL_NUMBER)
        return value_number(numbers->at[fault->cell] - fault->base);
    add_cell(spelt, fault, numbers, fault->cell);
    return value_text(buffer_text(spelt));
}

/* The heading of the fault's line as a sheet has it, or the word for any other; else nothing. */
static void add_symbol(Buffer *out, const Fault *fault)
{
    const Axis *headings = &fault->form.headings;
    if (!field_has_lines(fault->field) || (Index)fault->line >= headings->length)
        return;
    if (axis_heading(headings, (Index)fault->line).kind == VALUE_UNKNOWN)
        say(out, fault->voice, "feedback.other", NULL);
    else
        sheet_add_heading(out, &fault->form, fault->line, fault->voice);
}

/* Such as "pi[3]" or "delta a[2]"; without the index, the whole line. A field's name is an English
 * word, so other languages have its title. */
static void add_place(Buffer *out, const Fault *fault, bool with_index)
{
    const Field *field = fault->field;
    Buffer name = {0};
    Buffer symbol = {0};
    if (fault->voice->language == LANGUAGE_EN)
        buffer_add(&name, field->name);
    else
        field_add_words(&name, fault->voice, fault->problem, field, WORDING_TITLE);
    add_symbol(&symbol, fault);
    const bool has_index = field->shape == FIELD_IS_LIST || field->shape == FIELD_IS_ROWS;
    SAY(out, fault->voice, "feedback.place", STR("name", buffer_text(&name)),
        STR("symbol", buffer_text(&symbol)), NUM("has_index", with_index && has_index),
        NUM("index", fault->cell - fault->start + (size_t)field->first_index));
    buffer_free(&name);
    buffer_free(&symbol);
}

static void add_sentence(Buffer *out, const Fault *fault, const char *kind)
{
    Buffer place = {0};
    Buffer given = {0};
    Buffer right = {0};
    add_place(&place, fault, strcmp(kind, "no_line") != 0);
    buffer_separate(out, " ");
    if (fault->field->per_pattern) /* a set's sentences name no place */
        buffer_add_format(out, "%s: ", buffer_text(&place));
    template_expand(out, fault->voice, catalog_findf(fault->voice->language, "fault.%s", kind),
                    scope_of_args(ARGS(STR("place", buffer_text(&place)),
                                       VAL("given", cell_of(fault, fault->given, &given)),
                                       VAL("right", cell_of(fault, fault->right, &right)))));
    buffer_free(&place);
    buffer_free(&given);
    buffer_free(&right);
}

/* In two sorted sets, the first difference is the smaller of the two members there. */
static bool is_surplus(const Fault *fault)
{
    return !has_cell(fault->right, fault->cell) ||
           (fault->field->shape == FIELD_IS_SET && has_cell(fault->given, fault->cell) &&
            fault->given->at[fault->cell] < fault->right->at[fault->cell]);
}

static bool lacks_line(const Fault *fault)
{
    bool lacks = fault->form.width > 0;
    for (size_t cell = fault->start; lacks && cell < fault->end; cell++)
        lacks = !has_cell(fault->given, cell);
    return lacks;
}

/* Whether `longer` is `shorter` with one more cell at that place. */
static bool has_insertion(const Numbers *longer, const Numbers *shorter, size_t cell)
{
    bool has = longer->count == shorter->count + 1;
    for (size_t i = cell; has && i < shorter->count; i++)
        has = shorter->at[i] == longer->at[i + 1];
    return has;
}

static const char *kind_of(const Fault *fault)
{
    if (fault->field->shape == FIELD_IS_SET)
        return is_surplus(fault) ? "stranger" : "absentee";
    if (lacks_line(fault))
        return "no_line";
    if (is_surplus(fault))
        return fault->field->shape == FIELD_IS_NUMBER ? "not_one" : "too_long";
    if (!has_cell(fault->given, fault->cell) ||
        has_insertion(fault->right, fault->given, fault->cell))
        return "missing";
    if (fault->form.layout.has_nodes && fault->given->at[fault->cell] == STRANGE_WORD)
        return "no_node";
    return has_insertion(fault->given, fault->right, fault->cell) ? "inserted" : "wrong";
}

void fault_add_description(Buffer *out, const Fault *fault)
{
    add_sentence(out, fault, kind_of(fault));
}

/* Where a list's length is part of the answer, even a place would tell that it goes on so far. */
void fault_add_hint(Buffer *out, const Fault *fault)
{
    const Field *field = fault->field;
    const bool has_known_length = (field_table(field) != NO_TABLE || field->per_text_symbol) &&
                                  !(field->phase == PHASE_SEARCH && fault->problem->first);
    const bool has_place = has_known_length && fault->given->count == fault->right->count;
    add_sentence(out, fault, lacks_line(fault) ? "no_line" : has_place ? "hint_at" : "hint");
}

static int cell_width(const Fault *fault, const Numbers *numbers, size_t cell)
{
    Buffer spelt = {0};
    add_cell(&spelt, fault, numbers, cell);
    const int width = text_columns(buffer_text(&spelt));
    buffer_free(&spelt);
    return width;
}

/* The cells near the wrong one. Returns the column at which that one ends. */
static int add_row(Buffer *out, const Fault *fault, const char *key, const Numbers *numbers)
{
    const size_t from =
        fault->cell > fault->start + CELLS_BEFORE ? fault->cell - CELLS_BEFORE : fault->start;
    const size_t to =
        fault->cell + CELLS_AFTER < fault->end ? fault->cell + CELLS_AFTER : fault->end;
    const char *label = catalog_text(fault->voice->language, key);
    buffer_add_format(out, "%s%*s", label, LABEL_COLUMNS - text_columns(label), "");
    const size_t start = out->length;
    int wrong_end = 0;
    buffer_add(out, from > fault->start ? " ..." : "");
    for (size_t cell = from; cell < to; cell++) {
        const int width =
            max_int(cell_width(fault, fault->right, cell), cell_width(fault, fault->given, cell));
        for (int column = cell_width(fault, numbers, cell); column <= width; column++)
            buffer_add_char(out, ' ');
        add_cell(out, fault, numbers, cell);
        wrong_end = cell == fault->cell ? LABEL_COLUMNS + text_columns(buffer_text(out) + start)
                                        : wrong_end;
    }
    buffer_add(out, to < fault->end ? " ...\n" : "\n");
    return wrong_end;
}

void fault_add_comparison(Buffer *out, const Fault *fault)
{
    add_row(out, fault, "feedback.right", fault->right);
    const int column = add_row(out, fault, "feedback.yours", fault->given);
    buffer_add_format(out, "%*s\n", column, "^");
}

static Index shift_given(const Fault *fault)
{
    return fault->given->at[fault->cell] - fault->base - (fault->field->meaning == MEANS_POSITION);
}

static void explain_stranger(Buffer *out, const Fault *fault)
{
    const Problem *problem = fault->problem;
    const Symbols pattern =
        fault->field->per_pattern ? problem->patterns.at[fault->line] : problem->pattern;
    const Index m = pattern.length;
    const Index shift = shift_given(fault);
    if (shift < 0 || shift > problem->text.length - m) {
        say(out, fault->voice, "feedback.outside", NULL);
        return;
    }
    const Symbol *window = &problem->text.at[shift];
    SAY(out, fault->voice, "feedback.window", NUM("shift", shift),
        VAL("window", value_word(window, m)), VAL("pattern", value_word(pattern.at, m)),
        NUM("equal", memcmp(window, pattern.at, (size_t)m * sizeof *window) == 0),
        NUM("spurious", fault->field->wanted == EVENT_BIT(EVENT_SPURIOUS)));
}

/* The first event of the search at or past that shift; the last of all if there is none. */
static size_t event_at_shift(const Timeline *timeline, Index shift)
{
    size_t index = 0;
    for (; index + 1 < timeline_length(timeline); index++) {
        const Event *event = timeline_event(timeline, index);
        const Index at = event->type == EVENT_ALIGN        ? event->shift
                         : event->type == EVENT_COMPARE    ? event->i - event->j
                         : event->type == EVENT_TRANSITION ? event->i - event->from
                                                           : INT64_MIN;
        if (event->phase == PHASE_SEARCH && at >= shift)
            break;
    }
    return index;
}

/* Whether the event, which the only field of `answers` has just seen, gives the cell a value. */
static bool settles(const Answers *answers, const Fault *fault, size_t cell, const Event *event)
{
    const Answer *answer = &answers->at[0];
    const Field *field = answer->field;
    const Numbers *values = &answer->values;
    if (field->shape == FIELD_IS_SET &&
        field_table(field) == NO_TABLE) /* members come in any order */
        return values->count > 0 && cell < fault->right->count &&
               values->at[values->count - 1] == fault->right->at[cell];
    if (field_is_variable(field))
        return event->variable == field->variable;
    /* A list that is folded from a table's rows is the last of them. */
    if (field->shape == FIELD_IS_LIST && field->source == SOURCE_FOLD && field->finish == NULL &&
        event->type == EVENT_WRITE && table_rows(answers->problem, event->table) > 1)
        return event->index == (Index)cell &&
               event->row == table_rows(answers->problem, event->table) - 1;
    if (field_table(field) == NO_TABLE)
        return field->shape == FIELD_IS_NUMBER ? answer->values.at[0] > 0
                                               : answer->values.count > cell;
    const TableCell filled = cell_filled_by(answers->problem, event);
    return filled.table == field->table && filled.cell == (Index)cell;
}

/* The event that settles the cell; for a count, the first that it counts. False if there is none.
 * Another textbook's table has each entry of π one place further right. */
static bool find_origin(const Timeline *timeline, const Fault *fault, size_t *origin)
{
    const Field *field = fault->field;
    const size_t cell = fault->cell - (field->is_convention && fault->cell > 0 &&
                                       field_lists_borders(fault->problem->algorithm, field));
    const bool is_overwritten = field_table(field) != NO_TABLE || field_is_variable(field);
    Answers answers;
    const EventMask wanted = answers_start(&answers, fault->problem, &(FieldList){{field}, 1});
    bool is_found = false;
    for (size_t i = 0; i < timeline_length(timeline) && (is_overwritten || !is_found); i++) {
        const Event *event = timeline_event(timeline, i);
        if ((wanted & EVENT_BIT(event->type)) == 0 || event->phase > field->phase)
            continue;
        answers_observe(&answers, event);
        if (settles(&answers, fault, cell, event)) {
            *origin = i;
            is_found = true;
        }
    }
    answers_free(&answers);
    return is_found;
}

/* A new shift shows in a comparison, but is explained by the move that led there. */
static size_t step_that_explains(const Timeline *timeline, const Field *field, size_t origin)
{
    const Problem *problem = timeline_problem(timeline);
    for (size_t index = origin; field->source == SOURCE_ALIGNMENTS && index-- > 0;) {
        const Event *event = timeline_event(timeline, index);
        if (event->phase != PHASE_SEARCH)
            break;
        if (event->type == EVENT_FALLBACK || event->type == EVENT_COMPARE ||
            event_sets_stride(problem, event))
            return index;
    }
    return origin;
}

static void narrate(Buffer *out, const Voice *voice, const Timeline *timeline, size_t index)
{
    Moment moment = moment_after(timeline, index);
    moment.detail = DETAIL_KEY;
    buffer_separate(out, " ");
    narration_add(out, voice, &moment);
}

/* A count is explained by its rule, and so is another textbook's table, whose steps are those of π.
 */
size_t fault_add_explanation(Buffer *out, const Fault *fault, const Timeline *timeline)
{
    const Field *field = fault->field;
    if (field->shape == FIELD_IS_SET && is_surplus(fault) &&
        !problem_is_transformed(fault->problem) &&
        (field->meaning == MEANS_SHIFT || field->meaning == MEANS_POSITION)) {
        explain_stranger(out, fault);
        if (timeline == NULL)
            return 0;
        return algorithm_has_window(fault->problem->algorithm)
                   ? event_at_shift(timeline, shift_given(fault)) + 1
                   : timeline_length(timeline);
    }
    size_t event = timeline != NULL ? timeline_length(timeline) - 1 : 0;
    const bool has_origin = timeline != NULL && find_origin(timeline, fault, &event);
    event = has_origin ? step_that_explains(timeline, field, event) : event;
    if (has_origin && !is_surplus(fault) && field->finish == NULL && field->meaning != MEANS_COUNT)
        narrate(out, fault->voice, timeline, event);
    else
        field_add_words(out, fault->voice, fault->problem, field, WORDING_CONVENTION);
    return timeline != NULL ? event + 1 : 0;
}
