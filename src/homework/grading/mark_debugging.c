/* Reading where a student says that shown work goes wrong, what should stand there, and why. */
#include "base/integers.h"
#include "homework/grading/fault.h"
#include "homework/grading/grade_puzzle.h"
#include "homework/sheet/cells.h"
#include "homework/sheet/student.h"

#include <string.h>
#include <strings.h>

typedef enum { REPLY_IS_RIGHT, REPLY_IS_WRONG, REPLY_IS_UNCLEAR } Judgement;

static Judgement judged(bool is_right)
{
    return is_right ? REPLY_IS_RIGHT : REPLY_IS_WRONG;
}

/* The parts of "delta a[3]", "(2, 3)" or "q = 5." A quoted one may be any symbol. */
static Strings words_of(const char *typed)
{
    static const char GAPS[] = " \t,;:=.[]()";
    Strings words = {0};
    for (typed += strspn(typed, GAPS); *typed != '\0' && *typed != '#';) {
        const char *closer = *typed == '"' && typed[1] != '\0' ? strchr(typed + 2, '"') : NULL;
        const size_t length = closer != NULL ? (size_t)(closer + 1 - typed) : strcspn(typed, GAPS);
        char *word = copy_bytes(typed, length);
        char *bare = sheet_unquote(word, &(Error){0});
        ARRAY_PUSH(&words, bare != NULL ? bare : copy_string(word));
        free(word);
        typed += length + strspn(typed + length, GAPS);
    }
    return words;
}

static bool means_heading(const char *word, const char *heading)
{
    bool does = strcmp(word, heading) == 0;
    for (Language language = 0; language < LANGUAGE_COUNT; language++)
        does = does || (strcmp(heading, catalog_text(LANGUAGE_EN, "exercise.other")) == 0 &&
                        strcmp(word, catalog_text(language, "exercise.other")) == 0);
    return does;
}

/* Whether it is the heading of some line that is shown. */
static bool is_heading(const char *word, const Bug *bug)
{
    const Puzzle *puzzle = bug->puzzle;
    bool is = false;
    for (size_t i = 0; i < puzzle->clauses.count; i++)
        is = is || means_heading(word, puzzle->clauses.at[i].heading);
    return is;
}

/* The place of the first word that starts like one of the entry's, in any language. */
static size_t place_of_word(const Strings *words, const char *key)
{
    size_t place = words->count;
    for (Language language = 0; language < LANGUAGE_COUNT; language++) {
        Strings stems = words_of(catalog_text(language, key));
        for (size_t i = 0; i < stems.count; i++)
            for (size_t at = 0; at < place; at++)
                if (strncasecmp(words->at[at], stems.at[i], strlen(stems.at[i])) == 0)
                    place = at;
        strings_free(&stems);
    }
    return place;
}

/* As in "column 3, row 2", and in δ(q, a), whose lines are the symbols. */
static bool has_column_first(const char *typed, const Strings *words)
{
    const size_t row = place_of_word(words, "puzzle.row_words");
    const size_t column = place_of_word(words, "puzzle.column_words");
    return (column < row && (column == 0 || row < words->count)) || strstr(typed, "δ(") != NULL ||
           strstr(typed, "delta(") != NULL;
}

/* Words that are neither a heading nor a number, such as "row" or "pi", do not count. Of two
 * numbers, the heading is the first, unless the line says otherwise. */
static Judgement judge_place(const Bug *bug, const char *typed)
{
    const Field *field = bug->clause->field;
    Strings words = words_of(typed);
    const char *heading = NULL;
    Numbers indices = {0};
    bool has_surplus = false;
    const bool is_reversed = has_column_first(typed, &words);
    for (size_t step = 0; step < words.count; step++) {
        const size_t i = is_reversed ? words.count - 1 - step : step;
        int64_t number = 0;
        const bool is_line = field_has_lines(field) && is_heading(words.at[i], bug);
        if (is_line && heading == NULL)
            heading = words.at[i];
        else if (parse_integer(words.at[i], -INT32_MAX, INT32_MAX, &number))
            ARRAY_PUSH(&indices, number);
        else
            has_surplus = has_surplus || is_line;
    }
    const int64_t index = (int64_t)bug->collation.first_difference + field->first_index;
    const bool has_index = field->shape != FIELD_IS_BY_SYMBOL;
    const bool is_clear =
        !has_surplus && indices.count == has_index && (heading != NULL) == field_has_lines(field);
    const bool is_right = is_clear && (!has_index || indices.at[0] == index) &&
                          (heading == NULL || means_heading(heading, bug->clause->heading));
    free(indices.at);
    strings_free(&words);
    return is_clear ? judged(is_right) : REPLY_IS_UNCLEAR;
}

/* What follows the cell's name in "δ(2, b) = 2" or "b: 1"; else all of it. A sentence that ends
 * with an equation may be about any cell. */
