/* Every question can be answered from what is shown, and none is answered by it: on the screen and
 * in the piped form, for every algorithm and variant, counting from 1 and from 0. */
#include "support/test.h"

#include "base/dictionary.h"
#include "base/integers.h"
#include "cli/quiz_lines.h"
#include "homework/quiz/wording.h"
#include "support/inputs.h"
#include "trace/tables.h"
#include "tui/quiz_screen.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

typedef enum { ON_SCREEN, PIPED, FORM_COUNT } Asking;

static char *page_text(const Sitting *sitting, const Voice *voice, Asking form)
{
    Buffer text = {0};
    if (form == PIPED) {
        quiz_lines_add_page(&text, voice, sitting);
        return buffer_take(&text);
    }
    Canvas canvas = canvas_create((Size){SMALLEST_WIDTH, SMALLEST_HEIGHT}, voice);
    const bool is_whole = quiz_screen_draw(&canvas, sitting);
    canvas_add_text(&text, &canvas);
    if (!is_whole || canvas.clipped > 0 || canvas.overlaps > 0)
        fail_msg("this has no room:\n%s", buffer_text(&text));
    canvas_free(&canvas);
    return buffer_take(&text);
}

/* The rows of an English question, but for those that tell how far the quiz has got. */
static Strings question_rows(const Sitting *sitting, const Voice *voice, Asking form)
{
    char *text = page_text(sitting, voice, form);
    Strings rows = {0};
    char *rest = NULL;
    for (char *row = strtok_r(text, "\n", &rest); row != NULL; row = strtok_r(NULL, "\n", &rest))
        if (strstr(row, "· quiz") == NULL && strstr(row, "question ") == NULL &&
            strncmp(row, " ━", strlen(" ━")) != 0 && strncmp(row, " ─", strlen(" ─")) != 0)
            ARRAY_PUSH(&rows, copy_string(row));
    free(text);
    return rows;
}

static char *joined(const Strings *rows)
{
    Buffer text = {0};
    for (size_t i = 0; i < rows->count; i++)
        buffer_add_format(&text, "%s\n", rows->at[i]);
    return buffer_take(&text);
}

/* The answer to the waiting question, moved by `off`, as a student would type it. */
static void type_answer(Buffer *typed, const Quiz *quiz, int64_t off)
{
    const Layout layout = question_layout(quiz_question(quiz), quiz_timeline(quiz));
    layout_add_cell(typed, &layout, quiz_question(quiz)->answer + off, GLYPHS_ASCII);
}

typedef void Look(void *context, Sitting *sitting, const Voice *voice);

/* Stops at each question, and then answers it rightly unless `look` has settled it. */
static void sit(const ProblemSpec *spec, const char *fields, const Voice *voice, Look *look,
                void *context)
{
    Sitting sitting = {quiz_create(spec, fields, &(Error){0})};
    while (sitting.quiz != NULL && !quiz_is_over(sitting.quiz)) {
        sitting_turn(&sitting, TURN_TO_QUESTION);
        look(context, &sitting, voice);
        if (sitting.page != PAGE_QUESTION)
            continue;
        const int64_t answer = quiz_question(sitting.quiz)->answer;
        Buffer typed = {0};
        if (quiz_choice_count(sitting.quiz) > 0)
            quiz_add_choice(&typed, voice, sitting.quiz, answer ? 0 : 1);
        else
            type_answer(&typed, sitting.quiz, 0);
        sitting_answer(&sitting, buffer_text(&typed), voice);
        assert_int_equal(sitting.reply, REPLY_RIGHT);
        buffer_free(&typed);
    }
    sitting_free(&sitting);
}

static char *all_fields(const ProblemSpec *spec)
{
    Problem *problem = problem_create(spec, &(Error){0});
    FieldList fields;
    Buffer names = {0};
    require(problem != NULL && fields_choose(problem, NULL, &fields, &(Error){0}));
    for (size_t i = 0; i < fields.count; i++)
        buffer_add_format(&names, "%s,", fields.at[i]->name);
    problem_free(problem);
    return buffer_take(&names);
}

