#include "homework/puzzle/puzzle_words.h"

#include "homework/sheet/cells.h"
#include "homework/sheet/field_words.h"
#include "trace/variants.h"

#include <string.h>

Problem puzzle_givens(const Puzzle *puzzle, const Problem *problem)
{
    Problem givens = *problem;
    if (puzzle->kind == KIND_INVENT && puzzle->leaves_text) {
        givens.spec.text = NULL;
        givens.text = (Symbols){0};
        givens.has_text = false;
    } else if (puzzle->kind == KIND_INVENT) {
        givens.spec.pattern = NULL;
        givens.pattern = (Symbols){0};
        givens.patterns.count = 0;
    }
    return givens;
}

bool puzzle_asks_for_several(const Puzzle *puzzle, const Problem *problem)
{
    return !puzzle->leaves_text && problem->algorithm->inputs.pattern == PATTERN_IS_SEVERAL;
}

void puzzle_add_statement(Buffer *out, const Voice *voice, const Puzzle *puzzle,
                          const Problem *problem)
{
    SAY(out, voice, puzzle->kind == KIND_DEBUG ? "puzzle.debug" : "puzzle.invent",
        NUM("text", puzzle->leaves_text), NUM("several", puzzle_asks_for_several(puzzle, problem)),
        NUM("alphabet", problem->spec.options[OPTION_ALPHABET] != NULL));
}

typedef struct {
    const Puzzle *puzzle;
    const Problem *problem;
} Subject;

/* The letter for the length of the word to invent, or 0. */
static char unknown_length(const Puzzle *puzzle)
{
    if (puzzle->kind != KIND_INVENT)
        return 0;
    return puzzle->leaves_text ? TEXT_LENGTH_LETTER : PATTERN_LENGTH_LETTER;
}

static Value look_up(const void *context, const Reference *reference)
{
    const Subject *subject = context;
    if (strcmp(reference->name, (char[]){unknown_length(subject->puzzle), 0}) == 0)
        return UNKNOWN_VALUE;
    return strcmp(reference->name, "sentinel") == 0
               ? value_number(subject->problem->has_sentinel)
               : problem_look_up(subject->problem, reference->name);
}

/* A length that is not known stays a letter: {n − 1} gives "n − 1". Adds nothing if there is no
 * template, or it needs that length in some other way. */
static void add_sentence(Buffer *out, const Voice *voice, const char *template,
                         const Subject *subject)
{
    const size_t start = out->length;
    Buffer open = {0};
    for (const char *rest = template; rest != NULL && *rest != '\0'; rest++) {
        const size_t gap = strcspn(rest, "|}");
        const bool is_length = rest[0] == '{' && rest[gap] == '}' &&
                               rest[1] == unknown_length(subject->puzzle) && strchr(" }", rest[2]);
        buffer_add_bytes(&open, rest + is_length, is_length ? gap - 1 : 1);
        rest += is_length ? gap : 0;
    }
    buffer_add(out, " ");
    if (template == NULL ||
        !template_expand(out, voice, buffer_text(&open), (Scope){look_up, subject}))
        buffer_truncate(out, start);
    buffer_free(&open);
}

/* How the formulas use one name. */
typedef struct {
    const char *name;
    int bare_uses; /* but for a function's argument, where a list is not its length */
    bool is_indexed;
} Usage;

static Value note_usage(const void *context, const Reference *reference)
{
    Usage *usage = *(Usage *const *)context;
    const bool is_it = strcmp(reference->name, usage->name) == 0 && !calls_function(reference);
    const bool is_bare = is_it && reference->subscript_count == 0;
    usage->is_indexed |= is_it && !is_bare;
    usage->bare_uses += is_bare;
    usage->bare_uses -= calls_function(reference) && reference->subscripts[0].kind == VALUE_LIST;
    return is_bare ? value_list(NULL, 0) : value_number(1);
}

static Usage usage_of(const Puzzle *puzzle, const char *name)
{
    Usage usage = {name};
    for (size_t i = 0; i < puzzle->clauses.count; i++)
        if (puzzle->clauses.at[i].field == NULL)
            formula_evaluate(puzzle->clauses.at[i].value, (Scope){note_usage, &(Usage *){&usage}});
    return usage;
}

