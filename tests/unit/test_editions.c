/* In a class of 200, each input of the second edition tests the point, at about equal work. */
#include "support/test.h"

#include "base/dictionary.h"
#include "base/integers.h"
#include "homework/exercise/generator.h"
#include "homework/exercise/recipe.h"
#include "homework/mistakes/flaw.h"
#include "homework/sheet/number_list.h"
#include "support/inputs.h"
#include "support/shell.h"
#include "trace/variants.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { STUDENTS = 200 };

typedef struct {
    char *name; /* as the command line would order it */
    Order order;
    Problem *problems[STUDENTS];
} Class;

static Class class_of(ProblemSpec spec, Level level)
{
    spec.text = spec.pattern = NULL;
    Buffer name = {0};
    buffer_add_format(&name, "%s %s", spec.algorithm->name, LEVEL_NAMES[level]);
    for (Option option = 0; option < OPTION_SLOTS; option++)
        if (spec.options[option] != NULL)
            buffer_add_format(&name, " %s=%s", algorithm_option(spec.algorithm, option)->name,
                              spec.options[option]);
    Class class = {buffer_take(&name), {spec, "week3", level, EDITION_2}};
    Error error = {0};
    Generator *generator = generator_create(&class.order, &error);
    for (int i = 0; i < STUDENTS; i++) {
        buffer_add_number(&name, i);
        class.problems[i] =
            generator != NULL ? generator_make(generator, name.bytes, &error) : NULL;
        if (class.problems[i] == NULL)
            fail_msg("%s: %s", class.name, error.message);
        buffer_free(&name);
    }
    generator_free(generator);
    return class;
}

static ARRAY(Class) classes;

static void add_classes(ProblemSpec spec)
{
    for (Level level = 0; level < LEVEL_COUNT; level++)
        ARRAY_PUSH(&classes, class_of(spec, level));
}

static int set_classes(void **state UNUSED)
{
    for (size_t i = 0; i < variant_count(); i++) {
        ProblemSpec spec = variant_at(i);
        add_classes(spec);
        if (memcmp(spec.options, (const char *[OPTION_SLOTS]){0}, sizeof spec.options) == 0) {
            spec.options[OPTION_FIRST] = "yes";
            add_classes(spec);
        }
    }
    add_classes(
        (ProblemSpec){algorithm_named("rabin-karp"),
                      .options = {[OPTION_ALPHABET] = "ABCDEFGHIJ", [OPTION_VALUES_FROM] = "1"}});
    add_classes((ProblemSpec){
        algorithm_named("boyer-moore"),
        .options = {[OPTION_RULES] = "bad-character", [OPTION_BAD_CHARACTER] = "nearest"}});
    return 0;
}

static int free_classes(void **state UNUSED)
{
    for (size_t i = 0; i < classes.count; i++) {
        for (int k = 0; k < STUDENTS; k++)
            problem_free(classes.at[i].problems[k]);
        free(classes.at[i].name);
    }
    free(classes.at);
    return 0;
}

static FieldList asked_of(const Problem *problem)
{
    FieldList fields;
    require(exercise_fields(problem, EDITION_2, NULL, &fields, &(Error){0}));
    return fields;
}

static Answers solved(const Problem *problem, const FieldList *fields)
{
    Answers answers;
    require(answers_solve(&answers, problem, fields, &(Error){0}));
    return answers;
}

/* Frees `other`. */
static bool differs(const Answers *right, Answers *other)
{
    bool does = false;
    for (size_t i = 0; i < right->count; i++)
        does = does || !numbers_are_equal(&right->at[i].values, &other->at[i].values);
    answers_free(other);
    return does;
}

/* The edition's seeds for `naive` were released without these. */
static bool is_younger(const Flaw *flaw)
{
    return flaw->name != NULL && (strcmp(flaw->name, "last-window-missed") == 0 ||
                                  strcmp(flaw->name, "matched-part-skipped") == 0);
}

/* Takes each misconception in its first form, whatever its edition says, so that none is left
 * out unnoticed. A search that stops at the first match has no overlap to miss. */
static void check_misconceptions(const Class *class, const Problem *problem,
                                 const FieldList *fields)
{
    Answers right = solved(problem, fields);
    bool is_met[DIAGNOSIS_COUNT] = {[DIAGNOSIS_OVERLAP_MISSED] = problem->first};
    for (size_t i = 0; i < flaw_count(); i++) {
        const Flaw *flaw = flaw_at(i);
        if (!flaw_fits(flaw, problem) || is_younger(flaw) ||
            (is_met[flaw_diagnosis(flaw)] && flaw->edition != 2))
            continue;
        is_met[flaw_diagnosis(flaw)] = true;
        Answers flawed;
        if (!flaw_solve(&flawed, flaw, problem, fields) || !differs(&right, &flawed))
            fail_msg("%s: %s in %s does not show %s", class->name, problem->spec.pattern,
                     problem->spec.text, diagnosis_name(flaw_diagnosis(flaw)));
    }
    assert_true(is_met[DIAGNOSIS_OVERLAP_MISSED] || problem->algorithm->scene != SCENE_WINDOW);
    answers_free(&right);
}

