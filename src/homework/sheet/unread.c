#include "homework/sheet/unread.h"

#include "base/dictionary.h"
#include "homework/sheet/cells.h"
#include "homework/sheet/content.h"
#include "homework/sheet/label.h"
#include "homework/sheet/note.h"
#include "homework/sheet/response.h"
#include "homework/sheet/writer.h"
#include "trace/answer_layout.h"

#include <ctype.h>
#include <string.h>

typedef enum {
    LINE_IS_LOOSE, /* nothing has read it */
    LINE_IS_ANSWER,
    LINE_IS_GIVEN,
    LINE_IS_SPARE,   /* it may be meant for a question that is unanswered */
    LINE_IS_ASIDE,   /* it belongs to a task that is passed over */
    LINE_IS_SUSPECT, /* it is meant for a question, and was not understood */
} LineKind;

typedef struct {
    const Sheet *sheet;
    const SheetTask *tasks;
    size_t task_count;
    LineKind *kinds; /* by the line's number */
    size_t first_known_line;
    Dictionary names; /* of the entries */
    bool has_gap;     /* some question, or some cell, is unanswered */
    Buffer own_words; /* the gist of the blank sheet, once it is needed */
    Buffer notes;     /* the gist of the teacher's */
} Survey;

static void classify(Survey *survey, const SheetEntry *entry, LineKind kind)
{
    for (size_t line = entry->line; line <= entry->last_line; line++)
        survey->kinds[line] = kind;
    dictionary_add(&survey->names, entry->name, 0);
    if (entry->line < survey->first_known_line)
        survey->first_known_line = entry->line;
}

static bool has_gap(const Response *response)
{
    for (size_t i = 0; i < response->values.count; i++)
        if (response->values.at[i] == BLANK_CELL)
            return true;
    return response->kind != RESPONSE_GIVEN;
}

bool value_is_attempt(const char *value)
{
    const Content content = content_of(value);
    return content.has_digits || content.says_no_match || (content.has_words && !content.gives_up);
}

/* Numbers whose own label is gone join the answer before them. That shows if they stand under the
 * next question, or overfill a table's row. */
static void survey_continuation(Survey *survey, const SheetEntry *entry, bool is_overfull)
{
    bool is_after_comment = false;
    for (size_t line = entry->line + 1; line <= entry->last_line; line++) {
        if (survey->sheet->lines.at[line - 1][0] == '#')
            is_after_comment = true;
        else if (is_after_comment || is_overfull)
            survey->kinds[line] = is_after_comment ? LINE_IS_LOOSE : LINE_IS_SPARE;
    }
}

/* Made of the input's symbols, a sentinel, gaps and the letters of edits. */
static bool may_be_word(const char *line, const Problem *problem)
{
    const Content content = content_of(line);
    bool is = content.has_words && !content.gives_up;
    while (is && *line != '\0') {
        const Symbol symbol = utf8_next(&line);
        is = problem_has_symbol(problem, symbol) ||
             symbol_is_one_of(symbol, " \t,:/$_MRIDSX=TP" DASHES);
    }
    return is;
}

/* Only numbers go on in the next line, so a word that does has not been read. */
static void survey_rest_of_word(Survey *survey, const SheetTask *task, size_t index)
{
    const SheetEntry *entries = task->part.entries.at;
    for (size_t i = index + 1; i < task->part.entries.count; i++) {
        if (entry_is_answer(&entries[i]) || entry_is_given(&entries[i]) ||
            !may_be_word(survey->sheet->lines.at[entries[i].line - 1], task->problem))
            return;
        survey->kinds[entries[i].line] = LINE_IS_SUSPECT;
    }
}

/* One bad line loses the whole of a table, so then it matters what the others hold. */
static void survey_field(Survey *survey, const SheetTask *task, const Field *field)
{
    const Response response = response_read(&task->part, task->problem, field, LANGUAGE_EN);
    const char *name = sheet_name_for(&task->part, task->problem->algorithm, field);
    const AnswerLayout form = answer_layout(task->problem, field);
    const bool is_open_word =
        form.layout.cell == CELL_SYMBOL &&
        (has_gap(&response) || (Index)response.values.count != form.layout.columns.length);
    bool is_attempted = false;
    for (size_t i = 0; i < task->part.entries.count; i++) {
        const SheetEntry *entry = &task->part.entries.at[i];
        if (!entry_is_named(entry, name))
            continue;
        classify(survey, entry, LINE_IS_ANSWER);
        survey_continuation(survey, entry, response.extra_cells > 0);
        if (is_open_word)
            survey_rest_of_word(survey, task, i);
        is_attempted |=
            response.kind == RESPONSE_UNREADABLE && value_is_attempt(buffer_text(&entry->value));
    }
    if (is_attempted)
        survey->kinds[response.line] = LINE_IS_SUSPECT;
    survey->has_gap |= has_gap(&response);
    free(response.values.at);
}