/* Nobody could guess that "shifts = 3" asks for three of them, nor where an index starts. */
static void add_usage(Buffer *out, const Voice *voice, const Field *field, Usage usage)
{
    if (field->shape == FIELD_IS_NUMBER)
        return;
    if (usage.bare_uses > 0) {
        buffer_add(out, " ");
        SAY(out, voice, "puzzle.bare_list", STR("name", usage.name),
            NUM("is_largest", strcmp(usage.name, field->name) != 0));
    }
    if (usage.is_indexed && !field_has_lines(field)) {
        buffer_add(out, " ");
        SAY(out, voice, "puzzle.first_cell", STR("name", usage.name),
            NUM("first", field->first_index));
    }
}

/* Of a name that is no field; NULL if it needs no words. */
static const char *fact_meaning(Language language, const Problem *problem, const char *name)
{
    const size_t length = strcspn(name, "(");
    if (name[length] != '\0') {
        char *function = copy_bytes(name, length);
        const char *meaning = catalog_findf(language, "function.%s", function_named(function));
        free(function);
        return meaning;
    }
    const char *own = catalog_findf(language, "fact.%s.%s", name, problem->algorithm->name);
    return own != NULL ? own : catalog_findf(language, "fact.%s", name);
}

static void add_meaning(Strings *legend, const Voice *voice, const char *name, bool is_stated,
                        const Subject *subject)
{
    const Algorithm *algorithm = subject->problem->algorithm;
    const Field *field = fact_field(algorithm, name);
    const char *fact = fact_meaning(voice->language, subject->problem, name);
    const Usage usage = usage_of(subject->puzzle, name);
    const bool is_field = field != NULL && (is_stated || usage.is_indexed || fact == NULL ||
                                            field->shape == FIELD_IS_NUMBER);
    Buffer words = {0};
    buffer_add_format(&words, "%s:", name);
    const size_t start = words.length;
    if (is_field) {
        const char *meaning = catalog_findf(voice->language, "meaning.%s", field->name);
        add_sentence(&words, voice,
                     meaning != NULL ? meaning
                                     : field_template(voice, algorithm, field, WORDING_TITLE),
                     subject);
        buffer_add(&words, ".");
        add_sentence(&words, voice, field_template(voice, algorithm, field, WORDING_CONVENTION),
                     subject);
        add_usage(&words, voice, field, usage);
    } else if (fact == NULL && is_final_variable(subject->problem, name) &&
               problem_look_up(subject->problem, name).kind == VALUE_UNKNOWN) {
        add_sentence(&words, voice, catalog_text(voice->language, "puzzle.variable"), subject);
    } else {
        add_sentence(&words, voice, fact, subject);
    }
    if (words.length > start)
        ARRAY_PUSH(legend, buffer_take(&words));
    buffer_free(&words);
}

Strings puzzle_legend(const Voice *voice, const Puzzle *puzzle, const Problem *problem)
{
    const FieldList fields = puzzle_fields(puzzle);
    Strings names = {0};
    bool has_gap = false;
    for (size_t i = 0; i < fields.count; i++)
        ARRAY_PUSH(&names, copy_string(fields.at[i]->name));
    for (size_t i = 0; i < puzzle->clauses.count; i++) {
        const Clause *clause = &puzzle->clauses.at[i];
        has_gap = has_gap || strchr(clause->value, '?') != NULL;
        if (clause->field == NULL)
            formula_list_names(clause->value, &names);
    }
    Strings legend = {0};
    for (size_t i = 0; i < names.count; i++)
        add_meaning(&legend, voice, names.at[i], i < fields.count, &(Subject){puzzle, problem});
    if (has_gap && puzzle->kind == KIND_INVENT)
        ARRAY_PUSH(&legend, copy_string(catalog_text(voice->language, "puzzle.any_cell")));
    strings_free(&names);
    return legend;
}

void puzzle_add_question(Buffer *out, const Voice *voice, const Puzzle *puzzle,
                         const Problem *problem, size_t index)
{
    const Field *field = puzzle->clauses.at[puzzle->clauses.count - 1].field;
    const bool by_symbol = field != NULL && field->shape == FIELD_IS_BY_SYMBOL;
    const bool is_open =
        field != NULL && !by_symbol && field->source != SOURCE_TABLE && !field->per_text_symbol;
    template_expand(out, voice,
                    catalog_findf(voice->language, "ask.%s", puzzle_answer_name(puzzle, index)),
                    scope_of_args(ARGS(NUM("text", puzzle->leaves_text),
                                       NUM("several", puzzle_asks_for_several(puzzle, problem)),
                                       NUM("by_symbol", by_symbol), NUM("is_open", is_open),
                                       NUM("has_lines", field != NULL && field_has_lines(field)),
                                       NUM("first", field != NULL ? field->first_index : 0))));
}