static Problem *exercise(size_t variant, Level level, int number)
{
    ProblemSpec spec = variant_at(variant);
    spec.text = spec.pattern = NULL;
    Problem *problem = order_make(&(Order){spec, "quiz", level, EDITION_2},
                                  (char[]){(char)('a' + number), '\0'}, &(Error){0});
    require(problem != NULL);
    return problem;
}

typedef struct {
    Dictionary answers; /* by page */
    size_t repeats;
} Memory;

static void recall(void *context, Sitting *sitting, const Voice *voice)
{
    Memory *memory = context;
    const size_t answer = (size_t)quiz_question(sitting->quiz)->answer;
    for (Asking form = 0; form < FORM_COUNT; form++) {
        Strings rows = question_rows(sitting, voice, form);
        ARRAY_PUSH(&rows,
                   copy_string(timeline_problem(quiz_timeline(sitting->quiz))->algorithm->name));
        char *page = joined(&rows);
        size_t earlier = answer;
        memory->repeats += dictionary_find(&memory->answers, page, &earlier);
        if (earlier != answer)
            fail_msg("this has the answer %d as well as %d, so its words or picture leave out what "
                     "decides it:\n%s",
                     (int)earlier, (int)answer, page);
        dictionary_add(&memory->answers, page, answer);
        free(page);
        strings_free(&rows);
    }
}

/* The inputs are so small and alike that many pages come up again. If what an answer depends on
 * were left off a page, two inputs would share that page and differ in the answer. */
TEST(the_same_page_always_has_the_same_answer)
{
    static const char *const PATTERNS[] = {"0010", "0011", "0101", "0110", "0100"};
    static const char *const TEXTS[] = {"0010100", "0010011"};
    static const char *const MODULI[] = {"3", "7"};
    Memory memory = {0};
    for (size_t i = 0; i < variant_count(); i++) {
        ProblemSpec spec = variant_at(i);
        char *fields = all_fields(&spec);
        for (size_t k = 0; k < COUNT_OF(PATTERNS) * 8; k++) {
            const Voice voice = {.from_zero = k % 2};
            const bool hashes = algorithm_takes(spec.algorithm, OPTION_MODULUS);
            if ((k / 2 % 2 && !hashes) || (voice.from_zero && spec.algorithm->first_index == 0))
                continue;
            spec.options[OPTION_MODULUS] = hashes ? MODULI[k / 2 % 2] : NULL;
            spec.text = TEXTS[k / 4 % 2];
            spec.pattern = pattern_for(spec.algorithm, PATTERNS[k / 8]);
            sit(&spec, NULL, &voice, recall, &memory);
            sit(&spec, fields, &voice, recall, &memory);
        }
        free(fields);
    }
    assert_true(memory.repeats > 1000);
    dictionary_free(&memory.answers);
}

/* Whether the word stands in the rows, between whatever brackets. Rows of T join up. */
static bool has_row_with(const Strings *rows, const char *word)
{
    Buffer all = {0};
    Buffer text = {0};
    for (size_t i = 0; i < rows->count; i++) {
        const char *row = rows->at[i] + strspn(rows->at[i], " ");
        const bool is_text = strncmp(row, "T ", 2) == 0;
        for (const char *byte = row + is_text; *byte != '\0'; byte++)
            if (isalnum((unsigned char)*byte))
                buffer_add_char(is_text ? &text : &all, *byte);
        buffer_add_char(&all, '\n');
    }
    const bool has =
        strstr(buffer_text(&all), word) != NULL || strcmp(buffer_text(&text), word) == 0;
    buffer_free(&text);
    buffer_free(&all);
    return has;
}

