/* A slide's regions serve a terminal of any size. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "show/show.h"
#include "support/sweep.h"

#include <string.h>

typedef void SlideCheck(const Show *show, size_t number, const Slide *slide);

static void check_show(const Show *show, Language language, SlideCheck *check)
{
    for (size_t number = 0; number < show_count(show); number++) {
        Slide *slide = show_slide(show, number, &(Voice){language});
        check(show, number, slide);
        slide_free(slide);
    }
}

static void fail_on(const Canvas *canvas, const Show *show, size_t number, const char *fault)
{
    Buffer text = {0};
    canvas_add_text(&text, canvas);
    fail_msg("slide %zu of %s %s:\n%s", number + 1, show_title(show), fault, buffer_text(&text));
}

static bool find_moment(const Show *show, size_t number, Moment *moment)
{
    return deck_moment(show_part_at(show, number).deck, number, moment);
}

static void check_variables(const Show *show, size_t number, const Slide *slide)
{
    Moment moment;
    if (!find_moment(show, number, &moment))
        return;
    Canvas canvas = canvas_create((Size){SMALLEST_WIDTH, SMALLEST_HEIGHT}, &slide->voice);
    Buffer screen = {0};
    show_draw(show, number, &canvas);
    canvas_add_text(&screen, &canvas);
    const Row *rows = slide_find(slide, REGION_VARIABLES)->rows.at;
    for (size_t i = 0; moment.procedure->variables[i] != '\0'; i++) {
        Buffer pair = {0};
        buffer_add_format(&pair, " %c %s", moment.procedure->variables[i], rows[i].text.bytes);
        if (strstr(screen.bytes, pair.bytes) == NULL)
            fail_on(&canvas, show, number, "lacks a variable");
        buffer_free(&pair);
    }
    if (moment.event->line != EVENT_NO_LINE && strstr(screen.bytes, "▶") == NULL &&
        strstr(screen.bytes, " mod ") == NULL)
        fail_on(&canvas, show, number, "has no code");
    buffer_free(&screen);
    canvas_free(&canvas);
}

static void check_all_variables(const Show *show, Language language)
{
    check_show(show, language, check_variables);
}

TEST(every_view_has_the_variables_on_a_projector)
{
    sweep_lectures(check_all_variables);
}

static void check_centred(const Show *show, size_t number, const Slide *slide)
{
    Canvas canvas = canvas_create((Size){200, 55}, &slide->voice);
    show_draw(show, number, &canvas);
    for (int y = 0; y < canvas.size.height; y++)
        for (int x = 0; x < canvas.size.width; x++)
            if (canvas_cell(&canvas, x, y)->symbol != ' ' &&
                (x < 50 || x >= 150 || y < 7 || y > 47))
                fail_on(&canvas, show, number, "is not in the middle");
    canvas_free(&canvas);
}

TEST(a_large_terminal_has_the_slide_in_its_middle)
{
    for (size_t i = 0; i < algorithm_count(); i++) {
        Timeline *timeline = timeline_of_spec(spec_of_example(algorithm_at(i)));
        Show *show = show_of_run(timeline, (DeckPlan){DETAIL_KEY}, LANGUAGE_EN);
        check_show(show, LANGUAGE_EN, check_centred);
        show_free(show);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_view_has_the_variables_on_a_projector),
        cmocka_unit_test(a_large_terminal_has_the_slide_in_its_middle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
