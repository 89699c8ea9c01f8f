#include "homework/sheet/cells.h"

#include "base/json.h"

#include <string.h>

bool problem_has_symbol(const Problem *problem, Symbol symbol)
{
    for (Index i = 0; i < problem->text.length; i++)
        if (problem->text.at[i] == symbol)
            return true;
    return alphabet_rank(&problem->pattern_symbols, symbol) != NO_RANK ||
           alphabet_rank(&problem->alphabet, symbol) != NO_RANK;
}

/* A quoted word is not normalised: in a transform, an accent may come to follow any letter. */
static ListReading read_quoted(const char *text, Numbers *cells, Error *error)
{
    char *word = json_unquote(text, error);
    if (word == NULL)
        return LIST_IS_MALFORMED;
    for (const char *rest = word; *rest != '\0';)
        ARRAY_PUSH(cells, utf8_next(&rest));
    free(word);
    return LIST_IS_READ;
}

static ListReading read_word(const char *text, const Problem *problem, Numbers *cells)
{
    const bool has_space = problem_has_symbol(problem, ' ');
    const bool has_comma = problem_has_symbol(problem, ',');
    const bool has_hash = problem_has_symbol(problem, '#');
    const size_t before = cells->count;
    Buffer composed = {0};
    utf8_add_normalised(&composed, text);
    for (const char *rest = buffer_text(&composed); *rest != '\0' && (has_hash || *rest != '#');) {
        const Symbol symbol = utf8_next(&rest);
        if (symbol != '\t' && (symbol != ' ' || has_space) && (symbol != ',' || has_comma))
            ARRAY_PUSH(cells, symbol);
    }
    buffer_free(&composed);
    return cells->count > before ? LIST_IS_READ : LIST_IS_BLANK;
}

/* A cell ends after `width` digits, however they are spaced. */
static ListReading read_bits(const char *text, int width, Numbers *cells, Error *error)
{
    const size_t before = cells->count;
    const char *rest = text;
    int64_t bits = 0;
    int count = 0;
    for (; *rest != '\0' && strchr(count == 0 ? "01 \t,;|()[]?_" : "01 \t,", *rest); rest++) {
        if (*rest == '?' || *rest == '_')
            ARRAY_PUSH(cells, BLANK_CELL);
        if (*rest != '0' && *rest != '1')
            continue;
        bits = 2 * (count == 0 ? 0 : bits) + (*rest - '0');
        count = (count + 1) % width;
        if (count == 0)
            ARRAY_PUSH(cells, bits);
    }
    if (count == 0 && (*rest == '\0' || *rest == '#'))
        return cells->count > before ? LIST_IS_READ : LIST_IS_BLANK;
    error_set(error, "sheet.not_bits", ARGS(STR("word", text), NUM("width", width)));
    return LIST_IS_MALFORMED;
}

ListReading cells_read(const char *text, const Problem *problem, const Layout *layout,
                       Numbers *cells, Error *error)
{
    if (layout->cell == CELL_NUMBER)
        return number_list_read_cells(text, cells, error);
    if (layout->cell == CELL_BITS)
        return read_bits(text, layout_cell_width(layout), cells, error);
    return text[0] == '"' ? read_quoted(text, cells, error) : read_word(text, problem, cells);
}
