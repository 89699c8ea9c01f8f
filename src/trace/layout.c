#include "trace/layout.h"

#include "base/integers.h"
#include "trace/problem.h"

#include <string.h>
#include <utf8proc.h>

Axis axis_of_symbols(Symbols word, const char *name)
{
    return (Axis){.length = word.length, .along = word, .along_name = name};
}

Axis axis_of_prefixes(Symbols word, const char *name)
{
    return (Axis){.length = word.length + 1, .along = word, .along_name = name, .along_from = 1};
}

Layout layout_by_pattern(const Problem *problem)
{
    return (Layout){axis_of_symbols(problem->pattern, "P"), .high = problem->pattern.length};
}

Layout layout_by_text(const Problem *problem)
{
    return (Layout){axis_of_symbols(problem->text, "T"), .high = problem->pattern.length};
}

Layout layout_by_window(const Problem *problem)
{
    Layout layout = layout_by_text(problem);
    layout.columns.length = max_int64(0, problem->text.length - problem->pattern.length + 1);
    return layout;
}

/* Cell j stands under P[j], the symbol that is tested once j have matched. */
Layout layout_by_matched(const Problem *problem)
{
    Layout layout = {axis_of_symbols(problem->pattern, "P"), .low = -1};
    layout.high = ++layout.columns.length;
    return layout;
}

Layout layout_by_symbol(const Problem *problem)
{
    const Alphabet *keys = &problem->pattern_symbols;
    return (Layout){
        {alphabet_size(keys) + 1, .keys = keys}, .low = -1, .high = problem->pattern.length + 1};
}

bool axis_is_numbered(const Axis *axis)
{
    return axis->keys == NULL && axis->words == NULL;
}

bool axis_has_other(const Axis *axis)
{
    return axis->keys != NULL && axis->length > alphabet_size(axis->keys);
}

Value axis_heading(const Axis *axis, Index place)
{
    if (axis->words != NULL)
        return value_word(axis->words[place].at, axis->words[place].length);
    if (axis->keys == NULL)
        return value_number(axis->numbers != NULL ? axis->numbers[place] : axis->first + place);
    return place < alphabet_size(axis->keys) ? value_symbol(axis->keys->symbols.at[place], place)
                                             : UNKNOWN_VALUE;
}

static bool is_heading(Value own, Value heading)
{
    return own.kind == heading.kind && own.number == heading.number &&
           (own.kind != VALUE_WORD ||
            memcmp(own.word, heading.word, (size_t)own.number * sizeof *own.word) == 0);
}

Index axis_place(const Axis *axis, Value heading)
{
    if (axis->keys != NULL) {
        if (heading.kind != VALUE_SYMBOL)
            return NO_PLACE;
        const Index rank = alphabet_rank(axis->keys, heading.symbol);
        return rank != NO_RANK ? rank : axis_has_other(axis) ? axis->length - 1 : NO_PLACE;
    }
    if (axis->words == NULL && axis->numbers == NULL)
        return heading.number >= axis->first && heading.number < axis->first + axis->length
                   ? heading.number - axis->first
                   : NO_PLACE;
    for (Index place = 0; place < axis->length; place++)
        if (is_heading(axis_heading(axis, place), heading))
            return place;
    return NO_PLACE;
}

bool cell_is_symbol(int64_t value)
{
    return value > 0 && value <= INT32_MAX && utf8proc_codepoint_valid((Symbol)value);
}

/* A faulty trace or a sheet may put anything in a cell, and what is out of range stays a number. */
void layout_add_cell(Buffer *out, const Layout *layout, int64_t value, Glyphs glyphs)
{
    if (layout->cell == CELL_SYMBOL && cell_is_symbol(value))
        glyphs_add_symbol(out, (Symbol)value, glyphs);
    else if (layout->cell == CELL_BITS && value >= 0)
        value_add(out, &(Voice){0}, value_bits(value, layout_cell_width(layout)));
    else if (glyphs == GLYPHS_UNICODE)
        glyphs_add_number(out, value);
    else
        buffer_add_number(out, value);
}

int layout_cell_width(const Layout *layout)
{
    if (layout->cell != CELL_NUMBER)
        return layout->cell == CELL_BITS ? binary_width(layout->high) : 1;
    return max_int(decimal_width(layout->low), decimal_width(layout->high));
}
