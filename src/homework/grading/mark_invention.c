/* What an invented word does instead of what was wanted, and the way to watch that. */
#include "homework/grading/grade_puzzle.h"
#include "homework/grading/report.h"
#include "homework/puzzle/invent.h"
#include "homework/puzzle/puzzle_words.h"
#include "homework/sheet/cells.h"
#include "homework/sheet/student.h"
#include "homework/sheet/unread.h"

#include <string.h>

enum { MOST_CELLS_TOLD = 40, MOST_CLAUSES_TOLD = 4 };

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
    say_next(out, voice, "puzzle.unmet",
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
    say_next(out, voice, "puzzle.other_cells",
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

/* A new string with the middle of "T = abab. (4 letters)". */
static char *without_remarks(const char *typed)
{
    const char *equals = strchr(typed, '=');
    const size_t label = strcspn(typed, " =");
    if (equals != NULL && label > 0 && typed + label + strspn(typed + label, " ") == equals)
        typed = equals + 1 + strspn(equals + 1, " ");
    const char *remark = strstr(typed, " (");
    size_t length = remark != NULL ? (size_t)(remark - typed) : strlen(typed);
    while (length > 0 && strchr(" .", typed[length - 1]) != NULL)
        length--;
    return copy_bytes(typed, length);
}

/* What stands between any of `gaps`. */
static Strings parts_of(const char *text, const char *gaps)
{
    Strings parts = {0};
    Buffer part = {0};
    for (const char *rest = text; *rest != '\0';) {
        const Symbol symbol = utf8_next(&rest);
        const bool is_gap = symbol_is_one_of(symbol, gaps);
        if (!is_gap)
            utf8_add_symbol(&part, symbol);
        if (part.length > 0 && (is_gap || *rest == '\0'))
            ARRAY_PUSH(&parts, buffer_take(&part));
    }
    return parts;
}

static bool is_conjunction(const char *word)
{
    bool is = false;
    for (Language language = 0; language < LANGUAGE_COUNT; language++)
        is = is || strcmp(word, catalog_text(language, "working.and")) == 0;
    return is;
}

#define WRAPPING " \t`" QUOTATION_MARKS
#define PUNCTUATION WRAPPING ",;{}[]()"

/* A new string: the parts as one word, or as a list of patterns, in which an "and" is none. */
static char *joined(const char *text, const char *gaps, bool is_list)
{
    Strings parts = parts_of(text, gaps);
    Buffer whole = {0};
    for (size_t i = 0; i < parts.count; i++)
        if (!is_list || i == 0 || i + 2 != parts.count || !is_conjunction(parts.at[i])) {
            buffer_separate(&whole, is_list ? ", " : "");
            buffer_add(&whole, parts.at[i]);
        }
    strings_free(&parts);
    return buffer_take(&whole);
}

/* As it is written; as it is most likely meant; and with only its spaces and quotes taken out,
 * since any other mark may be one of its symbols. */
enum { READING_LITERAL, READING_TIDY, READING_BARE, READING_COUNT };

/* A phone starts a word with a capital. */
static bool is_right_in_some_case(const Task *set, const char *word)
{
    char *folded = student_identity(word);
    const bool is =
        invention_is_right(&set->puzzle, set->problem, word) ||
        (strcmp(folded, word) != 0 && invention_is_right(&set->puzzle, set->problem, folded));
    free(folded);
    return is;
}

/* As in "my answer is abab" or "abab or abba". After a comma, a list goes on. */
static bool holds_right_word(const Task *set, const char *typed, bool is_list)
{
    enum { MOST_WORDS_TRIED = 20 };
    Strings words = parts_of(typed, " \t");
    Buffer piece = {0};
    bool does = false;
    for (size_t i = 0; !does && words.count > 1 && i < words.count && i < MOST_WORDS_TRIED; i++) {
        buffer_add(&piece, words.at[i]);
        if (is_list && piece.bytes[piece.length - 1] == ',')
            continue;
        char *word = joined(buffer_text(&piece), PUNCTUATION ".!", is_list);
        does = is_right_in_some_case(set, word);
        free(word);
        buffer_truncate(&piece, 0);
    }
    buffer_free(&piece);
    strings_free(&words);
    return does;
}

/* Feedback on marks that were never meant as symbols would teach nothing. */
static bool is_meant_tidy(const Task *set, const char *typed, const char *tidy)
{
    bool is = tidy[0] != '\0' && !problem_has_symbol(set->problem, ' ') && value_is_attempt(typed);
    for (const char *rest = tidy; is && *rest != '\0';) {
        const Symbol symbol = utf8_next(&rest);
        is = symbol_is_letter(symbol) || symbol_is_one_of(symbol, "0123456789, ") ||
             problem_has_symbol(set->problem, symbol);
    }
    return is;
}

/* Any right word is right, so it does no harm to try each that the line may mean. */
bool mark_invention(FieldMark *mark, const Task *set, const char *typed, const Marker *marker)
{
    const bool is_list = puzzle_asks_for_several(&set->puzzle, set->problem);
    char *written = sheet_unquote(typed, &(Error){0});
    char *literal = written != NULL ? written : copy_string(typed);
    const char *comment = strstr(literal, " #");
    char *line =
        copy_bytes(literal, comment != NULL ? (size_t)(comment - literal) : strlen(literal));
    char *core = without_remarks(line);
    char *readings[READING_COUNT] = {[READING_LITERAL] = literal,
                                     [READING_TIDY] = joined(core, PUNCTUATION, is_list),
                                     [READING_BARE] = joined(line, WRAPPING, false)};
    for (size_t i = 0; i < READING_COUNT && !mark->is_correct; i++)
        mark->is_correct = is_right_in_some_case(set, readings[i]);
    const bool is_clear = mark->is_correct || !holds_right_word(set, typed, is_list);
    const bool is_tidy = is_meant_tidy(set, typed, readings[READING_TIDY]);
    if (!is_clear)
        SAY(&mark->message, &marker->voice, "puzzle.not_alone", STR("typed", typed));
    else if (!mark->is_correct)
        tell_attempt(mark, set, readings[is_tidy ? READING_TIDY : READING_LITERAL], &marker->voice);
    for (size_t i = 0; i < READING_COUNT; i++)
        free(readings[i]);
    free(core);
    free(line);
    return is_clear;
}
