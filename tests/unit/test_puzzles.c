/* Generated tasks to invent and to debug, for classes of 200, as their sheets are marked.
 * SHARES=yes prints how many of them each guess meets. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "homework/exercise/generator.h"
#include "homework/grading/grade_puzzle.h"
#include "homework/puzzle/invent.h"
#include "support/shell.h"

#include <stdio.h>
#include <string.h>

enum { CLASS = 200, ONE_IN_TEN = CLASS / 10 };

typedef struct {
    Task tasks[CLASS];
    Strings sheets;
    char name[64];
    const char *remedy;
} Class;

static Class *class_of(const Algorithm *algorithm, TaskKind kind, Level level)
{
    Class *class = allocate(1, sizeof *class);
    Error error = {0};
    Generator *generator =
        generator_create(&(Order){{algorithm}, "term", level, .brief = {kind}}, &error);
    snprintf(class->name, sizeof class->name, "%s %s %s", algorithm->name, KIND_NAMES[kind],
             LEVEL_NAMES[level]);
    class->remedy = kind == KIND_INVENT ? "Add or mend its recipe in assets/recipes/invent/: more "
                                          "symbols, or more that is `wanted`"
                                        : "Add or mend its recipe in assets/recipes/debug/, for "
                                          "longer inputs, or give it a further flaw";
    for (size_t i = 0; i < CLASS; i++) {
        Buffer text = {0};
        buffer_add_format(&text, "student%zu", i);
        Task *task = &class->tasks[i];
        task->problem = generator != NULL ? generator_make(generator, text.bytes, &error) : NULL;
        if (task->problem == NULL)
            fail_msg("%s: %s %s", class->name, error.message, class->remedy);
        task->puzzle = generator_take_puzzle(generator);
        buffer_truncate(&text, 0);
        task_add_sheet(&text, task, NULL, &(Voice){0});
        ARRAY_PUSH(&class->sheets, buffer_take(&text));
    }
    generator_free(generator);
    return class;
}

static void class_free(Class *class)
{
    for (size_t i = 0; i < CLASS; i++)
        task_free(&class->tasks[i]);
    strings_free(&class->sheets);
    free(class);
}

/* Without a key, so from nothing but what the student can see. */
static bool is_right(const Class *class, size_t student, const char *answers)
{
    Buffer text = {0};
    Sheet sheet;
    Marks marks = {0};
    Error error = {0};
    buffer_add(&text, class->sheets.at[student]);
    buffer_add(&text, answers);
    if (!sheet_parse(&sheet, "sheet", text.bytes, &error) ||
        !grade_task(&marks, &sheet, NULL, &(Marker){.gives_hints = true}, &error))
        fail_msg("%s\n%s", error.message, text.bytes);
    const bool is = !marks.is_wrong;
    marks_free(&marks);
    sheet_free(&sheet);
    buffer_free(&text);
    return is;
}

static bool is_right_word(const Class *class, size_t student, const char *word)
{
    Buffer line = {0};
    buffer_add_format(&line, "input: %s\n", word);
    const bool is = is_right(class, student, line.bytes);
    buffer_free(&line);
    return is;
}

static const char *example_of(const Class *class, size_t student)
{
    const Task *task = &class->tasks[student % CLASS];
    return invented_word(&task->puzzle, task->problem);
}

static bool is_letter(char symbol)
{
    return strchr(", $", symbol) == NULL;
}

typedef enum { GIVEN_WORD, ONE_SYMBOL, RANDOM, NEIGHBOURS, RENAMED, GUESS_COUNT } Guess;

static const char *const GUESS_NAMES[GUESS_COUNT] = {"P = T", "one repeated symbol",
                                                     "a random input", "a neighbour's answer",
                                                     "a neighbour's answer in one's own symbols"};

/* The different letters of the words, as they come. */
static void add_letters(Buffer *letters, const char *word)
{
    for (; word != NULL && *word != '\0'; word++)
        if (is_letter(*word) && strchr(buffer_text(letters), *word) == NULL)
            buffer_add_char(letters, *word);
}

static Buffer letters_of(const Task *task, bool with_example)
{
    const ProblemSpec *spec = &task->problem->spec;
    Buffer letters = {0};
    add_letters(&letters, spec->options[OPTION_ALPHABET]);
    add_letters(&letters, with_example || task->puzzle.leaves_text ? spec->pattern : NULL);
    add_letters(&letters, with_example ? spec->text : NULL);
    return letters;
}

/* What the two sheets give is matched up, letter by letter. */
static void rename_letters(char *word, const Task *from, const Task *to)
{
    Buffer old = letters_of(from, false);
    Buffer new = letters_of(to, false);
    for (; *word != '\0'; word++) {
        const size_t place = strcspn(buffer_text(&old), (char[]){*word, 0});
        if (place < old.length && place < new.length)
            *word = new.bytes[place];
    }
    buffer_free(&old);
    buffer_free(&new);
}

