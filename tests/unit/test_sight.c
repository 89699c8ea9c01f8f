/* What a slide's sentence speaks of is in sight on a terminal of 80×24, and nothing jumps. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "base/integers.h"
#include "draw/sight.h"
#include "show/show.h"
#include "support/inputs.h"
#include "support/sweep.h"

#include <string.h>

enum { TRIALS = 5000, TEXT_LENGTH = 100, MATCH_AT = 40, SHORT_PATTERN = 15, LONG_PATTERN = 45 };

static Index below(Random *random, Index limit)
{
    return random_between(random, 0, limit - 1);
}

static Extent random_extent(Random *random)
{
    Extent extent = {{0, 1 + below(random, 200)}};
    extent.action.from = below(random, extent.all.to);
    extent.action.to = min_int64(extent.all.to, extent.action.from + below(random, 50));
    for (Index pins = below(random, MOST_PINS + 1); pins > 0; pins--)
        extent_pin(&extent, extent.action.from + below(random, 70) - 10);
    return extent;
}

TEST(every_pin_is_in_sight_within_the_room)
{
    Random random = {1};
    for (int trial = 0; trial < TRIALS; trial++) {
        const Extent extent = random_extent(&random);
        const Index room = 2 * (Index)MOST_PINS + below(&random, 40);
        const Sight sight = sight_of(&extent, room);
        Index places = sight.count - 1;
        for (int i = 0; i < sight.count; i++)
            places += range_length(sight.parts[i]);
        require(places <= room);
        for (int i = 0; i < extent.pin_count; i++)
            require(sight_has(&sight, extent.pins[i]));
    }
}

TEST(an_action_that_fits_with_the_pins_is_whole)
{
    Random random = {2};
    for (int trial = 0; trial < TRIALS; trial++) {
        const Extent extent = random_extent(&random);
        Range needed = extent.action;
        for (int i = 0; i < extent.pin_count; i++)
            needed = (Range){min_int64(needed.from, extent.pins[i]),
                             max_int64(needed.to, extent.pins[i] + 1)};
        const Sight sight = sight_of(&extent, range_length(needed) + 1 + below(&random, 9));
        for (Index i = extent.action.from; i < extent.action.to; i++)
            require(sight_has(&sight, i));
    }
}

/* No symbol comes twice in the text, so the screen tells which of its places are in sight. */
static Show *show_of_distinct_symbols(const Algorithm *algorithm, Index m)
{
    enum { FIRST_LETTER = 0x410 };
    Buffer text = {0};
    Buffer pattern = {0};
    for (Symbol i = 0; i < TEXT_LENGTH; i++) {
        utf8_add_symbol(&text, FIRST_LETTER + i);
        if (i >= MATCH_AT && i < MATCH_AT + m)
            utf8_add_symbol(&pattern, FIRST_LETTER + i);
    }
    Timeline *timeline = timeline_of(algorithm->name, pattern.bytes, text.bytes);
    buffer_free(&text);
    buffer_free(&pattern);
    return show_of_run(timeline, (DeckPlan){DETAIL_STEP, .skips = {[PHASE_PREPROCESS] = true}},
                       LANGUAGE_EN);
}

static void require_in_text_row(const Canvas *canvas, const Moment *moment, Index place)
{
    for (int y = 0; y < canvas->size.height; y++)
        for (int x = 0; canvas_cell(canvas, 1, y)->symbol == 'T' && x < canvas->size.width; x++)
            if (canvas_cell(canvas, x, y)->symbol == moment->problem->text.at[place])
                return;
    Buffer screen = {0};
    canvas_add_text(&screen, canvas);
    fail_msg("place %d is out of sight:\n%s", (int)place, screen.bytes);
}

typedef void Check(const Canvas *canvas, const Moment *moment);

/* On the slides of that type of event, of which there have to be some. */
static void check_slides(EventType type, Index m, Check *check)
{
    size_t checked = 0;
    Canvas canvas = canvas_create((Size){SMALLEST_WIDTH, SMALLEST_HEIGHT}, &(Voice){0});
    for (size_t i = 0; i < algorithm_count(); i++) {
        if (!algorithm_has_window(algorithm_at(i)))
            continue;
        Show *show = show_of_distinct_symbols(algorithm_at(i), m);
        Moment moment;
        for (size_t slide = 0; slide < show_count(show); slide++) {
            if (!deck_moment(show_part_at(show, slide).deck, slide, &moment) ||
                moment.event->type != type)
                continue;
            show_draw(show, slide, &canvas);
            check(&canvas, &moment);
            checked++;
        }
        show_free(show);
    }
    canvas_free(&canvas);
    require(checked > 0);
}

static void check_tested(const Canvas *canvas, const Moment *moment)
{
    require_in_text_row(canvas, moment, moment->event->i);
}

