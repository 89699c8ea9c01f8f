/* What makes a built-in lesson fit to teach from. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "draw/canvas.h"
#include "lesson/lesson.h"

#include <ctype.h>
#include <string.h>

enum { MOST_SLIDES = 100, MOST_REPEATS = 6 };

typedef void Check(const char *name, const Show *show, const Voice *voice);

static Show *open_lesson(const char *name, const Voice *voice)
{
    Error error = {0};
    Show *show = lesson_open(name, voice, &error);
    if (show == NULL)
        fail_msg("%s", error.message);
    return show;
}

static void check_each_lesson(Check *check)
{
    for (size_t i = 0; i < lesson_count(); i++)
        for (Language language = 0; language < LANGUAGE_COUNT; language++) {
            const Voice voice = {language};
            Show *show = open_lesson(lesson_name(i), &voice);
            check(lesson_name(i), show, &voice);
            show_free(show);
        }
}

/* Whether the slide has the words, wherever its lines break. */
static bool slide_has(const Show *show, size_t slide, const Voice *voice, const char *words)
{
    Canvas canvas = canvas_create((Size){80, 24}, voice);
    Buffer lines = {0};
    Buffer text = {0};
    show_draw(show, slide, &canvas);
    canvas_add_text(&lines, &canvas);
    for (const char *at = buffer_text(&lines); *at != '\0'; at++)
        if (!strchr(" \n", at[0]) || !strchr(" \n", at[1]))
            buffer_add_format(&text, "%c", *at == '\n' ? ' ' : *at);
    const bool has = strstr(buffer_text(&text), words) != NULL;
    buffer_free(&lines);
    buffer_free(&text);
    canvas_free(&canvas);
    return has;
}

static void check_length(const char *name, const Show *show, const Voice *voice)
{
    (void)voice;
    if (show_count(show) > MOST_SLIDES)
        fail_msg("%s has %zu slides", name, show_count(show));
}

TEST(none_has_more_than_100_slides)
{
    check_each_lesson(check_length);
}

TEST(each_has_an_exercise)
{
    for (size_t i = 0; i < lesson_count(); i++)
        for (Language language = 0; language < LANGUAGE_COUNT; language++)
            if (!strstr(lesson_source(lesson_name(i), language, &(Error){0}), "\n@solution\n"))
                fail_msg("%s has no exercise", lesson_name(i));
}

static void check_ending(const char *name, const Show *show, const Voice *voice)
{
    static const char *const TITLES[] = {
        [LANGUAGE_EN] = "Summary", [LANGUAGE_HU] = "Összefoglalás"};
    static const char *const LEADS[] = {[LANGUAGE_EN] = "Next:", [LANGUAGE_HU] = "Folytatás:"};
    const size_t last = show_count(show) - 1;
    const bool ends_the_course = strcmp(name, lesson_name(lesson_count() - 1)) == 0;
    if (!slide_has(show, last, voice, TITLES[voice->language]))
        fail_msg("%s does not sum up", name);
    if (!ends_the_course && !slide_has(show, last, voice, LEADS[voice->language]))
        fail_msg("%s does not lead on", name);
}

TEST(each_ends_by_summing_up_and_leading_on)
{
    check_each_lesson(check_ending);
}

static bool unfolds(const Show *show, const Procedure *procedure, const char *case_name)
{
    for (size_t slide = 0; slide < show_count(show); slide++) {
        const Part part = show_part_at(show, slide);
        const Case *shown = part.deck != NULL ? deck_case(part.deck, slide - part.first) : NULL;
        Moment moment;
        if (shown != NULL && strcmp(shown->name, case_name) == 0 &&
            deck_moment(part.deck, slide - part.first, &moment) &&
            strcmp(moment.procedure->name, procedure->name) == 0)
            return true;
    }
    return false;
}

static void check_hard_steps(const char *name, const Show *show, const Voice *voice)
{
    (void)voice;
    const Procedure *checked = NULL;
    for (size_t slide = 0; slide < show_count(show); slide++) {
        const Part part = show_part_at(show, slide);
        Moment moment;
        if (part.deck == NULL || !deck_moment(part.deck, slide - part.first, &moment) ||
            moment.procedure == checked)
            continue;
        checked = moment.procedure;
        for (const Case *each = checked->cases; each != NULL && each->name != NULL; each++)
            if (!unfolds(show, checked, each->name))
                fail_msg("%s runs %s without %s", name, checked->name, each->name);
    }
}

TEST(each_unfolds_the_hard_steps_of_what_it_runs)
{
    check_each_lesson(check_hard_steps);
}

