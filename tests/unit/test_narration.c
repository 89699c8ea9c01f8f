/* The algorithms' words hold up in every variant, language and counting, on seeded random runs. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "draw/prose.h"
#include "explain/listing.h"
#include "explain/narration.h"
#include "explain/working.h"
#include "support/inputs.h"
#include "trace/variants.h"

#include <string.h>

enum { RUNS = 8, SENTENCE_COLUMNS = 78, SENTENCE_ROWS = 3 };

/* No word of the catalogs has these, so each that a sentence has comes from the input. */
static const char SYMBOLS[] = "ЖЖЩ";

typedef void Check(const Moment *moment, const Voice *voice);

#define fail_in(moment, format, ...)                                                               \
    fail_msg("%s line %d, variant %#x, %s in %s: " format, (moment)->procedure->name,              \
             (moment)->event->line, (moment)->problem->variant, (moment)->problem->spec.pattern,   \
             (moment)->problem->spec.text, __VA_ARGS__)

static void check_variants(const ProblemSpec *spec, const Voice *voice, Check *check)
{
    Problem *problem = problem_create(spec, &(Error){0});
    const Variants variants = variants_list(problem, variant_options(spec->algorithm));
    for (size_t k = 0; k < variants.count; k++) {
        Timeline *timeline = timeline_of_spec(problem_in_variant(problem, variants.at[k]).spec);
        for (size_t i = 0; i < timeline_length(timeline); i++) {
            const Moment plain = moment_after(timeline, i);
            const Moment moment = moment_in_voice(&plain, voice);
            check(&moment, voice);
        }
        timeline_free(timeline);
    }
    problem_free(problem);
}

static void check_random_runs(const Voice *voice, Check *check)
{
    Random random = {13};
    for (size_t run = 0; run < algorithm_count() * RUNS; run++) {
        char *pattern = random_word(&random, SYMBOLS, 1, 1 + (int)(run % RUNS));
        char *text = random_word(&random, SYMBOLS, 0, 24);
        const Algorithm *algorithm = algorithm_at(run / RUNS);
        ProblemSpec spec = {algorithm, text, pattern_for(algorithm, pattern)};
        spec.options[OPTION_ALPHABET] = "ЖЩ";
        if (!voice->from_zero || spec.algorithm->first_index == 1)
            check_variants(&spec, voice, check);
        free(text);
        free(pattern);
    }
}

/* An argument of δ is set off by its brackets. */
static bool sets_symbols_off(const char *sentence, Language language)
{
    const Symbol opening = language == LANGUAGE_HU ? L'„' : L'“';
    bool is_inside = false;
    for (Symbol before = 0; *sentence != '\0';) {
        const Symbol symbol = utf8_next(&sentence);
        if (symbol == opening || (before == L'δ' && symbol == '('))
            is_inside = true;
        else if (symbol == L'”' || symbol == ')')
            is_inside = false;
        else if ((symbol == L'Ж' || symbol == L'Щ') && !is_inside)
            return false;
        before = symbol;
    }
    return true;
}

static void check_sentence(const Moment *moment, const Voice *voice)
{
    Buffer sentence = {0};
    Canvas canvas = canvas_create((Size){SENTENCE_COLUMNS, 1}, voice);
    if (!narration_add(&sentence, voice, moment))
        fail_in(moment,
                "the catalog has no sentence for this %s, or one with a gap that has no value",
                EVENT_TYPE_NAMES[moment->event->type]);
    if (!sets_symbols_off(sentence.bytes, voice->language) || strstr(sentence.bytes, "ε") != NULL)
        fail_in(moment, "an ε, or a symbol outside its language's quotes (en “ ”, hu „ ”), in '%s'",
                sentence.bytes);
    if (prose_rows(canvas_area(&canvas), sentence.bytes) > SENTENCE_ROWS)
        fail_in(moment, "too long: '%s'", sentence.bytes);
    canvas_free(&canvas);
    buffer_free(&sentence);
}

static void check_sentences(const Moment *moment, const Voice *voice)
{
    const Event *event = moment->event;
    check_sentence(moment, voice);
    Moment other = *moment;
    other.detail = DETAIL_KEY;
    if (moment->procedure->key_lines & LINE(event->line))
        check_sentence(&other, voice);
    other = moment_before(moment->timeline, moment->index, UNFOLD_NAMES);
    other.origin = moment->origin;
    if (working_stages(moment->procedure, event->line, event->type, false) != 0)
        check_sentence(&other, voice);
}