/* A hit and its cost are judged by the symbols; all else of Rabin–Karp is arithmetic. */
static void look_for_givens(const Strings *rows, const Question *question, const Problem *problem)
{
    if (!algorithm_takes(problem->algorithm, OPTION_MODULUS) ||
        strcmp(question->kind, "hit") == 0 || strcmp(question->kind, "cost") == 0)
        return;
    char *page = joined(rows);
    Buffer modulus = {0};
    buffer_add_format(&modulus, "q = %d", (int)problem->modulus);
    assert_contains(page, modulus.bytes);
    assert_contains(page, "d = 10");
    buffer_free(&modulus);
    free(page);
}

/* Whether P is written down the side of a table. */
static bool heads_rows(const Problem *problem)
{
    for (size_t i = 0; i < algorithm_table_count(problem->algorithm); i++)
        if (table_layout(problem, (int)i).rows.along.at == problem->pattern.at)
            return true;
    return false;
}

/* Each symbol of P follows the number of its row. */
static bool has_pattern_down(const Strings *rows, Symbols pattern)
{
    bool has = true;
    for (Index i = 0; has && i < pattern.length; i++) {
        char label[24];
        snprintf(label, sizeof label, "\n%d%c", (int)i + 1, (char)pattern.at[i]);
        has = has_row_with(rows, label);
    }
    return has;
}

static void look_for_input(void *context UNUSED, Sitting *sitting, const Voice *voice)
{
    const Question *question = quiz_question(sitting->quiz);
    const ProblemSpec *spec = &timeline_problem(quiz_timeline(sitting->quiz))->spec;
    const bool needs_text = question_needs_whole_text(question);

    /* δ stands for the pattern, and what overhangs the text's end can decide nothing. */
    const Moment scene = question_scene(question, quiz_timeline(sitting->quiz));
    const Index room = scene.problem->text.length - scene.state.focus.shift;
    const bool is_transition = strcmp(question->kind, "transition") == 0;
    if (strcmp(question->kind, "first-row") == 0 || strcmp(question->kind, "last-to-first") == 0)
        return; /* these are about a transform, which stands in for the text */
    const bool is_of_text =
        scene.event->phase == PHASE_PREPROCESS && spec->algorithm->inputs.text == TEXT_IS_PREPARED;
    char *pattern =
        is_of_text
            ? copy_string(spec->text)
            : copy_bytes(spec->pattern,
                         is_transition ? 0
                                       : (size_t)min_int64(scene.problem->pattern.length, room));
    if (scene.problem->trie.count > 0) /* it stands for the patterns, unless they are listed */
        pattern[needs_text ? strcspn(pattern, ",") : 0] = '\0';
    for (Asking form = 0; form < FORM_COUNT; form++) {
        Strings rows = question_rows(sitting, voice, form);
        const bool is_down =
            heads_rows(scene.problem) && has_pattern_down(&rows, scene.problem->pattern);
        if (!(is_down || has_row_with(&rows, pattern)) ||
            (needs_text && !has_row_with(&rows, spec->text)))
            fail_msg("%s in %s is not in sight:\n%s", spec->pattern, spec->text, joined(&rows));
        look_for_givens(&rows, question, scene.problem);
        strings_free(&rows);
    }
    free(pattern);
}

TEST(the_hardest_exercise_does_not_scroll_out_of_sight)
{
    for (size_t i = 0; i < variant_count(); i++) {
        Problem *problem = exercise(i, LEVEL_HARD, 0);
        char *fields = all_fields(&problem->spec);
        sit(&problem->spec, NULL, &(Voice){0}, look_for_input, NULL);
        sit(&problem->spec, fields, &(Voice){0}, look_for_input, NULL);
        free(fields);
        problem_free(problem);
    }
}

/* A lazy student's ways to an answer, each with the number of questions that it has got right. */
typedef struct {
    Dictionary places; /* in the arrays */
    Strings names;
    Numbers hits;
} Tricks;

