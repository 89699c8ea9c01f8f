#include "support/toys.h"

#include "trace/emit.h"
#include "trace/fields.h"
#include "trace/measures.h"

#include <string.h>

static void find_each(Bus *bus, const Problem *problem)
{
    const Symbols T = problem->text;
    bus_begin_search(bus);
    for (size_t k = 0; k < problem->patterns.count; k++) {
        const Symbols P = problem->patterns.at[k];
        const Index start = P.at - problem->pattern.at;
        for (Index s = T.length - P.length; s >= 0; s--) {
            Index j = 0;
            while (j < P.length && emit_compare(bus, 1, s + j, start + j, T.at[s + j] == P.at[j]))
                j++;
            if (j == P.length)
                emit_match_of(bus, 2, s, (Index)k, 0);
        }
    }
}

static const Field MATCHES = {.name = "shifts", FROM_SHIFTS_OF(EVENT_MATCH), .per_pattern = true};
static const Procedure FIND_EACH = {.name = "toy.each", .phase = PHASE_SEARCH, .variables = ""};

const Algorithm TOY_SEVERAL = {.name = "several",
                               .scene = SCENE_TABLES,
                               .inputs.pattern = PATTERN_IS_SEVERAL,
                               .procedures = {&FIND_EACH},
                               .fields = {&MATCHES},
                               .run = find_each};

enum { REVERSE, MASKS, REPEATS, COMMON, WIDTH_COUNT = 3 };

static const Index WIDTHS[WIDTH_COUNT] = {1, 2, 4};

static void prepare(Bus *bus, const Problem *problem)
{
    const Symbols T = problem->text;
    const Symbols P = problem->pattern;
    for (Index i = T.length; i-- > 0;)
        emit_write(bus, 1, REVERSE, i, T.at[T.length - 1 - i]);
    for (Index a = 0; a <= alphabet_size(&problem->pattern_symbols); a++) {
        int64_t mask = 0;
        for (Index j = 0; j < P.length; j++)
            mask |= (int64_t)(problem_symbol_column(problem, P.at[j]) == a) << j;
        emit_write(bus, 2, MASKS, a, mask);
    }
    for (Index row = 0; row < WIDTH_COUNT && WIDTHS[row] < T.length; row++)
        for (Index i = 0; i < T.length; i++) {
            const Index k = (i + WIDTHS[row]) % T.length;
            const bool equal = emit_compare_in(bus, 3, WORDS_TEXT_TEXT, i, k, T.at[i] == T.at[k]);
            emit_write_row(bus, 4, REPEATS, row, i, equal);
        }
}

static void fill_tables(Bus *bus, const Problem *problem)
{
    const Symbols T = problem->text;
    const Symbols P = problem->pattern;
    const Index width = T.length + 1;
    Index *common = bus_table(bus, (P.length + 1) * width);
    prepare(bus, problem);
    bus_begin_search(bus);
    for (Index j = 0; j <= P.length; j++)
        for (Index i = 0; i <= T.length; i++) {
            const bool grows =
                j > 0 && i > 0 && emit_compare(bus, 1, i - 1, j - 1, T.at[i - 1] == P.at[j - 1]);
            const Index length = grows ? common[(j - 1) * width + i - 1] + 1 : 0;
            common[j * width + i] = emit_write_row(bus, 2, COMMON, j, i, length);
            if (j == P.length && length > 0)
                emit_match_of(bus, 3, i - length, 0, length);
        }
}

static Layout reverse_layout(const Problem *problem)
{
    return (Layout){{problem->text.length}, .cell = CELL_SYMBOL};
}

static Layout mask_layout(const Problem *problem)
{
    return (Layout){layout_by_symbol(problem).columns, .cell = CELL_BITS,
                    .high = (INT64_C(1) << problem->pattern.length) - 1};
}

static Layout repeat_layout(const Problem *problem)
{
    return (Layout){axis_of_symbols(problem->text, "T"),
                    {WIDTH_COUNT, .numbers = WIDTHS},
                    .has_rows = true,
                    .high = 1};
}

static Layout common_layout(const Problem *problem)
{
    return (Layout){axis_of_prefixes(problem->text, "T"), axis_of_prefixes(problem->pattern, "P"),
                    .has_rows = true, .high = problem->pattern.length};
}

static bool is_anagram(const Problem *problem, const Numbers *given, const Numbers *right)
{
    (void)problem;
    int64_t balance = 0;
    for (size_t i = 0; given->count == right->count && i < given->count; i++)
        balance += given->at[i] * given->at[i] - right->at[i] * right->at[i];
    return given->count == right->count && balance == 0;
}

static const Field REVERSE_WORD = {.name = "reverse", .shape = FIELD_IS_LIST, FROM_TABLE(REVERSE)};
static const Field ANAGRAM = {.name = "anagram",
                              .shape = FIELD_IS_LIST,
                              FROM_TABLE(REVERSE),
                              .is_convention = true,
                              .accepts = is_anagram};
static const Field MASK_TABLE = {.name = "last", .shape = FIELD_IS_BY_SYMBOL, FROM_TABLE(MASKS)};
static const Field REPEAT_ROWS = {.name = "delta", .shape = FIELD_IS_ROWS, FROM_TABLE(REPEATS)};
static const Field COMMON_ROWS = {
    .name = "hashes", .shape = FIELD_IS_ROWS, .phase = PHASE_SEARCH, FROM_TABLE(COMMON)};

static const Procedure PREPARE = {
    .name = "toy.prepare", .phase = PHASE_PREPROCESS, .variables = ""};
static const Procedure FILL = {
    .name = "toy.fill", .phase = PHASE_SEARCH, .variables = "", .fallible_lines = LINE(1)};
static const WorkMeasure CELLS = {"cells", EVENT_WRITE, .is_step = true};

const Algorithm TOY_TABLES = {
    .name = "tables",
    .scene = SCENE_TABLES,
    .inputs.text = TEXT_IS_PREPARED,
    .tables = {[REVERSE] = {"reverse", "R", reverse_layout},
               [MASKS] = {"masks", "B", mask_layout},
               [REPEATS] = {"repeats", "E", repeat_layout},
               [COMMON] = {"common", "C", common_layout, .content = HOLDS_VALUES}},
    .procedures = {&PREPARE, &FILL},
    .fields = {&REVERSE_WORD, &MASK_TABLE, &REPEAT_ROWS, &COMMON_ROWS, &ANAGRAM},
    .measures = {&CELLS},
    .run = fill_tables,
};

const Algorithm *toy_find(const char *name, Error *error)
{
    (void)error;
    return strcmp(name, TOY_SEVERAL.name) == 0 ? &TOY_SEVERAL : &TOY_TABLES;
}