TEST(every_misconception_changes_an_asked_answer_on_every_sheet)
{
    for (const Class *class = classes.at; class < classes.at + classes.count; class ++) {
        const FieldList fields = asked_of(class->problems[0]);
        for (int i = 0; i < STUDENTS; i++)
            check_misconceptions(class, class->problems[i], &fields);
    }
}

/* By the definition of KMP, with none of the flaws' machinery: on a mismatch q becomes 0, and the
 * symbol is tried against P's first. */
TEST(a_student_who_always_resets_to_zero_gets_no_sheet_right)
{
    Class class = class_of((ProblemSpec){algorithm_named("kmp")}, LEVEL_NORMAL);
    for (int k = 0; k < STUDENTS; k++) {
        const Problem *problem = class.problems[k];
        const FieldList fields = asked_of(problem);
        Answers right = solved(problem, &fields);
        const Index m = problem->pattern.length;
        const Symbol *P = problem->pattern.at;
        bool goes_wrong = false;
        for (Index i = 0, q = 0; i < problem->text.length; i++) {
            q = q == m ? answers_find(&right, "pi")->values.at[m - 1] : q;
            q = P[q] == problem->text.at[i] ? q + 1 : P[0] == problem->text.at[i];
            goes_wrong = goes_wrong || q != answers_find(&right, "states")->values.at[i];
        }
        assert_true(goes_wrong);
        answers_free(&right);
        problem_free(class.problems[k]);
    }
    free(class.name);
}

TEST(a_variant_gives_other_answers_than_the_default_would)
{
    /* Beside the good-suffix rule, the nearest place never gives a longer move. */
    const Variant silent = OPTION_BIT(OPTION_BAD_CHARACTER);
    for (const Class *class = classes.at; class < classes.at + classes.count; class ++) {
        const FieldList fields = asked_of(class->problems[0]);
        const Variant telling = variant_options_telling(class->problems[0]->algorithm) & ~silent;
        for (int i = 0; i < STUDENTS && (class->problems[0]->variant & telling) != 0; i++) {
            const Problem usual = problem_in_variant(class->problems[i], 0);
            Answers right = solved(class->problems[i], &fields);
            Answers other = solved(&usual, &fields);
            if (!differs(&right, &other))
                fail_msg("%s: %s in %s has the default's answers: add `variants` to the recipe, or "
                         "`changes_no_answer` to the option",
                         class->name, usual.spec.pattern, usual.spec.text);
            answers_free(&right);
        }
    }
}

/* Only the numbers count, since a neighbour's table is as easily copied under other letters. */
static size_t most_alike(const Class *class, const Field *field)
{
    Dictionary first_with = {0};
    size_t counts[STUDENTS] = {0};
    size_t most = 0;
    for (size_t i = 0; i < STUDENTS; i++) {
        Answers answers = solved(class->problems[i], &(FieldList){{field}, 1});
        Buffer values = {0};
        for (size_t k = 0; k < answers.at[0].values.count; k++)
            buffer_add_format(&values, "%" PRId64 " ", answers.at[0].values.at[k]);
        size_t first = i;
        if (!dictionary_find(&first_with, buffer_text(&values), &first))
            dictionary_add(&first_with, buffer_text(&values), i);
        most = ++counts[first] > most ? counts[first] : most;
        buffer_free(&values);
        answers_free(&answers);
    }
    dictionary_free(&first_with);
    return most;
}

/* The released inputs were not drawn to vary in their number of matches, or in P's own borders.
 * The recipe names any other such field. None of these is asked unless a teacher says so. */
static bool is_constant(const Class *class, const Field *field)
{
    Recipe recipe;
    FieldList alike = {0};
    require(recipe_load(&recipe, &class->order, &(Error){0}));
    require(recipe.alike == NULL ||
            fields_choose(class->problems[0], recipe.alike, &alike, &(Error){0}));
    recipe_free(&recipe);
    bool is = field->is_reversible ||
              (field->source == SOURCE_COUNT && field->wanted == EVENT_BIT(EVENT_MATCH));
    for (size_t i = 0; i < alike.count; i++)
        is = is || alike.at[i] == field;
    return is;
}

TEST(no_field_has_the_same_answer_for_half_of_a_class)
{
    for (const Class *class = classes.at; class < classes.at + classes.count; class ++) {
        const Problem *problem = class->problems[0];
        const FieldList asked = asked_of(problem);
        FieldList all;
        require(fields_choose(problem, NULL, &all, &(Error){0}));
        for (size_t i = 0; i < asked.count; i++)
            assert_false(is_constant(class, asked.at[i]));
        for (size_t i = 0; i < all.count; i++)
            if (!is_constant(class, all.at[i]) && 2 * most_alike(class, all.at[i]) >= STUDENTS)
                fail_msg(
                    "%s: %zu have the same %s. Spread it with `lots` in the recipe, or list it "
                    "under `alike` if it is not asked",
                    class->name, most_alike(class, all.at[i]), all.at[i]->name);
    }
}