static bool is_asked(const SheetTask *task, const char *name)
{
    for (size_t i = 0; name != NULL && i < task->fields.count; i++)
        if (strcmp(task->fields.at[i]->name, name) == 0)
            return true;
    return false;
}

/* Each entry's lines reach to the sheet's next entry. */
static void pass_over(Survey *survey, const Sheet *part)
{
    const Sheet *sheet = survey->sheet;
    size_t next = 0;
    for (size_t i = 0; i < part->entries.count; i++) {
        const size_t first = part->entries.at[i].line;
        while (next < sheet->entries.count && sheet->entries.at[next].line <= first)
            next++;
        const size_t end =
            next < sheet->entries.count ? sheet->entries.at[next].line : sheet->lines.count + 1;
        for (size_t line = next == 1 ? 1 : first; line < end; line++)
            survey->kinds[line] = LINE_IS_ASIDE;
    }
}

static void survey_task(Survey *survey, const SheetTask *task)
{
    if (task->problem == NULL) {
        pass_over(survey, &task->part);
        return;
    }
    for (size_t i = 0; i < task->part.entries.count; i++)
        if (entry_is_answer(&task->part.entries.at[i]))
            classify(survey, &task->part.entries.at[i], LINE_IS_SPARE);
    for (size_t i = 0; i < task->fields.count; i++)
        survey_field(survey, task, task->fields.at[i]);
    const Strangers strangers = sheet_strangers(&task->part, task->problem->algorithm);
    for (size_t i = 0; i < strangers.count; i++) {
        const SheetEntry *entry = strangers.at[i].entry;
        if (is_asked(task, strangers.at[i].nearest) && entry->name != NULL &&
            number_list_count(buffer_text(&entry->value)) >= 0)
            survey->kinds[entry->line] = LINE_IS_SUSPECT;
    }
    free(strangers.at);
}

/* What is left of a text after any word processor: its plain letters and digits. */
static void add_gist(Buffer *out, const char *text)
{
    for (; *text != '\0'; text++)
        if ((unsigned char)*text < 0x80 && isalnum(*text))
            buffer_add_char(out, (char)tolower(*text));
}

static void add_own_words(Survey *survey, const Voice *voice)
{
    Buffer blank = {0};
    for (size_t i = 0; i < survey->task_count; i++)
        if (survey->tasks[i].problem != NULL)
            sheet_add_blank(&blank, voice, survey->tasks[i].problem, &survey->tasks[i].fields,
                            NULL);
    add_gist(&survey->own_words, buffer_text(&blank));
    buffer_free(&blank);
}

/* Our comments have numbers in them, and lose their # when they are wrapped or rendered. The last
 * line of one may be as little as "6.". */
static bool is_our_own(Survey *survey, const char *line, const Content *content)
{
    if (!content->has_words && strchr(".,;", line[strlen(line) - 1]) == NULL)
        return false;
    const bool is_first_use = survey->own_words.length == 0;
    for (Language language = 0; is_first_use && language < LANGUAGE_COUNT; language++) {
        add_own_words(survey, &(Voice){.language = language, .glyphs = GLYPHS_UNICODE});
        add_own_words(survey, &(Voice){.language = language, .glyphs = GLYPHS_ASCII});
    }
    Buffer gist = {0};
    add_gist(&gist, line);
    const bool is_ours =
        gist.length > 0 && strstr(buffer_text(&survey->own_words), buffer_text(&gist)) != NULL;
    buffer_free(&gist);
    return is_ours;
}

/* A note keeps its sign, or else is known by its words. Bare numbers could be an answer that a note
 * happens to have too. */
static bool is_of_a_note(const Survey *survey, const char *line)
{
    if (note_in_line(line) != NULL)
        return true;
    if (survey->notes.length == 0 || !content_of(line).has_words)
        return false;
    Buffer gist = {0};
    add_gist(&gist, line);
    const bool is_found =
        gist.length > 0 && strstr(buffer_text(&survey->notes), buffer_text(&gist)) != NULL;
    buffer_free(&gist);
    return is_found;
}

/* As when two lines have been joined: "… may overlap. shifts: 0 10". It does not count if it is
 * likely to be an earlier try, since every question has its answer and that name has its line. */
