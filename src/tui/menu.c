#include "tui/menu.h"

#include "algorithms/registry.h"
#include "base/catalog.h"
#include "base/integers.h"
#include "draw/frame.h"
#include "draw/lines.h"
#include "draw/prose.h"
#include "homework/sheet/writer.h"
#include "lesson/lesson.h"
#include "show/comparison_show.h"
#include "tui/choices.h"
#include "tui/dialog.h"
#include "tui/form.h"
#include "tui/hints.h"
#include "tui/player.h"
#include "tui/quiz_screen.h"
#include "tui/save.h"

typedef enum {
    TAB_LESSONS,
    TAB_EXAMPLES,
    TAB_OWN_INPUT,
    TAB_QUIZ,
    TAB_EXERCISES,
    TAB_COMPARE,
    TAB_COUNT,
} Tab;

static const char *const TAB_NAMES[TAB_COUNT] = {"lessons", "examples",  "own",
                                                 "quiz",    "exercises", "compare"};

enum { MENU_WIDTH = 78, MENU_HEIGHT = 20, TABS_Y = 2, LIST_Y = 5, ABOUT_ROWS = 3, MOTTO_GAP = 2 };

typedef struct {
    Screen *screen;
    Detail detail;
    Tab tab;
    size_t chosen[TAB_COUNT];
    Error error; /* why the last choice did not open */
    Buffer news; /* what came of it, if it opened no screen */
} Menu;

static List list_of(const Menu *menu)
{
    const Voice *voice = screen_voice(menu->screen);
    List list = menu->tab == TAB_LESSONS    ? choices_of_lessons(voice)
                : menu->tab == TAB_COMPARE  ? choices_of_races(voice)
                : menu->tab == TAB_EXAMPLES ? choices_of_examples(voice)
                                            : choices_of_algorithms(voice->language);
    list.chosen = menu->chosen[menu->tab];
    return list;
}

static void draw_tabs(Area row, Tab current)
{
    int x = 0;
    for (Tab tab = 0; tab < TAB_COUNT; tab++)
        x = area_writef(row, x, 0, tab == current ? STYLE_TITLE : STYLE_DIM,
                        tab == current ? "[ %s ]" : "  %s  ",
                        catalog_findf(area_voice(row)->language, "menu.%s", TAB_NAMES[tab]));
}

static void draw_menu(const void *subject, Canvas *canvas)
{
    const Menu *menu = subject;
    const Area body = frame_body(canvas);
    const Area page = area_part(body, (body.width - MENU_WIDTH) / 2,
                                (body.height - MENU_HEIGHT) / 2, MENU_WIDTH, MENU_HEIGHT);
    const int about_y = MENU_HEIGHT - ABOUT_ROWS;
    area_say(page, area_write(page, 0, 0, STYLE_TITLE, "matchtrace") + MOTTO_GAP, 0, STYLE_DIM,
             "menu.motto", NULL);
    draw_tabs(area_below(page, TABS_Y), menu->tab);
    line_across(page, 0, page.width - 1, TABS_Y + 1, STYLE_FRAME);
    List list = list_of(menu);
    list_draw(&list, area_part(page, 0, LIST_Y, page.width, about_y - LIST_Y - 2));
    list_free(&list);
    line_across(page, 0, page.width - 1, about_y - 1, STYLE_FRAME);
    if (menu->news.length > 0)
        prose_draw(page, about_y, STYLE_STRONG, buffer_text(&menu->news));
    else if (menu->error.message[0] == '\0')
        prose_draw(page, about_y, STYLE_PLAIN,
                   catalog_findf(canvas->voice.language, "menu.%s.about", TAB_NAMES[menu->tab]));
    dialog_draw_error(area_below(page, about_y), &menu->error);
    hints_say(canvas, "menu.hints");
}

static Leaving open_quiz(Menu *menu)
{
    char seed[FRESH_SEED_SIZE];
    QuizSeries series = {{.spec.algorithm = algorithm_at(menu->chosen[TAB_QUIZ]),
                          .seed = quiz_fresh_seed(seed),
                          .level = LEVEL_EASY,
                          .edition = EDITION_2}};
    menu->error = (Error){.language = screen_voice(menu->screen)->language};
    Quiz *quiz = quiz_series_next(&series, &menu->error);
    return quiz != NULL ? quiz_screen_run(menu->screen, quiz, &series) : LEAVE_FOR_MENU;
}

static Leaving open_exercise(Menu *menu)
{
    const Voice *voice = screen_voice(menu->screen);
    char seed[FRESH_SEED_SIZE];
    const Order order = {.spec.algorithm = algorithm_at(menu->chosen[TAB_EXERCISES]),
                         .seed = quiz_fresh_seed(seed),
                         .level = LEVEL_NORMAL,
                         .edition = EDITION_2};
    menu->error = (Error){.language = voice->language};
    Problem *problem = order_make(&order, NULL, &menu->error);
    FieldList fields;
    if (problem != NULL && exercise_fields(problem, order.edition, NULL, &fields, &menu->error)) {
        Buffer sheet = {0};
        sheet_add_blank(&sheet, voice, problem, &fields, NULL);
        char *path = save_sheet((Backdrop){menu->screen, draw_menu, menu}, problem->algorithm,
                                buffer_text(&sheet));
        if (path != NULL)
            SAY(&menu->news, voice, "menu.exercises.saved", STR("path", path));
        free(path);
        buffer_free(&sheet);
    }
    problem_free(problem);
    return LEAVE_FOR_MENU;
}

