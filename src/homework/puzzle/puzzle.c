#include "homework/puzzle/puzzle.h"

#include "base/integers.h"
#include "base/nearest.h"
#include "homework/sheet/cells.h"
#include "homework/sheet/writer.h"
#include "trace/tables.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

/* Each name in a formula may take a run. */
enum { LONGEST_FORMULA = 300 };

const char *const KIND_NAMES[KIND_COUNT] = {"run", "invent", "debug"};

const char *puzzle_clause_word(TaskKind kind)
{
    return kind == KIND_DEBUG ? "shown" : "wanted";
}

static Value list_name(const void *context, const Reference *reference)
{
    Strings *names = *(Strings *const *)context;
    char name[REFERENCE_NAME_SIZE + sizeof "(x)"];
    snprintf(name, sizeof name, calls_function(reference) ? "%s(x)" : "%s", reference->name);
    if (name_index(name, (const char *const *)names->at, names->count) == names->count)
        ARRAY_PUSH(names, copy_string(name));
    return value_number(1);
}

void formula_list_names(const char *formula, Strings *names)
{
    formula_evaluate(formula, (Scope){list_name, &names});
}

static bool is_variable_of(const Procedure *procedure, const char *name)
{
    return procedure != NULL && strlen(name) == 1 && strchr(procedure->variables, name[0]) != NULL;
}

/* Whoever writes T[1] = a does not mean a listing's variable. */
static bool is_likely_symbol(const char *name)
{
    return strlen(name) == 1 && strchr("abc", name[0]) != NULL;
}

static bool outlasts(const Problem *problem, Phase phase, const char *name)
{
    return is_variable_of(problem_procedure(problem, phase, EVENT_LAST_LINE), name) &&
           name[0] != TEXT_LENGTH_LETTER && !is_likely_symbol(name);
}

bool is_final_variable(const Problem *problem, const char *name)
{
    return outlasts(problem, problem_searches(problem) ? PHASE_SEARCH : PHASE_PREPROCESS, name);
}

/* What a lesson can speak of once it has chosen a moment. */
static bool belongs_to_a_step(const Problem *problem, const char *name)
{
    static const char *const MEMBERS[] = {"from", "to", "value", "holds", "shift"};
    bool does = name_index(name, MEMBERS, COUNT_OF(MEMBERS)) < COUNT_OF(MEMBERS);
    for (size_t i = 0; i < problem->procedure_count; i++)
        does = does || is_variable_of(&problem->procedures[i], name);
    return does;
}

/* Not by its value, since a cell of the stand-in's tables may not be there. */
static bool has_name(const Facts *facts, const char *name)
{
    static const char *const WORDS[] = {"P", "prefix"};
    const Problem *problem = facts->problem;
    const Field *field = fact_field(problem->algorithm, name);
    if (strchr(name, '(') != NULL || facts_look_up(facts, name).kind != VALUE_UNKNOWN ||
        is_final_variable(problem, name))
        return true;
    if (field != NULL)
        return fields_choose(problem, field->name, &(FieldList){0}, &(Error){0});
    return name_index(name, WORDS, COUNT_OF(WORDS)) < COUNT_OF(WORDS) ||
           (problem->has_text && strcmp(name, "T") == 0) ||
           table_with_label(problem->algorithm, name) != NO_TABLE;
}

static bool refuse_name(const Problem *problem, const char *name, Error *error)
{
    const char *known[MOST_FIELDS + 6] = {"n", "m", "symbols", "matches", "overlaps", "fallbacks"};
    size_t count = COUNT_OF(known) - MOST_FIELDS;
    for (size_t i = 0; i < algorithm_field_count(problem->algorithm); i++)
        known[count++] = problem->algorithm->fields[i]->name;
    const bool is_known = name_index(name, known, count) < count || strcmp(name, "T") == 0;
    if (is_known || outlasts(problem, PHASE_SEARCH, name))
        return FAIL(error, "puzzle.name_needs_more", STR("name", name),
                    NUM("has_text", problem->has_text));
    if (function_named(name) != NULL)
        return FAIL(error, "puzzle.needs_argument", STR("name", name));
    error_set(error, belongs_to_a_step(problem, name) ? "puzzle.name_of_step" : "puzzle.no_name",
              ARGS(STR("name", name)));
    if (is_likely_symbol(name))
        error_append(error, "puzzle.no_symbol", NULL);
    else if (strlen(name) > 1 || !belongs_to_a_step(problem, name))
        error_suggest(error, name, known, count);
    return false;
}