static bool has_answer_within(const Survey *survey, const char *line)
{
    for (const char *colon = strchr(line, ':'); colon != NULL; colon = strchr(colon + 1, ':')) {
        const char *value = colon + 1 + strspn(colon + 1, " \t([{-");
        const char *start = colon;
        for (int words = 0; words < 2 && start > line && isalnum((unsigned char)*value); words++) {
            while (--start > line && strchr(" \t#:", start[-1]) == NULL)
                continue;
            char *label = copy_bytes(start, (size_t)(colon + 1 - start));
            SheetEntry entry = entry_read(label);
            const bool is_answer =
                entry_is_answer(&entry) &&
                (survey->has_gap || !dictionary_find(&survey->names, entry.name, &(size_t){0}));
            entry_free(&entry);
            free(label);
            if (is_answer && (isdigit((unsigned char)*value) || strncmp(value, "none", 4) == 0))
                return true;
        }
    }
    return false;
}

static bool comment_may_answer(Survey *survey, const char *comment)
{
    const Content content = content_of(comment);
    return (content.longest_list > 1 || content.ends_in_number) &&
           !is_our_own(survey, comment, &content);
}

static bool loose_line_may_answer(Survey *survey, const char *line, bool is_title)
{
    const Content content = content_of(line);
    const bool is_bare = content.has_digits && !content.has_words;
    const bool may_answer =
        is_title ? content.longest_list > 2 || (survey->has_gap && content.longest_list > 1)
        : survey->has_gap ? is_bare || content.numbers > 0 || content.says_no_match
                          : is_bare || content.longest_list > 1 || content.ends_in_number;
    return may_answer && !is_our_own(survey, line, &content);
}

/* Right under a blank, even "the solution of the task 9" may be what belongs in it. */
static bool may_fill_blank(Survey *survey, size_t number)
{
    if (number == 1 || survey->kinds[number - 1] != LINE_IS_ANSWER)
        return false;
    const char *above = survey->sheet->lines.at[number - 2];
    const char *line = survey->sheet->lines.at[number - 1];
    const char *colon = strrchr(above, ':');
    const Content content = content_of(line);
    return colon != NULL && colon[1] == '\0' && content.ends_in_digits && !content.gives_up &&
           !is_our_own(survey, line, &content);
}

static bool may_answer(Survey *survey, size_t number)
{
    const char *line = survey->sheet->lines.at[number - 1];
    const char *comment = strchr(line, '#');
    const bool is_title = number < survey->first_known_line;
    const LineKind kind = survey->kinds[number];
    if (kind == LINE_IS_SUSPECT || kind == LINE_IS_ASIDE || line[0] == '\0')
        return kind == LINE_IS_SUSPECT;
    if (kind == LINE_IS_LOOSE && is_of_a_note(survey, line))
        return false;
    if (kind == LINE_IS_LOOSE && comment != line)
        return loose_line_may_answer(survey, line, is_title) || has_answer_within(survey, line) ||
               may_fill_blank(survey, number);
    if (!survey->has_gap)
        return comment != NULL && has_answer_within(survey, comment);
    if (kind == LINE_IS_GIVEN || is_title)
        return has_answer_within(survey, line);
    if (kind == LINE_IS_SPARE)
        return has_answer_within(survey, line) || loose_line_may_answer(survey, line, false);
    return comment != NULL &&
           (has_answer_within(survey, comment) || comment_may_answer(survey, comment));
}

LineNumbers sheet_unread_lines(const Sheet *sheet, const SheetTask *tasks, size_t task_count,
                               const Strings *notes)
{
    Survey survey = {sheet, tasks, task_count, allocate(sheet->lines.count + 1, sizeof(LineKind)),
                     SIZE_MAX};
    for (size_t i = 0; i < notes->count; i++)
        add_gist(&survey.notes, notes->at[i] != NULL ? notes->at[i] : "");
    for (size_t i = 0; i < sheet->entries.count; i++)
        if (entry_is_given(&sheet->entries.at[i]))
            classify(&survey, &sheet->entries.at[i], LINE_IS_GIVEN);
    for (size_t i = 0; i < task_count; i++)
        survey_task(&survey, &tasks[i]);
    LineNumbers unread = {0};
    for (size_t line = 1; line <= sheet->lines.count; line++)
        if (may_answer(&survey, line))
            ARRAY_PUSH(&unread, line);
    buffer_free(&survey.own_words);
    buffer_free(&survey.notes);
    dictionary_free(&survey.names);
    free(survey.kinds);
    return unread;
}