static int64_t *hits_of(Tricks *tricks, const char *name)
{
    size_t place = tricks->hits.count;
    if (!dictionary_find(&tricks->places, name, &place)) {
        dictionary_add(&tricks->places, name, place);
        ARRAY_PUSH(&tricks->names, copy_string(name));
        ARRAY_PUSH(&tricks->hits, 0);
    }
    return &tricks->hits.at[place];
}

/* One page's share in that. A trick counts once, however often the page offers it. */
typedef struct {
    Tricks *tricks;
    const char *kind;
    Dictionary counted;
} Page;

static void count_hit(Page *page, const char *trick, const char *word, int number)
{
    Buffer name = {0};
    buffer_add_format(&name, "%s: %s %s %d", page->kind, trick, word, number);
    *hits_of(page->tricks, name.bytes) += dictionary_add(&page->counted, name.bytes, 0);
    buffer_free(&name);
}

static int column_at(const char *row, const char *place)
{
    char *before = copy_bytes(row, (size_t)(place - row));
    const int column = text_columns(before);
    free(before);
    return column;
}

/* The answer stands at `place`: by the word before it, and in the column of which marks? */
static void count_place(Page *page, const Strings *rows, size_t y, const char *place, size_t length)
{
    const char *row = rows->at[y];
    const char *end = place;
    while (end > row && strchr(" =", end[-1]) != NULL)
        end--;
    const char *start = end;
    while (start > row && start[-1] != ' ')
        start--;
    char *word = copy_bytes(start, (size_t)(end - start));
    if (strpbrk(word, "0123456789") == NULL)
        count_hit(page, "copy what follows", word, word[0] == '\0' ? (int)y : 0);
    if (strpbrk(place + length, "0123456789") == NULL)
        count_hit(page, "copy the last of row", "", (int)y);
    free(word);

    static const char *const MARKS[] = {"]", ")", "≠", "?"};
    const int column = column_at(row, place + length - 1);
    for (size_t other = 0; other < rows->count; other++)
        for (size_t i = 0; i < COUNT_OF(MARKS); i++) {
            const char *mark = strstr(rows->at[other], MARKS[i]);
            if (mark != NULL && column_at(rows->at[other], mark) - (i < 2) == column)
                count_hit(page, "copy from the column of", MARKS[i], (int)y - (int)other);
        }
}

/* Between the two rows of symbols. */
static int64_t equal_marks(const Strings *rows)
{
    int64_t count = 0;
    for (size_t y = 0; y < rows->count; y++)
        if (strpbrk(rows->at[y], "TP?") == NULL)
            for (const char *at = rows->at[y]; *at != '\0'; at++)
                count += *at == '=' || strncmp(at, "│", strlen("│")) == 0;
    return count;
}

static void try_tricks(void *tricks, Sitting *sitting, const Voice *voice)
{
    const Question *question = quiz_question(sitting->quiz);
    Buffer answer = {0};
    glyphs_add_number(&answer, question->answer);
    for (Asking form = 0; form < FORM_COUNT; form++) {
        Page page = {tricks, question->kind};
        Strings rows = question_rows(sitting, voice, form);
        ++*hits_of(tricks, question->kind);
        count_hit(&page, "always say", answer.bytes, 0);
        if (equal_marks(&rows) == question->answer)
            count_hit(&page, "count the marks", "", 0);
        for (size_t y = 0; y < rows.count && quiz_choice_count(sitting->quiz) == 0; y++)
            for (const char *at = rows.at[y]; (at = strstr(at, answer.bytes)) != NULL; at++)
                if ((at == rows.at[y] || !isdigit((unsigned char)at[-1])) &&
                    !isdigit((unsigned char)at[answer.length]))
                    count_place(&page, &rows, y, at, answer.length);
        strings_free(&rows);
        dictionary_free(&page.counted);
    }
    buffer_free(&answer);
}