/* NULL on failure. */
static Show *race_on(ProblemSpec input, Error *error)
{
    ARRAY(const Algorithm *) racers = {0};
    while (racer_at(racers.count) != NULL)
        ARRAY_PUSH(&racers, racer_at(racers.count));
    Comparison *comparison =
        comparison_create(&(Lineup){input, racers.at, racers.count}, COMPARE_WITH_RACE, error);
    free(racers.at);
    return comparison != NULL ? show_of_comparison(comparison, error->language) : NULL;
}

/* Asks until the input will do. NULL if the user backs out. */
static Show *race_on_own_input(Backdrop backdrop)
{
    Error error = backdrop_error(backdrop);
    Editor text = {0};
    Editor pattern = {0};
    Show *show = NULL;
    while (show == NULL &&
           dialog_ask(backdrop, "race", catalog_text(error.language, "race.text"), &text, &error) &&
           dialog_ask(backdrop, "race", catalog_text(error.language, "race.pattern"), &pattern,
                      &error)) {
        char *typed[] = {editor_text(&text), editor_text(&pattern)};
        show = race_on((ProblemSpec){.text = typed[0], .pattern = typed[1]}, &error);
        free(typed[0]);
        free(typed[1]);
    }
    editor_free(&text);
    editor_free(&pattern);
    return show;
}

static Leaving open_race(Menu *menu)
{
    const Backdrop backdrop = {menu->screen, draw_menu, menu};
    const size_t chosen = menu->chosen[TAB_COMPARE];
    menu->error = backdrop_error(backdrop);
    Show *show = chosen == 0 ? race_on_own_input(backdrop)
                             : race_on(spec_of_example(racer_at(chosen - 1)), &menu->error);
    return show != NULL ? player_run(menu->screen, show, 0) : LEAVE_FOR_MENU;
}

static Leaving open_choice(Menu *menu)
{
    const Voice *voice = screen_voice(menu->screen);
    const Backdrop backdrop = {menu->screen, draw_menu, menu};
    const size_t chosen = menu->chosen[menu->tab];
    Error error = backdrop_error(backdrop);
    Show *show = NULL;
    if (menu->tab == TAB_LESSONS) {
        show = lesson_open(lesson_name(chosen), voice, &error);
        menu->error = show == NULL ? error : menu->error;
    } else {
        const ProblemSpec spec = spec_of_example(algorithm_at(chosen));
        Timeline *timeline =
            (menu->tab == TAB_EXAMPLES ? form_ask_if_needed : form_ask)(backdrop, &spec);
        if (timeline != NULL)
            show = show_of_run(timeline, (DeckPlan){.detail = menu->detail}, voice->language);
    }
    return show != NULL ? player_run(menu->screen, show, 0) : LEAVE_FOR_MENU;
}

/* False to quit. */
static bool react(Menu *menu, Press press)
{
    static Leaving (*const OPEN[TAB_COUNT])(Menu * menu) = {
        [TAB_LESSONS] = open_choice, [TAB_EXAMPLES] = open_choice, [TAB_OWN_INPUT] = open_choice,
        [TAB_COMPARE] = open_race,   [TAB_QUIZ] = open_quiz,       [TAB_EXERCISES] = open_exercise};
    List list = list_of(menu);
    const bool accepts = list_accepts(&list, press);
    list_press(&list, press);
    menu->chosen[menu->tab] = list.chosen;
    list_free(&list);
    if (press != PRESS_NOTHING) {
        menu->error.message[0] = '\0';
        buffer_truncate(&menu->news, 0);
    }
    if (press == PRESS_RIGHT || press == PRESS_TAB || press == 'l')
        menu->tab = (menu->tab + 1) % TAB_COUNT;
    else if (press == PRESS_LEFT || press == PRESS_BACK_TAB || press == 'h')
        menu->tab = (menu->tab + TAB_COUNT - 1) % TAB_COUNT;
    else if (press == 'L')
        screen_set_language(menu->screen,
                            (screen_voice(menu->screen)->language + 1) % LANGUAGE_COUNT);
    else if (accepts)
        return OPEN[menu->tab](menu) == LEAVE_FOR_MENU;
    return press != 'q' && press != PRESS_CLOSED;
}

void menu_run(Screen *screen, Detail detail)
{
    Menu menu = {.screen = screen, .detail = detail};
    do {
        draw_menu(&menu, screen_canvas(screen));
        screen_show(screen);
    } while (react(&menu, screen_read(screen, NO_DEADLINE)));
    buffer_free(&menu.news);
}