/* The steps that a student does by hand in the search, or else in the preprocessing. */
static int64_t work_of(const Problem *problem)
{
    Tally tally;
    require(bus_run(problem, (Listener){0}, MOST_STUDIED_EVENTS, &tally, &(Error){0}));
    const uint32_t *work =
        tally.events[problem_searches(problem) ? PHASE_SEARCH : PHASE_PREPROCESS];
    return (int64_t)work[EVENT_COMPARE] + work[EVENT_HASH_ROLL] + work[EVENT_TRANSITION];
}

TEST(no_sheet_takes_much_more_work_than_another_of_its_level)
{
    for (const Class *class = classes.at; class < classes.at + classes.count; class ++) {
        int64_t least = INT64_MAX;
        int64_t most = 0;
        for (int i = 0; i < STUDENTS; i++) {
            const Problem *problem = class->problems[i];
            assert_int_equal(problem->text.length, class->problems[0]->text.length);
            assert_int_equal(problem->pattern.length, class->problems[0]->pattern.length);
            assert_true(problem->pattern.length == 0 ||
                        alphabet_size(&problem->pattern_symbols) > 1);
            least = min_int64(least, work_of(problem));
            most = max_int64(most, work_of(problem));
        }
        if (100 * most > (class->problems[0]->first ? 170 : 135) * least)
            fail_msg("%s: %d to %d steps. Bound the work with `needs` in the recipe", class->name,
                     (int)least, (int)most);
    }
}

/* FNV-1a, since the inputs are too many to list. */
static uint64_t digest_of(const Class *class)
{
    uint64_t digest = UINT64_C(0xcbf29ce484222325);
    Buffer inputs = {0};
    for (int i = 0; i < STUDENTS; i++)
        buffer_add_format(&inputs, "%s %s %" PRId64 "\n", class->problems[i]->spec.text,
                          class->problems[i]->spec.pattern, class->problems[i]->modulus);
    for (size_t i = 0; i < inputs.length; i++)
        digest = (digest ^ (unsigned char)inputs.bytes[i]) * UINT64_C(0x100000001b3);
    buffer_free(&inputs);
    return digest;
}

/* Adds a line for a class that has none, and never changes one. */
static void pin(const char *line)
{
    Buffer path = {0};
    buffer_add_format(&path, "%s/tests/data/classes.txt", getenv("ROOT"));
    FILE *file = fopen(path.bytes, "a");
    require(file != NULL && fputs(line, file) != EOF && fclose(file) == 0);
    buffer_free(&path);
}

/* A change to a recipe, to the way of drawing, or to what a flaw of this edition does shows here,
 * even if it moves only one input in thousands. No line of the file may ever change. */
TEST(each_class_gets_the_inputs_that_it_has_always_got)
{
    char *pinned = read_project_file("tests/data/classes.txt");
    for (const Class *class = classes.at; class < classes.at + classes.count; class ++) {
        Buffer line = {0};
        buffer_add_format(&line, "%016" PRIx64 " %s\n", digest_of(class), class->name);
        const bool is_new = strstr(pinned, strchr(line.bytes, ' ')) == NULL;
        if (is_new && getenv("ADD_PINS") != NULL)
            pin(line.bytes);
        else if (is_new)
            fail_msg("%s has no pin: run 'make pins' once its recipes are final", class->name);
        else if (strstr(pinned, line.bytes) == NULL)
            fail_msg("%s gets other inputs than were pinned. Only if it is not released, delete "
                     "its lines in tests/data/ and run 'make pins'",
                     class->name);
        buffer_free(&line);
    }
    free(pinned);
}

TEST(each_algorithm_has_its_seeds_pinned)
{
    assert_prints("for name in $ALGORITHMS; do for file in seeds seeds-2; do "
                  "  [ $(grep -c \"^$name \" \"$ROOT/tests/data/$file.txt\") = 3 ] || "
                  "  echo \"$name is not in $file.txt: run 'make pins'\"; "
                  "done; done",
                  "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_misconception_changes_an_asked_answer_on_every_sheet),
        cmocka_unit_test(a_student_who_always_resets_to_zero_gets_no_sheet_right),
        cmocka_unit_test(a_variant_gives_other_answers_than_the_default_would),
        cmocka_unit_test(no_field_has_the_same_answer_for_half_of_a_class),
        cmocka_unit_test(no_sheet_takes_much_more_work_than_another_of_its_level),
        cmocka_unit_test(each_class_gets_the_inputs_that_it_has_always_got),
        cmocka_unit_test(each_algorithm_has_its_seeds_pinned),
    };
    return cmocka_run_group_tests(tests, set_classes, free_classes);
}
