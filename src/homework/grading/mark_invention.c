/* What an invented word does instead of what was wanted, and the way to watch that. */
#include "homework/grading/grade_puzzle.h"
#include "homework/grading/report.h"
#include "homework/puzzle/invent.h"
#include "homework/puzzle/puzzle_words.h"
#include "homework/sheet/number_list.h"
#include "homework/sheet/student.h"

#include <string.h>

enum { MOST_CELLS_TOLD = 40, MOST_CLAUSES_TOLD = 4 };

static void add_sentence(Buffer *out, const Voice *voice, const char *key, const Arg *args)
{
    buffer_separate(out, " ");
    say(out, voice, key, args);
}

/* Each part of a conjunction by itself: "comparisons ≥ 18 does not hold: it comes to 12 ≥ 18." */
static void tell_formula(Buffer *out, const Voice *voice, const Formula *formula, Scope scope)
{
    if (formula_left(formula, SENSE_AND) != NULL) {
        tell_formula(out, voice, formula_left(formula, SENSE_AND), scope);
        tell_formula(out, voice, formula_right(formula, SENSE_AND), scope);
        return;
    }
    const Value value = formula_value(formula, scope);
    if (value_holds(value))
        return;
    Buffer wanted = {0};
    Buffer found = {0};
    clause_add_formula(&wanted, voice, formula);
    const Formula *left = formula_subject(formula);
    if (left != NULL) {
        clause_add_formula(&found, voice, left);
        buffer_add(&found, " = ");
        value_add(&found, voice, formula_value(left, scope));
    } else {
        formula_unfold(&found, voice, formula, scope, UNFOLD_VALUES,
                       catalog_text(voice->language, "working.and"));
    }
    add_sentence(out, voice, "puzzle.unmet",
                 ARGS(STR("wanted", buffer_text(&wanted)), STR("found", buffer_text(&found)),
                      NUM("has_value", value.kind != VALUE_UNKNOWN)));
    buffer_free(&wanted);
    buffer_free(&found);
}

static void tell_cells(Buffer *out, const Voice *voice, const Clause *clause,
                       const Attempt *attempt)
{
    Collation both = clause_collate(clause, &attempt->answers);
    const bool is_cut = both.actual.count > MOST_CELLS_TOLD;
    Buffer found = {0};
    collation_add_cells(&found, &both, 0, is_cut ? MOST_CELLS_TOLD : both.actual.count);
    buffer_add(&found, is_cut ? " …" : "");
    add_sentence(out, voice, "puzzle.other_cells",
                 ARGS(STR("name", clause->label), STR("found", buffer_text(&found)),
                      STR("wanted", clause->value), NUM("has_line", both.has_line)));
    buffer_free(&found);
    collation_free(&both);
}

static void tell_clause(Buffer *out, const Voice *voice, const Clause *clause,
                        const Attempt *attempt)
{
    if (clause->field != NULL) {
        tell_cells(out, voice, clause, attempt);
        return;
    }
    Formula *formula = formula_parse(clause->value);
    tell_formula(out, voice, formula, facts_scope(&attempt->facts));
    formula_free(formula);
}

static void add_flag(Buffer *out, const char *flag, const char *value)
{
    Buffer safe = {0};
    glyphs_add_safe(&safe, value);
    buffer_add_format(out, " %s%s ", strlen(flag) > 1 ? "--" : "-", flag);
    report_add_shell_word(out, buffer_text(&safe));
    buffer_free(&safe);
}

static void add_command(Buffer *out, const Problem *problem)
{
    buffer_add_format(out, "matchtrace play %s", problem->algorithm->name);
    for (size_t i = 0; i < problem->patterns.count; i++) {
        Buffer pattern = {0};
        utf8_add_symbols(&pattern, problem->patterns.at[i].at, problem->patterns.at[i].length);
        add_flag(out, "p", buffer_text(&pattern));
        buffer_free(&pattern);
    }
    if (problem->has_text)
        add_flag(out, "t", problem->spec.text);
    for (Option option = 0; option < OPTION_SLOTS; option++) {
        const OptionInfo *info = algorithm_option(problem->algorithm, option);
        if (problem->spec.options[option] != NULL && info->kind != OPTION_IS_SWITCH)
            add_flag(out, info->name, problem->spec.options[option]);
        else if (problem->spec.options[option] != NULL && problem_option(problem, option) != 0)
            buffer_add_format(out, " --%s", info->name);
    }
}

static void tell_attempt(FieldMark *mark, const Task *set, const char *word, const Voice *voice)
{
    const Puzzle *puzzle = &set->puzzle;
    Error error = {.language = voice->language};
    Attempt attempt;
    if (attempt_run(&attempt, puzzle, set->problem, word, &error)) {
        SAY(&mark->message, voice, "puzzle.ran", NUM("text", puzzle->leaves_text),
            STR("word", word));
        size_t told = 0;
        for (size_t i = 0; i < puzzle->clauses.count && told < MOST_CLAUSES_TOLD; i++)
            if (attempt_shortfall(&attempt, &puzzle->clauses.at[i]) > 0) {
                tell_clause(&mark->message, voice, &puzzle->clauses.at[i], &attempt);
                told++;
            }
        add_command(&mark->command, attempt.problem);
    } else {
        SAY(&mark->message, voice, "puzzle.not_run", NUM("text", puzzle->leaves_text));
        buffer_add_format(&mark->message, " %s", error.message);
    }
    attempt_free(&attempt);
}

/* A new string without what a person or a word processor puts around a word: a comment, quotes,
 * and spaces between the symbols. */
static char *bare_word(const char *typed)
{
    const char *comment = strstr(typed, " #");
    Buffer bare = {0};
    for (const char *rest = typed; *rest != '\0' && rest != comment;) {
        const Symbol symbol = utf8_next(&rest);
        if (!symbol_is_one_of(symbol, " \t`" QUOTATION_MARKS))
            utf8_add_symbol(&bare, symbol);
    }
    return buffer_take(&bare);
}

/* Any right word is right, so it does no harm to try each that the line may mean. A phone starts
 * it with a capital. */
void mark_invention(FieldMark *mark, const Task *set, const char *typed, const Marker *marker)
{
    char *written = sheet_unquote(typed, &(Error){0});
    char *bare = bare_word(typed);
    char *readings[] = {written != NULL ? written : copy_string(typed), bare,
                        student_identity(bare)};
    for (size_t i = 0; i < COUNT_OF(readings) && !mark->is_correct; i++)
        mark->is_correct = invention_is_right(&set->puzzle, set->problem, readings[i]);
    if (!mark->is_correct)
        tell_attempt(mark, set, readings[0], &marker->voice);
    for (size_t i = 0; i < COUNT_OF(readings); i++)
        free(readings[i]);
}
