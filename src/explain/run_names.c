#include "explain/run_names.h"

#include "base/integers.h"
#include "explain/border.h"
#include "explain/hashing.h"
#include "trace/answer_layout.h"
#include "trace/tables.h"
#include "trace/variants.h"

#include <string.h>

static Value count_of(const Problem *problem, Value value)
{
    (void)problem;
    const bool has_members =
        value.kind == VALUE_LIST || value.kind == VALUE_WORD || value.kind == VALUE_COUNT;
    return has_members ? value_number(value.number) : UNKNOWN_VALUE;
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
    {"count", count_of},        {"number", hashing_number}, {"hash", hashing_remainder},
    {"sigma", suffix_function}, {"prime", prime_up_to},     {"symbols", different_symbols},
    {"border", border_of},
};

static size_t function_index(const char *name)
{
    const char *spelt = strcmp(name, "σ") == 0 ? "sigma" : name;
    size_t index = 0;
    while (index < COUNT_OF(FUNCTIONS) && strcmp(FUNCTIONS[index].name, spelt) != 0)
        index++;
    return index;
}

const char *function_named(const char *name)
{
    const size_t index = function_index(name);
    return index < COUNT_OF(FUNCTIONS) ? FUNCTIONS[index].name : NULL;
}

bool calls_function(const Reference *reference)
{
    return reference->subscript_count == 1 && function_named(reference->name) != NULL;
}

Value function_look_up(const Problem *problem, const Reference *reference)
{
    return calls_function(reference)
               ? FUNCTIONS[function_index(reference->name)].apply(problem, reference->subscripts[0])
               : UNKNOWN_VALUE;
}

void word_store_free(WordStore *words)
{
    for (size_t i = 0; i < words->count; i++)
        symbols_free(&words->at[i]);
    free(words->at);
}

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

/* Numbers as the cells that they stand for: a word, a symbol or bits. */
static Value as_cells(const Problem *problem, const Field *field, Value part, WordStore *words)
{
    const Layout layout = answer_layout(problem, field).layout;
    if (part.kind == VALUE_NUMBER)
        return cell_value(problem, &layout, part.number);
    if (part.kind != VALUE_LIST || layout.cell != CELL_SYMBOL)
        return layout.cell == CELL_NUMBER ? part : UNKNOWN_VALUE;
    const Symbols word = symbols_create(part.number);
    for (Index i = 0; i < word.length; i++)
        word.at[i] = (Symbol)part.list[i];
    ARRAY_PUSH(words, word);
    return value_word(word.at, word.length);
}

Value answer_look_up(const Problem *problem, const Answer *answer, Index first,
                     const Reference *reference, WordStore *words)
{
    const FieldShape shape = answer->field->shape;
    if (shape == FIELD_IS_LIST || shape == FIELD_IS_SET)
        return as_cells(problem, answer->field, part_of(&answer->values, first, reference), words);
    return shape == FIELD_IS_NUMBER && reference->subscript_count == 0
               ? value_number(answer->values.at[0])
               : UNKNOWN_VALUE;
}