static const char *after_name(const char *typed)
{
    const char *sign = typed + strcspn(typed, " ([=:");
    while (*sign == '(' || *sign == '[') {
        sign += strcspn(sign, ")]");
        sign += *sign != '\0';
    }
    sign += strspn(sign, " ");
    const bool has_name =
        (*sign == '=' || *sign == ':') && sign > typed && strchr("\"-0123456789", typed[0]) == NULL;
    return has_name ? sign + 1 + strspn(sign + 1, " ") : typed;
}

static Judgement judge_value(const Bug *bug, const char *typed)
{
    const Collation *both = &bug->collation;
    Numbers cells = {0};
    const bool is_clear = cells_read(after_name(typed), bug->right.problem, &both->form.layout,
                                     &cells, &(Error){0}) == LIST_IS_READ &&
                          cells.count <= 1;
    const bool is_there = both->first_difference < both->actual.count;
    const bool is_right = is_clear && cells.count == is_there &&
                          (!is_there || cells.at[0] == both->actual.at[both->first_difference]);
    free(cells.at);
    return is_clear ? judged(is_right) : REPLY_IS_UNCLEAR;
}

/* A new string in which case, hyphens and spacing no longer count. */
static char *gist_of(const char *words)
{
    return folded_without(words, " _" DASHES QUOTATION_MARKS);
}

/* By its name, or its description in any language. */
static bool mentions(const char *gist, Diagnosis diagnosis)
{
    bool does = false;
    for (Language language = 0; language <= LANGUAGE_COUNT; language++) {
        char *name = gist_of(language < LANGUAGE_COUNT ? diagnosis_title(diagnosis, language)
                                                       : diagnosis_name(diagnosis));
        does = does || strstr(gist, name) != NULL;
        free(name);
    }
    return does;
}

static Judgement judge_mistake(const Bug *bug, const char *typed)
{
    const Suspects suspects = debug_suspects(bug->right.problem);
    char *gist = gist_of(typed);
    size_t mentioned = 0;
    bool is_right = false;
    for (size_t i = 0; i < suspects.count; i++)
        mentioned += mentions(gist, suspects.at[i]);
    for (size_t i = 0; i < bug->culprits.count; i++)
        is_right = is_right || mentions(gist, bug->culprits.at[i]);
    free(gist);
    return mentioned == 1 ? judged(is_right) : REPLY_IS_UNCLEAR;
}

/* Why the right cell is right, in the words of its step. */
static void explain_cell(FieldMark *mark, const Bug *bug, const Voice *voice)
{
    const char *name = bug->clause->field->name;
    const Fault fault = fault_find(voice, bug->right.problem, answers_find(&bug->right, name),
                                   &answers_find(&bug->flawed, name)->values);
    Timeline *timeline = timeline_run(&bug->right.problem->spec, &(Error){0});
    mark->step = fault_add_explanation(&mark->explanation, &fault, timeline);
    timeline_free(timeline);
}

static void tell_answer(FieldMark *mark, const Bug *bug, size_t index, const Voice *voice)
{
    Buffer right = {0};
    bug_add_answer(&right, bug, index);
    buffer_separate(&mark->message, " ");
    template_expand(
        &mark->message, voice,
        catalog_findf(voice->language, "told.%s", puzzle_answer_name(bug->puzzle, index)),
        scope_of_args(ARGS(STR("right", buffer_text(&right)),
                           STR("title", diagnosis_title(bug->culprits.at[0], voice->language)))));
    buffer_free(&right);
    if (index == DEBUG_VALUE)
        explain_cell(mark, bug, voice);
    else if (index == DEBUG_MISTAKE)
        diagnosis_add_message(&mark->explanation, voice, bug->culprits.at[0]);
}

bool mark_debugging(FieldMark *mark, const Bug *bug, size_t index, const char *typed,
                    const Marker *marker)
{
    static Judgement (*const JUDGES[MOST_PUZZLE_ANSWERS])(const Bug *, const char *) = {
        [DEBUG_PLACE] = judge_place, [DEBUG_VALUE] = judge_value, [DEBUG_MISTAKE] = judge_mistake};
    const Judgement judgement = JUDGES[index](bug, typed);
    mark->is_correct = judgement == REPLY_IS_RIGHT;
    if (judgement == REPLY_IS_UNCLEAR)
        SAY(&mark->message, &marker->voice, "puzzle.unclear", STR("typed", typed),
            NUM("index", index));
    else if (!mark->is_correct && marker->gives_hints)
        say(&mark->message, &marker->voice, "puzzle.look_again", NULL);
    if (!mark->is_correct && !marker->gives_hints)
        tell_answer(mark, bug, index, &marker->voice);
    return judgement != REPLY_IS_UNCLEAR;
}