static bool check_formula(const Problem *problem, const char *text, Error *error)
{
    Formula *formula = strlen(text) <= LONGEST_FORMULA ? formula_parse(text) : NULL;
    bool ok = formula != NULL || FAIL(error, "puzzle.bad_formula", STR("formula", text),
                                      NUM("limit", LONGEST_FORMULA));
    formula_free(formula);
    Strings names = {0};
    formula_list_names(ok ? text : NULL, &names);
    for (size_t i = 0; ok && i < names.count; i++)
        ok = has_name(&(Facts){problem}, names.at[i]) || refuse_name(problem, names.at[i], error);
    strings_free(&names);
    return ok;
}

/* A word may have any symbols, which the stand-in need not have. */
static bool check_cells(const Clause *clause, const Problem *problem, Error *error)
{
    const AnswerLayout form = answer_layout(problem, clause->field);
    if (field_has_lines(clause->field) != (clause->heading[0] != '\0'))
        return FAIL(error, "puzzle.bad_label", STR("name", clause->field->name),
                    NUM("has_lines", field_has_lines(clause->field)));
    Numbers cells = {0};
    const ListReading reading = cells_read(clause->value, problem, &form.layout, &cells, error);
    free(cells.at);
    return reading == LIST_IS_READ || (reading == LIST_IS_BLANK &&
                                       FAIL(error, "assignment.blank", STR("name", clause->label)));
}

static void clause_free(Clause *clause)
{
    free(clause->label);
    free(clause->heading);
    free(clause->value);
}

static bool read_cells_clause(Clause *clause, const Problem *problem, const char *line,
                              Error *error)
{
    SheetEntry entry = entry_read(line);
    FieldList fields = {0};
    const bool ok =
        fields_choose(problem, entry.name != NULL ? entry.name : line, &fields, error) &&
        (clause->heading = sheet_unquote(entry.subscript, error)) != NULL;
    clause->field = fields.at[0];
    clause->label = copy_string(entry.label);
    clause->value = copy_string(buffer_text(&entry.value));
    entry_free(&entry);
    return ok && check_cells(clause, problem, error);
}

/* A new string with "fallbacks = 6" for "fallbacks: 6", which names no field; else NULL. */
static char *count_as_formula(const Problem *problem, const char *line)
{
    SheetEntry entry = entry_read(line);
    int64_t count = 0;
    Buffer formula = {0};
    if (entry.name != NULL && fact_field(problem->algorithm, entry.label) == NULL &&
        parse_integer(buffer_text(&entry.value), 0, INT32_MAX, &count) &&
        facts_look_up(&(Facts){problem}, entry.label).kind != VALUE_UNKNOWN)
        buffer_add_format(&formula, "%s = %s", entry.label, buffer_text(&entry.value));
    entry_free(&entry);
    return formula.length > 0 ? buffer_take(&formula) : NULL;
}