static void add_index_row(StatedTable *table, const Voice *voice, const Field *field)
{
    ARRAY_PUSH(&table->cells, copy_string(catalog_text(voice->language, "puzzle.index")));
    for (size_t column = 1; column < table->columns; column++) {
        Buffer index = {0};
        buffer_add_number(&index, (int64_t)column - 1 + field->first_index);
        ARRAY_PUSH(&table->cells, buffer_take(&index));
    }
    table->heading_rows++;
}

static void add_word_row(StatedTable *table, const Voice *voice, const Axis *axis)
{
    Buffer text = {0};
    voice_add_name(&text, voice, axis->along_name, strlen(axis->along_name));
    ARRAY_PUSH(&table->cells, buffer_take(&text));
    for (Index i = -axis->along_from; i < (Index)table->columns - 1 - axis->along_from; i++) {
        if (i >= 0 && i < axis->along.length)
            glyphs_add_symbol(&text, axis->along.at[i], voice->glyphs);
        ARRAY_PUSH(&table->cells, buffer_take(&text));
    }
    table->heading_rows++;
}

static void add_clause_row(StatedTable *table, const Voice *voice, const Clause *clause,
                           const Layout *layout, const Numbers *cells)
{
    Buffer text = {0};
    glyphs_add_safe(&text, clause->label);
    ARRAY_PUSH(&table->cells, buffer_take(&text));
    for (size_t i = 0; i + 1 < table->columns; i++) {
        if (i < cells->count && cells->at[i] != BLANK_CELL)
            layout_add_cell(&text, layout, cells->at[i],
                            layout->cell == CELL_SYMBOL ? voice->glyphs : GLYPHS_ASCII);
        else
            buffer_add(&text, i < cells->count ? "?" : i == 0 ? "none" : "");
        ARRAY_PUSH(&table->cells, buffer_take(&text));
    }
}

StatedTable puzzle_table(const Voice *voice, const Puzzle *puzzle, const Problem *problem,
                         const Field *field)
{
    const Layout layout = answer_layout(problem, field).layout;
    const bool is_debug = puzzle->kind == KIND_DEBUG;
    Numbers *rows = allocate(puzzle->clauses.count, sizeof *rows);
    StatedTable table = {.columns = 2};
    for (size_t i = 0; i < puzzle->clauses.count; i++)
        if (puzzle->clauses.at[i].field == field) {
            cells_read(puzzle->clauses.at[i].value, problem, &layout, &rows[i], &(Error){0});
            table.columns = rows[i].count < table.columns ? table.columns : rows[i].count + 1;
        }
    const bool is_list = field->shape == FIELD_IS_LIST || field->shape == FIELD_IS_ROWS;
    if (is_list || (is_debug && field->shape == FIELD_IS_SET))
        add_index_row(&table, voice, field);
    if (is_list && is_debug && layout.columns.along_name != NULL)
        add_word_row(&table, voice, &layout.columns);
    for (size_t i = 0; i < puzzle->clauses.count; i++) {
        if (puzzle->clauses.at[i].field == field)
            add_clause_row(&table, voice, &puzzle->clauses.at[i], &layout, &rows[i]);
        free(rows[i].at);
    }
    free(rows);
    return table;
}

void clause_add_formula(Buffer *out, const Voice *voice, const Formula *formula)
{
    formula_unfold(out, voice, formula, scope_of_args(NULL), UNFOLD_NAMES,
                   catalog_text(voice->language, "working.and"));
}

Strings puzzle_formulas(const Voice *voice, const Puzzle *puzzle)
{
    Strings formulas = {0};
    for (size_t i = 0; i < puzzle->clauses.count; i++) {
        if (puzzle->clauses.at[i].field != NULL)
            continue;
        Buffer text = {0};
        Formula *formula = formula_parse(puzzle->clauses.at[i].value);
        clause_add_formula(&text, voice, formula);
        ARRAY_PUSH(&formulas, buffer_take(&text));
        formula_free(formula);
    }
    return formulas;
}