TEST(each_event_has_a_sentence_that_fits_and_quotes_its_symbols)
{
    for (Language language = 0; language < LANGUAGE_COUNT; language++) {
        check_random_runs(&(Voice){language}, check_sentences);
        check_random_runs(&(Voice){language, .from_zero = true}, check_sentences);
    }
}

static Working working_from(const Moment *moment, int origin, const Voice *voice)
{
    Moment counted = *moment;
    counted.origin = origin;
    return working_of(&counted, voice);
}

/* Counting from 0 renames places, so a formula must still come down to the same values. */
static void check_working(const Moment *moment, const Voice *voice)
{
    Working one = working_from(moment, 1, voice);
    Working zero = working_from(moment, 0, voice);
    Buffer line = {0};
    listing_add_line(&line, voice, moment->procedure, moment->event->line);
    Formula *tree = working_formula(moment->procedure, moment->event->line, moment->event->type);
    if (tree != NULL) {
        const char *formula = buffer_text(&zero.lines[0].text);
        const bool tests_window =
            strstr(line.bytes, "..") != NULL || moment->problem->right_to_left;
        if (!tests_window && strstr(line.bytes, formula) == NULL)
            fail_in(moment, "'%s' lacks '%s'", line.bytes, formula);
        assert_string_equal(buffer_text(&zero.lines[zero.count - 1].text),
                            buffer_text(&one.lines[one.count - 1].text));
    }
    buffer_free(&line);
    formula_free(tree);
    working_free(&zero);
    working_free(&one);
}

TEST(from_0_each_formula_is_its_listings_and_has_the_same_values)
{
    for (Language language = 0; language < LANGUAGE_COUNT; language++)
        check_random_runs(&(Voice){language, .from_zero = true}, check_working);
}

/* The loop's variable runs from the bound that the listing gives, and up to the other. */
static void check_loop(const Moment *moment, const Voice *voice)
{
    const Event *event = moment->event;
    if (event->type != EVENT_ASSIGN || event->variable != moment->procedure->cursor)
        return;
    Buffer line = {0};
    listing_add_line(&line, voice, moment->procedure, event->line);
    char *to = strstr(line.bytes, " to ");
    require(to != NULL);
    *to = '\0';
    const Scope scope = moment_scope(moment);
    const int64_t low = formula_evaluate(strstr(line.bytes, "←") + strlen("←"), scope).number;
    const int64_t high = formula_evaluate(to + strlen(" to "), scope).number;
    const int64_t value = formula_evaluate((char[]){event->variable, '\0'}, scope).number;
    if (!state_variable(&moment->before, event->variable, &(int64_t){0}))
        assert_int_equal(value, low);
    const bool is_search = event->phase == PHASE_SEARCH;
    assert_int_equal(high,
                     (is_search ? moment->problem->text : moment->problem->pattern).length - 1);
    buffer_free(&line);
}

TEST(from_0_each_loop_runs_between_its_listings_bounds)
{
    for (Language language = 0; language < LANGUAGE_COUNT; language++)
        check_random_runs(&(Voice){language, .from_zero = true}, check_loop);
}

TEST(the_set_of_shifts_gives_way_to_a_pattern_called_s)
{
    const Procedure *search = algorithm_named("kmp-next")->procedures[2];
    Buffer heading = {0};
    listing_add_heading(&heading, &(Voice){.text_name = "A", .pattern_name = "S"}, search);
    listing_add_heading(&heading, &(Voice){.text_name = "S", .pattern_name = "R"}, search);
    assert_string_equal(heading.bytes, "KMP(A, S, R)KMP(S, R, V)");
    buffer_free(&heading);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_event_has_a_sentence_that_fits_and_quotes_its_symbols),
        cmocka_unit_test(from_0_each_formula_is_its_listings_and_has_the_same_values),
        cmocka_unit_test(from_0_each_loop_runs_between_its_listings_bounds),
        cmocka_unit_test(the_set_of_shifts_gives_way_to_a_pattern_called_s),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
