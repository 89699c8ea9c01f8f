/* The names that a lesson's gaps and formulas can use. */
#include "lesson/script/context.h"

#include "base/integers.h"
#include "base/operators.h"
#include "explain/border.h"
#include "explain/hashing.h"
#include "trace/answer_layout.h"
#include "trace/tables.h"
#include "trace/variants.h"

#include <stdio.h>
#include <string.h>

static Value count_of(const Problem *problem, Value value)
{
    (void)problem;
    return value.kind == VALUE_LIST || value.kind == VALUE_WORD ? value_number(value.number)
                                                                : UNKNOWN_VALUE;
}

static Value suffix_function(const Problem *problem, Value word)
{
    if (word.kind != VALUE_WORD)
        return UNKNOWN_VALUE;
    const Operator *ends = operator_at("⊐");
    Index k = min_int64(problem->pattern.length, word.number);
    while (!value_holds(operator_apply(ends, value_word(problem->pattern.at, k), word)))
        k--;
    return value_number(k);
}

static Value border_of(const Problem *problem, Value word)
{
    (void)problem;
    return longest_border(word);
}

static Value different_symbols(const Problem *problem, Value word)
{
    (void)problem;
    if (word.kind != VALUE_WORD)
        return UNKNOWN_VALUE;
    Alphabet seen = {0};
    for (Index i = 0; i < word.number; i++)
        alphabet_add(&seen, word.word[i]);
    const Index count = alphabet_size(&seen);
    alphabet_free(&seen);
    return value_number(count);
}

static Value prime_up_to(const Problem *problem, Value limit)
{
    (void)problem;
    if (limit.kind != VALUE_NUMBER || limit.number < 2 ||
        limit.number > OPTION_INFO[OPTION_MODULUS].high)
        return UNKNOWN_VALUE;
    while (!is_prime(limit.number))
        limit.number--;
    return limit;
}

static const struct {
    const char *name;
    Value (*apply)(const Problem *problem, Value argument);
} FUNCTIONS[] = {
    {"count", count_of},
    {"number", hashing_number},
    {"hash", hashing_remainder},
    {"σ", suffix_function},
    {"sigma", suffix_function},
    {"prime", prime_up_to},
    {"symbols", different_symbols},
    {"border", border_of},
};

static Value look_up_function(const Problem *problem, const Reference *reference)
{
    for (size_t i = 0; reference->subscript_count == 1 && i < COUNT_OF(FUNCTIONS); i++)
        if (strcmp(FUNCTIONS[i].name, reference->name) == 0)
            return FUNCTIONS[i].apply(problem, reference->subscripts[0]);
    return UNKNOWN_VALUE;
}

/* Of a list whose first cell is called `first`: all of it, a cell, or a stretch. */
static Value part_of(const Numbers *list, Index first, const Reference *reference)
{
    if (reference->subscript_count == 0)
        return value_list(list->at, list->count);
    const Index from = reference->subscripts[0].number;
    const Index to = reference->subscripts[reference->subscript_count - 1].number;
    if (reference->is_range && to < from)
        return value_list(NULL, 0);
    if (from < first || to < from || to >= (Index)list->count + first ||
        (reference->subscript_count > 1 && !reference->is_range))
        return UNKNOWN_VALUE;
    return reference->is_range ? value_list(&list->at[from - first], (size_t)(to - from + 1))
                               : value_number(list->at[from - first]);
}

/* Numbers as the cells that they stand for: a word, a symbol or bits. The stock keeps a word. */
static Value as_cells(const Context *context, const Field *field, Value part)
{
    const Problem *problem = context->example->answers.problem;
    const Layout layout = answer_layout(problem, field).layout;
    if (part.kind == VALUE_NUMBER)
        return cell_value(problem, &layout, part.number);
    if (part.kind != VALUE_LIST || layout.cell != CELL_SYMBOL)
        return layout.cell == CELL_NUMBER ? part : UNKNOWN_VALUE;
    const Symbols word = symbols_create(part.number);
    for (Index i = 0; i < word.length; i++)
        word.at[i] = (Symbol)part.list[i];
    ARRAY_PUSH(&context->stock->words, word);
    return value_word(word.at, word.length);
}

static Value look_up_answer(const Context *context, const Reference *reference)
{
    const Answer *answer = answers_find(&context->example->answers, reference->name);
    if (answer == NULL)
        return UNKNOWN_VALUE;
    const FieldShape shape = answer->field->shape;
    if (shape == FIELD_IS_LIST || shape == FIELD_IS_SET)
        return as_cells(context, answer->field,
                        part_of(&answer->values,
                                context->is_written_from_zero ? 0 : answer->field->first_index,
                                reference));
    return shape == FIELD_IS_NUMBER && reference->subscript_count == 0
               ? value_number(answer->values.at[0])
               : UNKNOWN_VALUE;
}

static Value look_up_run(const Context *context, const Reference *reference)
{
    const Moment moment =
        moment_in_voice(&context->moment, &(Voice){.from_zero = context->is_written_from_zero});
    const Scope scope = moment_scope(&moment);
    const Value answer = look_up_answer(context, reference);
    if (answer.kind == VALUE_LIST || answer.kind == VALUE_WORD ||
        (answer.kind != VALUE_UNKNOWN && !context->is_moment_chosen))
        return answer;
    const Value of_moment = scope.look_up(scope.context, reference);
    if (of_moment.kind != VALUE_UNKNOWN || answer.kind != VALUE_UNKNOWN)
        return of_moment.kind != VALUE_UNKNOWN ? of_moment : answer;
    const Scope options = problem_scope(context->moment.problem);
    return strlen(reference->name) > 1 ? options.look_up(options.context, reference)
                                       : UNKNOWN_VALUE;
}

/* The reference with our name in the place of a teacher's. A whole table is its answer field. */
static Reference in_our_names(const Context *context, const Reference *reference)
{
    CourseNotation notation = context->voice->notation;
    notation.procedure = context->moment.procedure->name;
    const Naming *naming = notation_of_theirs(&notation, reference->name, strlen(reference->name));
    Reference ours = *reference;
    if (naming == NULL)
        return ours;
    const Algorithm *algorithm = context->moment.problem->algorithm;
    const int table = table_with_label(algorithm, naming->ours);
    const bool is_whole = table != NO_TABLE && (ours.subscript_count == 0 || ours.is_range);
    snprintf(ours.name, sizeof ours.name, "%s",
             is_whole ? algorithm->tables[table].name : naming->ours);
    return ours;
}

static Value look_up(const void *scope_context, const Reference *reference)
{
    const Context *context = scope_context;
    for (size_t i = context->definitions.count; reference->subscript_count == 0 && i-- > 0;) {
        const Definition *definition = &context->definitions.at[i];
        if (definition->value.kind != VALUE_UNKNOWN && !strcmp(definition->name, reference->name))
            return definition->value;
    }
    if (strcmp(reference->name, "zero") == 0)
        return value_number(context_is_shown_from_zero(context));
    if (context->example == NULL)
        return UNKNOWN_VALUE;
    const Value result = look_up_function(context->moment.problem, reference);
    const Reference ours = in_our_names(context, reference);
    return result.kind != VALUE_UNKNOWN ? result : look_up_run(context, &ours);
}

Scope context_scope(const Context *context)
{
    return (Scope){look_up, context};
}
