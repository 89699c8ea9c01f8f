#include "homework/feedback.h"

#include "base/integers.h"
#include "homework/field_words.h"
#include "homework/roles.h"
#include "homework/sheet_writer.h"
#include "homework/slips.h"
#include "slides/narration.h"
#include "trace/fields.h"
#include "trace/tables.h"

enum { CELLS_BEFORE = 12, CELLS_AFTER = 6, LABEL_COLUMNS = 8 };

typedef struct {
    const Marker *marker;
    const Problem *problem;
    const Field *field;
    const Numbers *right;
    const Response *response;
    size_t cell;  /* the first that is wrong */
    size_t start; /* of its line, in a table with a line for each symbol */
    size_t end;
} Fault;

static Value cell_of(const Numbers *numbers, size_t cell)
{
    return cell < numbers->count && numbers->at[cell] != BLANK_CELL
               ? value_number(numbers->at[cell])
               : UNKNOWN_VALUE;
}

/* Such as "pi[3]" or "delta a[2]". */
static void add_place(Buffer *out, const Fault *fault)
{
    const FieldShape shape = fault->field->shape;
    const size_t width = fault->end - fault->start;
    sheet_add_label(out, fault->problem, fault->field, width > 0 ? fault->start / width : 0,
                    fault->marker->voice.glyphs);
    if (shape == FIELD_IS_LIST || shape == FIELD_IS_ROWS)
        buffer_add_format(out, "[%zu]",
                          fault->cell - fault->start + (size_t)fault->field->first_index);
}

/* In two sorted sets, the first difference is the smaller of the two members there. */
static bool is_surplus(const Fault *fault)
{
    const Value given = cell_of(&fault->response->values, fault->cell);
    const Value right = cell_of(fault->right, fault->cell);
    return right.kind == VALUE_UNKNOWN ||
           (fault->field->shape == FIELD_IS_SET && given.kind != VALUE_UNKNOWN &&
            given.number < right.number);
}

static const char *kind_of(const Fault *fault)
{
    if (fault->field->shape == FIELD_IS_SET)
        return is_surplus(fault) ? "stranger" : "absentee";
    if (is_surplus(fault))
        return "too_long";
    return cell_of(&fault->response->values, fault->cell).kind == VALUE_UNKNOWN ? "too_short"
                                                                                : "wrong";
}

static void add_message(Buffer *out, const Fault *fault, Finding finding)
{
    const Voice *voice = &fault->marker->voice;
    Buffer place = {0};
    add_place(&place, fault);
    template_expand(out, voice, catalog_findf(voice->language, "feedback.%s", kind_of(fault)),
                    scope_of_args(ARGS(STR("place", buffer_text(&place)),
                                       NUM("hint", fault->marker->gives_hints),
                                       VAL("given", cell_of(&fault->response->values, fault->cell)),
                                       VAL("right", cell_of(fault->right, fault->cell)))));
    buffer_free(&place);
    buffer_add(out, finding.diagnosis != DIAGNOSIS_NONE ? " " : "");
    diagnosis_add_message(out, voice, finding.diagnosis);
    buffer_add(out, finding.convention != NULL ? " " : "");
    if (finding.convention != NULL)
        SAY(out, voice, "feedback.convention", STR("name", finding.convention));
}

static void add_padded(Buffer *out, const char *text, int columns, bool to_the_right)
{
    const int padding = max_int(0, columns - text_columns(text));
    buffer_add_format(out, "%*s%s%*s", to_the_right ? padding : 0, "", text,
                      to_the_right ? 0 : padding, "");
}