static void scramble(char *word, const Task *task, bool repeats, Random *random)
{
    Buffer letters = letters_of(task, true);
    char letter = 0;
    for (; *word != '\0'; word++) {
        if (letter == 0 || !repeats)
            letter = buffer_text(&letters)[random_between(random, 0, (int64_t)letters.length - 1)];
        if (is_letter(*word))
            *word = letter;
    }
    buffer_free(&letters);
}

/* A new string. The lazy student is even told the example's length and letters. */
static char *guess_word(const Class *class, size_t student, Guess guess, Random *random)
{
    const Task *task = &class->tasks[student];
    const ProblemSpec *spec = &task->problem->spec;
    const char *given = task->puzzle.leaves_text ? spec->pattern : spec->text;
    if (guess == GIVEN_WORD)
        return copy_string(given != NULL ? given : "");
    char *word = copy_string(example_of(class, student + (guess >= NEIGHBOURS)));
    if (guess == RENAMED)
        rename_letters(word, &class->tasks[(student + 1) % CLASS], task);
    else if (guess != NEIGHBOURS)
        scramble(word, task, guess == ONE_SYMBOL, random);
    return word;
}

static void check_share(const Class *class, const char *way, size_t count)
{
    if (getenv("SHARES") != NULL)
        printf("# %s, %s: %zu of %d\n", class->name, way, count, CLASS);
    if (count >= ONE_IN_TEN)
        fail_msg("%s: %s meets %zu of %d tasks. %s", class->name, way, count, CLASS, class->remedy);
}

static void check_inventions(const Class *class)
{
    Random random = {1};
    for (size_t i = 0; i < CLASS; i++)
        if (!is_right_word(class, i, example_of(class, i)))
            fail_msg("%s is not right for\n%s", example_of(class, i), class->sheets.at[i]);
    for (Guess guess = 0; guess < GUESS_COUNT; guess++) {
        size_t count = 0;
        for (size_t i = 0; i < CLASS; i++) {
            char *word = guess_word(class, i, guess, &random);
            count += is_right_word(class, i, word);
            free(word);
        }
        check_share(class, GUESS_NAMES[guess], count);
    }
}

/* Not the example, and no other word of a line's value either. */
static void check_secrecy(const Class *class)
{
    for (size_t i = 0; i < CLASS; i++) {
        Sheet sheet;
        require(sheet_parse(&sheet, "sheet", class->sheets.at[i], &(Error){0}));
        for (size_t k = 0; k < sheet.entries.count; k++) {
            const Task *task = &class->tasks[i];
            const char *value = buffer_text(&sheet.entries.at[k].value);
            if (invention_is_right(&task->puzzle, task->problem, value))
                fail_msg("%s solves\n%s", value, class->sheets.at[i]);
        }
        sheet_free(&sheet);
    }
}

static void for_each_class(TaskKind kind, void (*check)(const Class *))
{
    for (size_t i = 0; i < algorithm_count(); i++)
        for (Level level = 0; level < LEVEL_COUNT; level++) {
            Class *class = class_of(algorithm_at(i), kind, level);
            check(class);
            class_free(class);
        }
}

static void check_invent_class(const Class *class)
{
    check_inventions(class);
    check_secrecy(class);
}

TEST(a_task_to_invent_has_a_solution_that_takes_thought)
{
    for_each_class(KIND_INVENT, check_invent_class);
}

/* A new string with the key's three answers. */
static char *solution_of(const Task *task)
{
    Bug bug;
    Buffer lines = {0};
    require(bug_find(&bug, &task->puzzle, task->problem, &(Error){0}));
    assert_int_equal(bug.culprits.count, 1);
    for (size_t i = 0; i < task_field_count(task); i++) {
        buffer_add_format(&lines, "%s: ", task_field_name(task, i));
        bug_add_answer(&lines, &bug, i);
        buffer_add(&lines, "\n");
    }
    bug_free(&bug);
    return buffer_take(&lines);
}

static void check_debug_class(const Class *class)
{
    size_t copied = 0;
    for (size_t i = 0; i < CLASS; i++) {
        char *solution = solution_of(&class->tasks[i]);
        if (!is_right(class, i, solution))
            fail_msg("%sis not right for\n%s", solution, class->sheets.at[i]);
        copied += is_right(class, (i + 1) % CLASS, solution);
        free(solution);
    }
    check_share(class, GUESS_NAMES[NEIGHBOURS], copied);
}

TEST(a_task_to_debug_has_one_mistake_that_is_its_own)
{
    for_each_class(KIND_DEBUG, check_debug_class);
}

/* A new flaw may change them too. Only lines that are not released may be deleted. */
TEST(seeds_give_the_puzzles_that_make_pins_has_recorded)
{
    assert_prints("grep -v '^#' \"$ROOT/tests/data/puzzles.txt\" | sort >pinned; "
                  "for name in $ALGORITHMS; do sh \"$ROOT/tests/data/puzzles.sh\" $name; done | "
                  "sort | diff pinned -",
                  "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_task_to_invent_has_a_solution_that_takes_thought),
        cmocka_unit_test(a_task_to_debug_has_one_mistake_that_is_its_own),
        cmocka_unit_test(seeds_give_the_puzzles_that_make_pins_has_recorded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
