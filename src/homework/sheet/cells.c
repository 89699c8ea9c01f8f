#include "homework/sheet/cells.h"

#include "base/json.h"
#include "base/nearest.h"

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

/* A # within a word may be another course's sentinel, and starts no comment. */
static ListReading read_word(const char *text, const Problem *problem, Numbers *cells)
{
    const char *marks = strspn(text, "[(") > 0 ? " ,[]()" QUOTATION_MARKS : " ,";
    const size_t before = cells->count;
    Buffer composed = {0};
    utf8_add_normalised(&composed, text);
    Symbol latest = ' ';
    for (const char *rest = buffer_text(&composed); *rest != '\0';) {
        const Symbol symbol = utf8_next(&rest);
        const bool is_mark =
            symbol == '#' ? latest == ' ' || latest == '\t' : symbol_is_one_of(symbol, marks);
        if (symbol != '\t' && (!is_mark || problem_has_symbol(problem, symbol)))
            ARRAY_PUSH(cells, symbol);
        else if (symbol == '#')
            break;
        latest = symbol;
    }
    buffer_free(&composed);
    return cells->count > before ? LIST_IS_READ : LIST_IS_BLANK;
}

static const char BETWEEN_BITS[] = " \t,;|()[]";

/* Whether the digits are set out evenly, as in 0 1 0 1, 01 01 or 01010010, and make whole cells. */
static bool is_evenly_spaced(const char *text, size_t width)
{
    const size_t first = strspn(text + strcspn(text, "01"), "01");
    size_t digits = 0;
    for (const char *rest = text + strcspn(text, "01?_#"); *rest != '\0' && *rest != '#';
         rest += strcspn(rest, "01?_#")) {
        const size_t length = strspn(rest, "01");
        if (length == 0 ? digits % width != 0 : length != first)
            return false;
        digits += length;
        rest += length > 0 ? length : 1;
    }
    return digits % width == 0 && (first % width == 0 || width % first == 0);
}

/* Unless they are spaced evenly, each group is one cell, so one with a digit too many or too few
 * puts no other out of place. 101 stands for 0101. */
static ListReading read_bits(const char *text, int width, Numbers *cells, Error *error)
{
    const size_t before = cells->count;
    const bool is_even = is_evenly_spaced(text, (size_t)width);
    const char *rest = text + strspn(text, BETWEEN_BITS);
    int64_t bits = 0;
    for (int count = 0; *rest != '\0' && strchr("01?_", *rest) != NULL && bits < INT64_MAX / 2;
         rest += 1 + strspn(rest + 1, BETWEEN_BITS)) {
        const bool is_blank = *rest == '?' || *rest == '_';
        bits = is_blank ? BLANK_CELL : 2 * bits + (*rest - '0');
        if (is_blank || (is_even ? ++count % width == 0 : rest[1] != '0' && rest[1] != '1')) {
            ARRAY_PUSH(cells, bits);
            bits = 0;
        }
    }
    if (*rest == '\0' || *rest == '#')
        return cells->count > before ? LIST_IS_READ : LIST_IS_BLANK;
    error_set(error, "sheet.not_bits", ARGS(STR("word", text), NUM("width", width)));
    return LIST_IS_MALFORMED;
}

/* BLANK_CELL if the word is ?, and NO_NODE if it is no word of the input. A word that a node spells
 * is always that node, even if it is made of digits. */
static int64_t node_named(const char *word, const Problem *problem)
{
    static const char *const ROOT_NAMES[] = {"ε", "ϵ", "λ",    "eps",   "root", "gyökér", "gyoker",
                                             "-", "–", "none", "nincs", "∅",    "0"};
    Symbols symbols = symbols_from_utf8(word);
    const Index node = trie_find(&problem->trie, symbols);
    bool is_word = true;
    for (Index i = 0; is_word && i < symbols.length; i++)
        is_word = problem_has_symbol(problem, symbols.at[i]);
    symbols_free(&symbols);
    if (node != NO_NODE)
        return node;
    if (name_index(word, ROOT_NAMES, COUNT_OF(ROOT_NAMES)) < COUNT_OF(ROOT_NAMES))
        return ROOT;
    int64_t number = NO_NODE;
    return word[strspn(word, "?_")] == '\0'             ? BLANK_CELL
           : parse_integer(word, 0, INT32_MAX, &number) ? number
           : is_word                                    ? STRANGE_WORD
                                                        : NO_NODE;
}

static ListReading read_node_names(const char *text, const Problem *problem, Numbers *cells,
                                   Error *error)
{
    static const char BETWEEN[] = " \t,;:|()[]{}\"'";
    Buffer composed = {0};
    utf8_add_normalised(&composed, text);
    char *rest = NULL;
    bool ok = true;
    for (char *word = strtok_r(composed.bytes, BETWEEN, &rest); ok && word != NULL && *word != '#';
         word = strtok_r(NULL, BETWEEN, &rest)) {
        const int64_t node = node_named(word, problem);
        ARRAY_PUSH(cells, node);
        ok = node != NO_NODE || FAIL(error, "trie.no_such_node", STR("word", word));
    }
    buffer_free(&composed);
    return ok ? LIST_IS_READ : LIST_IS_MALFORMED;
}

static bool is_no_list(const char *text)
{
    Numbers numbers = {0};
    const ListReading reading = number_list_read_cells(text, &numbers, NULL);
    free(numbers.at);
    return reading == LIST_IS_MALFORMED;
}

ListReading cells_read(const char *text, const Problem *problem, const Layout *layout,
                       Numbers *cells, Error *error)
{
    if (layout->has_nodes && is_no_list(text))
        return read_node_names(text, problem, cells, error);
    if (layout->cell == CELL_NUMBER)
        return number_list_read_cells(text, cells, error);
    if (layout->cell == CELL_BITS)
        return read_bits(text, layout_cell_width(layout), cells, error);
    return text[0] == '"' ? read_quoted(text, cells, error) : read_word(text, problem, cells);
}