/* The right cells, the student's under them, and a mark under the first that differs. */
static void add_comparison(Buffer *out, const Fault *fault)
{
    const Numbers *lists[] = {fault->right, &fault->response->values};
    const size_t from =
        fault->cell > fault->start + CELLS_BEFORE ? fault->cell - CELLS_BEFORE : fault->start;
    const size_t to =
        fault->cell + CELLS_AFTER < fault->end ? fault->cell + CELLS_AFTER : fault->end;
    Buffer rows[3] = {0};
    add_padded(&rows[0], catalog_text(fault->marker->voice.language, "feedback.right"),
               LABEL_COLUMNS, false);
    add_padded(&rows[1], catalog_text(fault->marker->voice.language, "feedback.yours"),
               LABEL_COLUMNS, false);
    add_padded(&rows[2], "", LABEL_COLUMNS, false);
    for (size_t row = 0; row < COUNT_OF(rows) && from > fault->start; row++)
        buffer_add(&rows[row], row < COUNT_OF(lists) ? "... " : "    ");
    for (size_t cell = from; cell < to; cell++) {
        Buffer texts[2] = {0};
        for (size_t row = 0; row < COUNT_OF(lists); row++)
            if (cell_of(lists[row], cell).kind != VALUE_UNKNOWN)
                buffer_add_number(&texts[row], lists[row]->at[cell]);
        const int width = 1 + max_int((int)texts[0].length, max_int(1, (int)texts[1].length));
        for (size_t row = 0; row < COUNT_OF(lists); row++) {
            add_padded(&rows[row], texts[row].length > 0 ? buffer_text(&texts[row]) : "_", width,
                       true);
            buffer_free(&texts[row]);
        }
        if (cell <= fault->cell)
            add_padded(&rows[2], cell == fault->cell ? "^" : "", width, true);
    }
    for (size_t row = 0; row < COUNT_OF(rows); row++) {
        buffer_add_format(out, "%s%s\n", buffer_text(&rows[row]),
                          to < fault->end && row < COUNT_OF(lists) ? " ..." : "");
        buffer_free(&rows[row]);
    }
}

void feedback_explain(Buffer *out, const Voice *voice, const Timeline *timeline, size_t index)
{
    Moment moment = moment_after(timeline, index);
    moment.detail = DETAIL_KEY;
    buffer_separate(out, " ");
    narration_add(out, voice, &moment);
}

static void explain_stranger(Buffer *out, const Fault *fault)
{
    const Problem *problem = fault->problem;
    const Index m = problem->pattern.length;
    const Index shift =
        fault->response->values.at[fault->cell] - (fault->field == &FIELD_POSITIONS);
    if (shift < 0 || shift > problem->text.length - m)
        say(out, &fault->marker->voice, "feedback.outside", NULL);
    else
        SAY(out, &fault->marker->voice, "feedback.window", NUM("shift", shift),
            VAL("window", value_word(&problem->text.at[shift], m)),
            VAL("pattern", value_word(problem->pattern.at, m)));
}

/* A new shift shows in a comparison, but is explained by the move that led there. */
static size_t step_that_explains(const Timeline *timeline, const Field *field, size_t origin)
{
    const Problem *problem = timeline_problem(timeline);
    for (size_t index = origin; field == &FIELD_ALIGNMENTS && index-- > 0;) {
        const Event *event = timeline_event(timeline, index);
        if (event->phase != PHASE_SEARCH)
            break;
        if (event->type == EVENT_FALLBACK || event->type == EVENT_COMPARE ||
            event_sets_stride(problem, event))
            return index;
    }
    return origin;
}

/* A table in another convention is explained by its rule; its steps are those of π. */
static void add_explanation(Buffer *out, const Fault *fault, const Timeline *timeline)
{
    const Voice *voice = &fault->marker->voice;
    size_t origin = 0;
    if (fault->field->shape == FIELD_IS_SET && is_surplus(fault))
        explain_stranger(out, fault);
    else if (timeline != NULL && fault->field->finish == NULL && !is_surplus(fault) &&
             cell_origin(fault->problem, fault->field, fault->cell, &origin))
        feedback_explain(out, voice, timeline, step_that_explains(timeline, fault->field, origin));
    else
        field_add_words(out, voice, fault->problem, fault->field, WORDING_CONVENTION);
}

void feedback_give(FieldMark *mark, const Marker *marker, const Answers *answers, size_t index,
                   const Response *response, Finding finding, const Timeline *timeline)
{
    const Answer *right = &answers->at[index];
    Fault fault = {marker,       answers->problem,
                   right->field, &right->values,
                   response,     .cell = first_difference(&right->values, &response->values)};
    const size_t lines = sheet_line_count(fault.problem, fault.field);
    const size_t count = right->values.count;
    if (fault.cell == count && response->extra_cells > 0) {
        SAY(&mark->message, &marker->voice, "feedback.extra_cells",
            NUM("count", response->extra_cells));
        return;
    }
    const bool has_lines =
        fault.field->shape == FIELD_IS_ROWS || fault.field->shape == FIELD_IS_BY_SYMBOL;
    fault.start = has_lines ? fault.cell - fault.cell % (count / lines) : 0;
    fault.end = has_lines                        ? fault.start + count / lines
                : count > response->values.count ? count
                                                 : response->values.count;
    add_message(&mark->message, &fault, finding);
    if (marker->gives_hints)
        return;
    add_comparison(&mark->comparison, &fault);
    add_explanation(&mark->explanation, &fault, timeline);
}