bool puzzle_add_clause(Puzzle *puzzle, const Problem *problem, const char *line, Error *error)
{
    if (puzzle->clauses.count == MOST_CLAUSES)
        return FAIL(error, "puzzle.too_many", NUM("limit", MOST_CLAUSES));
    Clause clause = {0};
    bool ok = false;
    const bool has_label = strchr(line, ':') != NULL;
    char *count = has_label && puzzle->kind == KIND_INVENT ? count_as_formula(problem, line) : NULL;
    if (count != NULL) {
        clause = (Clause){.heading = copy_string(""), .value = count};
        ok = check_formula(problem, count, error);
    } else if (has_label) {
        ok = read_cells_clause(&clause, problem, line, error);
    } else if (puzzle->kind == KIND_DEBUG) {
        error_set(error, "puzzle.shown_needs_field", NULL);
    } else {
        size_t length = strcspn(line, "#");
        while (length > 0 && line[length - 1] == ' ')
            length--;
        clause = (Clause){.heading = copy_string(""), .value = copy_bytes(line, length)};
        ok = check_formula(problem, clause.value, error);
    }
    if (ok)
        ARRAY_PUSH(&puzzle->clauses, clause);
    else
        clause_free(&clause);
    return ok;
}

static void add_cells(Buffer *out, const AnswerLayout *form, const Numbers *values, AnswerLine line)
{
    if (line.count == 0)
        buffer_add(out, "none");
    else if (form->layout.cell == CELL_SYMBOL)
        sheet_add_word(out, values, line, GLYPHS_UNICODE);
    else
        answer_add_cells(out, form, values, line, " ", GLYPHS_ASCII);
}

/* A new string, as a clause has it. */
static char *heading_of(const AnswerLayout *form, size_t line)
{
    Buffer spelt = {0};
    if (field_has_lines(form->field))
        sheet_add_heading(&spelt, form, line, &(Voice){0});
    char *heading = sheet_unquote(buffer_text(&spelt), &(Error){0});
    buffer_free(&spelt);
    return heading != NULL ? heading : copy_string("");
}

void puzzle_state(Puzzle *puzzle, const Problem *problem, const Answer *answer)
{
    const AnswerLayout form = answer_layout(problem, answer->field);
    for (size_t line = 0; line < answer_line_count(&form, &answer->values); line++) {
        Buffer label = {0};
        Buffer cells = {0};
        sheet_add_label(&label, &form, line, &(Voice){0});
        add_cells(&cells, &form, &answer->values, answer_line(&form, &answer->values, line));
        ARRAY_PUSH(&puzzle->clauses, (Clause){answer->field, buffer_take(&label),
                                              heading_of(&form, line), buffer_take(&cells)});
    }
}

void clause_add_line(Buffer *out, const Clause *clause)
{
    if (clause->field != NULL)
        buffer_add_format(out, "%s: ", clause->label);
    buffer_add(out, clause->value);
}

char *entry_clause(const SheetEntry *entry, TaskKind kind)
{
    const char *word = puzzle_clause_word(kind);
    if (entry->name == NULL || strncasecmp(entry->label, word, strlen(word)) != 0)
        return NULL;
    const char *rest = entry->label + strlen(word);
    if (rest[0] != '\0' && rest[0] != ' ')
        return NULL;
    Buffer line = {0};
    buffer_add(&line, rest + strspn(rest, " "));
    buffer_separate(&line, ": ");
    buffer_add(&line, buffer_text(&entry->value));
    return buffer_take(&line);
}

bool puzzle_add_clauses(Puzzle *puzzle, const Problem *problem, const Sheet *sheet, size_t *line,
                        Error *error)
{
    bool ok = true;
    for (size_t i = 0; ok && i < sheet->entries.count; i++) {
        char *clause = entry_clause(&sheet->entries.at[i], puzzle->kind);
        ok = clause == NULL || puzzle_add_clause(puzzle, problem, clause, error);
        *line = ok ? *line : sheet->entries.at[i].line;
        free(clause);
    }
    return ok;
}

FieldList puzzle_fields(const Puzzle *puzzle)
{
    FieldList fields = {0};
    for (size_t i = 0; i < puzzle->clauses.count; i++) {
        const Field *field = puzzle->clauses.at[i].field;
        size_t place = 0;
        while (place < fields.count && fields.at[place] != field)
            place++;
        if (field != NULL && place == fields.count)
            fields.at[fields.count++] = field;
    }
    return fields;
}