static void check_tricks(Tricks *tricks, const char *algorithm)
{
    enum { MOST_PERCENT = 80 };
    assert_true(tricks->names.count > 0);
    for (size_t i = 0; i < tricks->names.count; i++) {
        const char *name = tricks->names.at[i];
        char *kind = copy_bytes(name, strcspn(name, ":"));
        const int64_t asked = *hits_of(tricks, kind);
        if (strcmp(kind, name) != 0 && 100 * tricks->hits.at[i] > MOST_PERCENT * asked)
            fail_msg("%s, %s gets %d of %d: pick harder events with quiz.KIND.when", algorithm,
                     name, (int)tricks->hits.at[i], (int)asked);
        free(kind);
    }
}

TEST(no_way_of_copying_from_the_page_gets_a_kind_of_question_right)
{
    enum { EXERCISES = 12 };
    for (size_t i = 0; i < variant_count() * 2; i++) {
        const Algorithm *algorithm = variant_at(i / 2).algorithm;
        const Voice voice = {.from_zero = i % 2};
        if (voice.from_zero && algorithm->first_index == 0)
            continue;
        Tricks tricks = {0};
        for (int k = 0; k < EXERCISES; k++) {
            Problem *problem = exercise(i / 2, (Level)(k % LEVEL_COUNT), k);
            sit(&problem->spec, NULL, &voice, try_tricks, &tricks);
            problem_free(problem);
        }
        check_tricks(&tricks, algorithm->name);
        dictionary_free(&tricks.places);
        strings_free(&tricks.names);
        free(tricks.hits.at);
    }
}

/* A gap without a value shows as a question mark that ends no sentence. */
static void check_words(const Sitting *sitting, const Voice *voice)
{
    Buffer words = {0};
    question_add_words(&words, voice, sitting_question(sitting), quiz_timeline(sitting->quiz));
    assert_lacks(buffer_text(&words), " ?");
    assert_lacks(buffer_text(&words), "?”");
    if (sitting->reply != REPLY_NOT_UNDERSTOOD)
        assert_lacks(buffer_text(&sitting->message), "?");
    free(page_text(sitting, voice, ON_SCREEN));
    buffer_free(&words);
}

static void answer_wrongly(void *context UNUSED, Sitting *sitting, const Voice *voice)
{
    Buffer typed = {0};
    type_answer(&typed, sitting->quiz, 1);
    if (quiz_choice_count(sitting->quiz) == 0) {
        sitting_answer(sitting, typed.bytes, voice);
        assert_int_equal(sitting->reply, REPLY_TRY_AGAIN);
        assert_true(sitting->message.length >
                    strlen(catalog_text(voice->language, "quiz.try_again")) + 1);
        check_words(sitting, voice);
    }
    sitting_answer(sitting, "?", voice);
    check_words(sitting, voice);
    buffer_free(&typed);
}

TEST(each_question_has_its_advice_and_solution_whole_in_both_languages)
{
    for (size_t i = 0; i < variant_count() * LANGUAGE_COUNT; i++) {
        const Voice voice = {.language = i % LANGUAGE_COUNT, .from_zero = i % LANGUAGE_COUNT};
        Problem *problem = exercise(i / LANGUAGE_COUNT, LEVEL_HARD, 1);
        char *fields = all_fields(&problem->spec);
        sit(&problem->spec, NULL, &voice, answer_wrongly, NULL);
        sit(&problem->spec, fields, &voice, answer_wrongly, NULL);
        free(fields);
        problem_free(problem);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_same_page_always_has_the_same_answer),
        cmocka_unit_test(the_hardest_exercise_does_not_scroll_out_of_sight),
        cmocka_unit_test(no_way_of_copying_from_the_page_gets_a_kind_of_question_right),
        cmocka_unit_test(each_question_has_its_advice_and_solution_whole_in_both_languages),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