TEST(the_symbol_that_is_tested_or_read_is_in_sight)
{
    check_slides(EVENT_COMPARE, LONG_PATTERN, check_tested);
    check_slides(EVENT_TRANSITION, LONG_PATTERN, check_tested);
}

static void check_roll(const Canvas *canvas, const Moment *moment)
{
    const Index leaving = moment->event->shift - 1;
    require_in_text_row(canvas, moment, leaving);
    require_in_text_row(canvas, moment, leaving + moment->problem->pattern.length);
}

TEST(a_roll_shows_the_symbol_that_leaves_and_the_one_that_enters)
{
    check_slides(EVENT_HASH_ROLL, SHORT_PATTERN, check_roll);
    check_slides(EVENT_HASH_ROLL, LONG_PATTERN, check_roll);
}

static void check_whole_match(const Canvas *canvas, const Moment *moment)
{
    for (Index j = 0; j < SHORT_PATTERN; j++)
        require_in_text_row(canvas, moment, MATCH_AT + j);
}

static void check_ends_of_match(const Canvas *canvas, const Moment *moment)
{
    require_in_text_row(canvas, moment, MATCH_AT);
    require_in_text_row(canvas, moment, MATCH_AT + LONG_PATTERN - 1);
}

TEST(a_match_is_whole_if_it_fits_and_else_shows_both_ends)
{
    check_slides(EVENT_MATCH, SHORT_PATTERN, check_whole_match);
    check_slides(EVENT_MATCH, LONG_PATTERN, check_ends_of_match);
}

/* What a layout rests on: the forms' kinds, and the rows or the room of each. */
static void add_outline(Buffer *out, const Slide *slide)
{
    for (size_t i = 0; i < slide->regions.count; i++) {
        if (slide->regions.at[i].source.describe == NULL)
            continue;
        Forms *forms = forms_describe(slide->regions.at[i].source, &slide->voice, SMALLEST_WIDTH);
        for (const Form *form = forms->at; form < forms->at + forms->count; form++) {
            const bool has_rows = form->kind <= FORM_GRID && form->room == 0;
            buffer_add_format(out, "kind %d, rows %zu; ", (int)form->kind,
                              has_rows ? form->tiles.rows.count : (size_t)form->room);
        }
        forms_free(forms);
    }
}

static void check_stillness(const Show *show, Language language)
{
    const Procedure *procedure = NULL;
    Buffer last = {0};
    Moment moment;
    for (size_t number = 0; number < show_count(show); number++) {
        if (!deck_moment(show_part_at(show, number).deck, number, &moment))
            continue;
        Slide *slide = show_slide(show, number, &(Voice){language});
        Buffer outline = {0};
        add_outline(&outline, slide);
        if (moment.procedure == procedure)
            assert_string_equal(buffer_text(&outline), buffer_text(&last));
        buffer_free(&last);
        last = outline;
        procedure = moment.procedure;
        slide_free(slide);
    }
    buffer_free(&last);
}

TEST(each_slide_of_a_procedure_has_the_same_forms_and_rows)
{
    sweep_lectures(check_stillness);
}

TEST(only_what_is_within_reach_of_the_action_is_described)
{
    enum { LENGTH = 100 * 1000, REACH = 40 };
    char *text = memset(allocate(LENGTH + 1, 1), 'a', LENGTH);
    Show *show = show_of_run(timeline_of("kmp", "aa", text), (DeckPlan){DETAIL_STEP}, LANGUAGE_EN);
    Slide *slide = show_slide(show, show_count(show) / 2, &(Voice){0});
    Forms *forms = forms_describe(slide_find(slide, REGION_PICTURE)->source, &slide->voice, REACH);
    size_t most = 0;
    for (size_t i = 0; i < forms->at->tiles.rows.count; i++) {
        const TileRow *row = forms->at->tiles.rows.at[i];
        most = (size_t)max_int64((int64_t)most, (int64_t)(row->tiles.count + row->spans.count));
    }
    assert_in_range(most, 2 * REACH, 2 * REACH + 5);
    forms_free(forms);
    slide_free(slide);
    show_free(show);
    free(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pin_is_in_sight_within_the_room),
        cmocka_unit_test(an_action_that_fits_with_the_pins_is_whole),
        cmocka_unit_test(the_symbol_that_is_tested_or_read_is_in_sight),
        cmocka_unit_test(a_roll_shows_the_symbol_that_leaves_and_the_one_that_enters),
        cmocka_unit_test(a_match_is_whole_if_it_fits_and_else_shows_both_ends),
        cmocka_unit_test(each_slide_of_a_procedure_has_the_same_forms_and_rows),
        cmocka_unit_test(only_what_is_within_reach_of_the_action_is_described),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