/* Of the plain algorithm: a variant's own procedures need no lesson. */
TEST(no_hard_step_is_without_a_lesson)
{
    ARRAY(Show *) shows = {0};
    for (size_t i = 0; i < lesson_count(); i++)
        ARRAY_PUSH(&shows, open_lesson(lesson_name(i), &(Voice){0}));
    for (size_t i = 0; i < algorithm_count(); i++)
        for (size_t k = 0; k < algorithm_procedure_count(algorithm_at(i)); k++) {
            const Procedure *procedure = algorithm_at(i)->procedures[k];
            if (procedure->cases == NULL || procedure->only_with != 0)
                continue;
            bool is_taught = false;
            for (size_t lesson = 0; lesson < shows.count; lesson++)
                is_taught =
                    is_taught || unfolds(shows.at[lesson], procedure, procedure->cases->name);
            if (!is_taught)
                fail_msg("no lesson unfolds %s: add one to assets/lessons/ that does so for its "
                         "first case, or drop its `cases`",
                         procedure->name);
        }
    for (size_t i = 0; i < shows.count; i++)
        show_free(shows.at[i]);
    free(shows.at);
}

typedef ARRAY(char *) Sentences;

static bool passes(const char **at, const char *sign)
{
    const bool is_there = strncmp(*at, sign, strlen(sign)) == 0;
    *at += is_there ? strlen(sign) : 0;
    return is_there;
}

/* Of each sentence only the letters are kept, and none that are quoted. */
static void add_sentences(Sentences *sentences, const char *text)
{
    Buffer letters = {0};
    bool is_quoted = false;
    for (const char *at = text; *at != '\0';) {
        const bool was_quoted = is_quoted;
        is_quoted = passes(&at, "“") || passes(&at, "„") || (is_quoted && !passes(&at, "”"));
        if (is_quoted != was_quoted || passes(&at, "−"))
            continue;
        if (!is_quoted && (isalpha((unsigned char)*at) || (unsigned char)*at >= 0x80))
            buffer_add_format(&letters, "%c", *at);
        const bool ends = at[1] == '\0' || (!is_quoted && strchr(".?!", *at) && at[1] == ' ');
        if (ends && letters.length > 0)
            ARRAY_PUSH(sentences, buffer_take(&letters));
        at++;
    }
    buffer_free(&letters);
}

static void sentences_free(Sentences *sentences)
{
    for (size_t i = 0; i < sentences->count; i++)
        free(sentences->at[i]);
    free(sentences->at);
}

/* NULL if none comes too often. */
static const char *worn_out(const Sentences *sentences)
{
    for (size_t i = 0; i < sentences->count; i++) {
        size_t times = 0;
        for (size_t k = i; k < sentences->count; k++)
            times += strcmp(sentences->at[i], sentences->at[k]) == 0;
        if (times > MOST_REPEATS)
            return sentences->at[i];
    }
    return NULL;
}

/* Every slide of a run counts. An explanation's paragraph counts once, however long it stays. */
static void check_repeats(const char *name, const Show *show, const Voice *voice)
{
    Sentences sentences = {0};
    for (size_t number = 0; number < show_count(show); number++) {
        Slide *slide = show_slide(show, number, voice);
        const bool is_run = show_part_at(show, number).deck != NULL;
        for (size_t i = 0; i < slide->regions.count; i++) {
            const Region *region = &slide->regions.at[i];
            if ((region->kind == REGION_SENTENCE || region->kind == REGION_PROSE) &&
                slide_shows(slide, region) && (is_run || region->from == slide->page))
                add_sentences(&sentences, buffer_text(&region->text));
        }
        slide_free(slide);
    }
    if (worn_out(&sentences) != NULL)
        fail_msg("%s says '%s' too often", name, worn_out(&sentences));
    sentences_free(&sentences);
}

TEST(none_says_a_sentence_more_than_six_times)
{
    check_each_lesson(check_repeats);
}

TEST(other_numbers_and_symbols_make_no_other_sentence)
{
    Sentences sentences = {0};
    add_sentences(&sentences, "“a” gives 1. So? “b.” gives −2, 3. “” gives 4. „cd” gives 5.");
    add_sentences(&sentences, "“e” gives 6. “f” gives 7.");
    assert_null(worn_out(&sentences));
    add_sentences(&sentences, "“g” gives 8.");
    assert_string_equal(worn_out(&sentences), "gives");
    sentences_free(&sentences);
}

typedef struct {
    Language language;
    const char *term;
    const char *explanation;
} Term;