size_t puzzle_answer_count(const Puzzle *puzzle)
{
    return puzzle->kind == KIND_DEBUG ? MOST_PUZZLE_ANSWERS : puzzle->kind == KIND_INVENT;
}

const char *puzzle_answer_name(const Puzzle *puzzle, size_t index)
{
    static const char *const OF_DEBUG[MOST_PUZZLE_ANSWERS] = {
        [DEBUG_PLACE] = "first_wrong", [DEBUG_VALUE] = "should_be", [DEBUG_MISTAKE] = "mistake"};
    return puzzle->kind == KIND_DEBUG ? OF_DEBUG[index] : "input";
}

const char *puzzle_answer_line(const Puzzle *puzzle, size_t index)
{
    if (puzzle->kind == KIND_DEBUG)
        return puzzle_answer_name(puzzle, index);
    return puzzle->leaves_text ? TEXT_INFO.name : PATTERN_INFO.name;
}

static bool find_line(Collation *collation, const Clause *clause, const Numbers *values)
{
    for (size_t index = 0; index < answer_line_count(&collation->form, values); index++) {
        char *heading = heading_of(&collation->form, index);
        const bool is_found = strcmp(heading, clause->heading) == 0;
        free(heading);
        const AnswerLine line = answer_line(&collation->form, values, index);
        for (size_t i = 0; is_found && i < line.count; i++)
            ARRAY_PUSH(&collation->actual, values->at[line.first + i] - line.base);
        if (is_found)
            return true;
    }
    return false;
}

Collation clause_collate(const Clause *clause, const Answers *answers)
{
    const Field *field = clause->field;
    Collation both = {answer_layout(answers->problem, field)};
    const Numbers *stated = &both.stated;
    const Numbers *actual = &both.actual;
    both.has_line = find_line(&both, clause, &answers_find(answers, field->name)->values);
    const bool is_read = cells_read(clause->value, answers->problem, &both.form.layout,
                                    &both.stated, &(Error){0}) == LIST_IS_READ;
    if (field->shape == FIELD_IS_SET)
        numbers_make_set(&both.stated);
    both.differences = !both.has_line || !is_read;
    if (both.differences == 0 && field->accepts != NULL &&
        field->accepts(answers->problem, stated, actual))
        return both;
    for (size_t i = stated->count > actual->count ? stated->count : actual->count; i-- > 0;)
        if (i >= stated->count || i >= actual->count ||
            (stated->at[i] != BLANK_CELL && stated->at[i] != actual->at[i])) {
            both.first_difference = i;
            both.differences++;
        }
    return both;
}

void collation_add_cells(Buffer *out, const Collation *collation, size_t first, size_t count)
{
    add_cells(out, &collation->form, &collation->actual, (AnswerLine){first, count});
}

void collation_free(Collation *collation)
{
    free(collation->stated.at);
    free(collation->actual.at);
}

Puzzle puzzle_copy(const Puzzle *puzzle)
{
    Puzzle copy = {puzzle->kind, puzzle->leaves_text};
    for (size_t i = 0; i < puzzle->clauses.count; i++) {
        const Clause *clause = &puzzle->clauses.at[i];
        ARRAY_PUSH(&copy.clauses,
                   (Clause){clause->field,
                            clause->field != NULL ? copy_string(clause->label) : NULL,
                            copy_string(clause->heading), copy_string(clause->value)});
    }
    return copy;
}

bool puzzles_differ(const Puzzle *a, const Puzzle *b)
{
    bool differ = a->kind != b->kind || a->clauses.count != b->clauses.count;
    for (size_t i = 0; !differ && i < a->clauses.count; i++)
        differ = a->clauses.at[i].field != b->clauses.at[i].field ||
                 strcmp(a->clauses.at[i].value, b->clauses.at[i].value) != 0;
    return differ;
}

void puzzle_free(Puzzle *puzzle)
{
    for (size_t i = 0; i < puzzle->clauses.count; i++)
        clause_free(&puzzle->clauses.at[i]);
    free(puzzle->clauses.at);
    *puzzle = (Puzzle){0};
}