static const Term TERMS[] = {
    {LANGUAGE_EN, "shift", "moved s places to the right"},
    {LANGUAGE_EN, "position", "The position counts"},
    {LANGUAGE_EN, "ε", "the empty word"},
    {LANGUAGE_EN, "⊐", "It is a suffix"},
    {LANGUAGE_EN, "Tₛ₊ₘ", "Tₖ is the first k symbols"},
    {LANGUAGE_EN, "naive", "tries every shift in turn"},
    {LANGUAGE_EN, "window", "above the pattern are its window"},
    {LANGUAGE_EN, "hash", "That is its hash"},
    {LANGUAGE_EN, "spurious", "the hit is spurious"},
    {LANGUAGE_EN, "δ", "the transition function"},
    {LANGUAGE_EN, "φ", "φ(w) is the state"},
    {LANGUAGE_EN, "σ", "σ(w) = max"},
    {LANGUAGE_EN, "border", "A border of a word is"},
    {LANGUAGE_EN, "π", "Let π[q] be"},
    {LANGUAGE_EN, "nextval", "strong_next + 1"},
    {LANGUAGE_EN, "tructogram", "draws a program as boxes"},
    {LANGUAGE_EN, "nvariants", "An invariant is"},
    {LANGUAGE_EN, "potential", "Neither i nor j rises"},
    {LANGUAGE_EN, "bad character", "Above it is the bad character"},
    {LANGUAGE_EN, "good suffix", "is the good suffix"},
    {LANGUAGE_EN, "[l, r)", "Keep track of the copy"},
    {LANGUAGE_HU, "eltolás", "s hellyel jobbra tolva"},
    {LANGUAGE_HU, "ablak", "A minta fölötti m jel az ablak"},
    {LANGUAGE_HU, "találat", "a találat hamis"},
    {LANGUAGE_HU, "φ", "φ(w) az az állapot"},
    {LANGUAGE_HU, "prefix-szuffix", "olyan rövidebb prefixe"},
    {LANGUAGE_HU, "π", "Legyen π[q]"},
    {LANGUAGE_HU, "nvariánsa", "Az invariáns olyan állítás"},
    {LANGUAGE_HU, "doboz", "Tartsuk számon"},
};

/* The terms that come up for the first time are marked in `is_met`. A cover and a last slide may
 * name what is to come. */
static void check_new_terms(const Show *show, const Voice *voice, bool is_met[COUNT_OF(TERMS)])
{
    for (size_t slide = 1; slide + 1 < show_count(show); slide += show_part_at(show, slide).count)
        for (size_t i = 0; i < COUNT_OF(TERMS); i++) {
            if (is_met[i] || TERMS[i].language != voice->language)
                continue;
            bool is_explained = false;
            for (size_t page = 0; page < show_part_at(show, slide).count; page++) {
                is_met[i] = is_met[i] || slide_has(show, slide + page, voice, TERMS[i].term);
                is_explained = is_explained || (is_met[i] && slide_has(show, slide + page, voice,
                                                                       TERMS[i].explanation));
            }
            if (is_met[i] && !is_explained)
                fail_msg("slide %zu of %s has '%s' too early", slide + 1, show_title(show),
                         TERMS[i].term);
        }
}

TEST(the_course_explains_a_term_where_it_first_comes)
{
    bool is_met[COUNT_OF(TERMS)] = {0};
    for (size_t i = 0; i < lesson_count(); i++)
        for (Language language = 0; language < LANGUAGE_COUNT; language++) {
            Show *show = open_lesson(lesson_name(i), &(Voice){language});
            check_new_terms(show, &(Voice){language}, is_met);
            show_free(show);
        }
    for (size_t i = 0; i < COUNT_OF(TERMS); i++)
        if (!is_met[i])
            fail_msg("no lesson has '%s'", TERMS[i].term);
}

/* Its cover promises as much. */
TEST(the_first_search_that_skips_compares_less_than_half_of_the_text)
{
    Show *show = open_lesson("skipping", &(Voice){0});
    size_t slide = 0;
    while (show_part_at(show, slide).deck == NULL)
        slide++;
    const Timeline *timeline = deck_timeline(show_part_at(show, slide).deck);
    const uint32_t *events = timeline_tally(timeline)->events[PHASE_SEARCH];
    assert_true(2 * (Index)events[EVENT_COMPARE] < timeline_problem(timeline)->text.length);
    show_free(show);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(none_has_more_than_100_slides),
        cmocka_unit_test(each_has_an_exercise),
        cmocka_unit_test(each_ends_by_summing_up_and_leading_on),
        cmocka_unit_test(each_unfolds_the_hard_steps_of_what_it_runs),
        cmocka_unit_test(no_hard_step_is_without_a_lesson),
        cmocka_unit_test(none_says_a_sentence_more_than_six_times),
        cmocka_unit_test(other_numbers_and_symbols_make_no_other_sentence),
        cmocka_unit_test(the_course_explains_a_term_where_it_first_comes),
        cmocka_unit_test(the_first_search_that_skips_compares_less_than_half_of_the_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
