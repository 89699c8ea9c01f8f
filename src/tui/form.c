#include "tui/form.h"

#include "algorithms/registry.h"
#include "base/integers.h"
#include "base/nearest.h"
#include "draw/prose.h"

#include <string.h>

/* The algorithm, and then one for each of input_at. */
typedef enum { ROW_ALGORITHM, ROW_TEXT, ROW_COUNT = ROW_TEXT + MOST_INPUTS } Row;

enum { LABEL_X = 2, VALUE_X = 22, WIDEST_FORM = 110, EXPLANATION_ROWS = 4 };

/* A row is either typed in its editor or picked from its choices. */
typedef struct {
    Editor editors[ROW_COUNT];
    size_t picks[ROW_COUNT];
    Row focus;
    Error error;
} InputForm;

/* NULL for the algorithm, and past the last. */
static const OptionInfo *input_of(Row row)
{
    return row >= ROW_TEXT ? input_at(row - ROW_TEXT) : NULL;
}

/* 0 for a row that is typed. */
static size_t choice_count(Row row)
{
    if (row == ROW_ALGORITHM)
        return algorithm_count();
    return input_of(row)->choices[0] != NULL ? OPTION_CHOICES : 0;
}

static const char *name_of(Row row)
{
    return row == ROW_ALGORITHM ? "algorithm" : input_of(row)->name;
}

static bool has_row(const Algorithm *algorithm, Row row)
{
    if (input_of(row) == &PATTERN_INFO)
        return algorithm_takes_pattern(algorithm);
    return row < ROW_TEXT + (size_t)FIRST_OPTION ||
           (input_of(row) != NULL &&
            algorithm_takes(algorithm, algorithm_option_named(algorithm, name_of(row))));
}

static const Algorithm *algorithm_of(const InputForm *form)
{
    return algorithm_at(form->picks[ROW_ALGORITHM]);
}

static bool is_shown(const InputForm *form, Row row)
{
    return has_row(algorithm_of(form), row);
}

static void fill_row(InputForm *form, Row row, const char *value)
{
    form->editors[row].shows_spaces = true;
    if (value != NULL && choice_count(row) > 0)
        form->picks[row] = name_index(value, input_of(row)->choices, OPTION_CHOICES);
    else if (value != NULL)
        editor_set(&form->editors[row], value);
}

static InputForm form_of_spec(const ProblemSpec *spec, Error error)
{
    InputForm form = {.focus = ROW_TEXT, .error = error};
    form.picks[ROW_ALGORITHM] = algorithm_index(spec->algorithm);
    for (Row row = ROW_TEXT; input_of(row) != NULL; row++)
        fill_row(&form, row, spec_get(spec, name_of(row)));
    return form;
}

/* A new string, or NULL if the row is empty or has its default. */
static char *value_of(const InputForm *form, Row row)
{
    if (choice_count(row) > 0)
        return form->picks[row] > 0 ? copy_string(input_of(row)->choices[form->picks[row]]) : NULL;
    return form->editors[row].symbols.count > 0 ? editor_text(&form->editors[row]) : NULL;
}

static const char *choice_label(const InputForm *form, Row row, Language language)
{
    if (row == ROW_ALGORITHM)
        return algorithm_title(algorithm_of(form), language);
    return catalog_findf(language, "form.choice.%s", input_of(row)->choices[form->picks[row]]);
}

/* The row's catalog entry form.NAME.PART, with T and P renamed. */
static Buffer row_entry(const InputForm *form, const Voice *voice, Row row, const char *part)
{
    const bool is_list = strcmp(name_of(row), "pattern") == 0 &&
                         algorithm_of(form)->inputs.pattern == PATTERN_IS_SEVERAL;
    const char *entry =
        catalog_findf(voice->language, "form.%s.%s", is_list ? "patterns" : name_of(row), part);
    Buffer text = {0};
    voice_add_renamed(&text, voice, entry, strlen(entry));
    return text;
}

static void draw_value(const InputForm *form, Row row, Area area, Screen *focus)
{
    if (choice_count(row) > 0) {
        area_writef(area, 0, 0, STYLE_STRONG, "‹ %s ›",
                    choice_label(form, row, area_voice(area)->language));
        return;
    }
    editor_draw(&form->editors[row], area, focus);
    if (form->editors[row].symbols.count == 0 && focus == NULL) {
        Buffer placeholder = row_entry(form, area_voice(area), row, "empty");
        area_write(area, 0, 0, STYLE_DIM, buffer_text(&placeholder));
        buffer_free(&placeholder);
    }
}

static void draw_row(const InputForm *form, Row row, Area area, Screen *screen)
{
    Buffer label = row_entry(form, area_voice(area), row, "label");
    area_write(area, LABEL_X, 0, STYLE_PLAIN, buffer_text(&label));
    buffer_free(&label);
    if (row == form->focus) {
        area_write(area, 0, 0, STYLE_PLAIN, "▶");
        area_restyle(area_part(area, 0, 0, VALUE_X - 1, 1), STYLE_CURRENT);
    }
    draw_value(form, row, area_part(area, VALUE_X, 0, area.width, 1),
               row == form->focus ? screen : NULL);
}

/* The box keeps its size as the algorithm changes, so that the rows do not jump. */
static int most_rows(void)
{
    int most = 0;
    for (size_t i = 0; i < algorithm_count(); i++) {
        int rows = 0;
        for (Row row = 0; row < ROW_COUNT; row++)
            rows += has_row(algorithm_at(i), row);
        most = max_int(most, rows);
    }
    return most;
}

static void draw_form(const InputForm *form, Backdrop backdrop)
{
    const int explanation_y = most_rows() + 1;
    const Area inside = dialog_draw(backdrop_draw(backdrop), "form",
                                    (Size){WIDEST_FORM, explanation_y + EXPLANATION_ROWS});
    int y = 0;
    for (Row row = 0; row < ROW_COUNT; row++)
        if (is_shown(form, row))
            draw_row(form, row, area_below(inside, y++), backdrop.screen);

    Buffer about = row_entry(form, area_voice(inside), form->focus, "about");
    if (form->error.message[0] == '\0')
        prose_draw(inside, explanation_y, STYLE_PLAIN, buffer_text(&about));
    dialog_draw_error(area_below(inside, explanation_y), &form->error);
    buffer_free(&about);
    screen_show(backdrop.screen);
}

static void move_focus(InputForm *form, int step)
{
    do
        form->focus = (Row)modulo((int)form->focus + step, ROW_COUNT);
    while (!is_shown(form, form->focus));
}

static void react(InputForm *form, Press press)
{
    const Row row = form->focus;
    const size_t choices = choice_count(row);
    if (press == PRESS_NOTHING)
        return;
    form->error.message[0] = '\0';
    if (press == PRESS_DOWN || press == PRESS_TAB)
        move_focus(form, 1);
    else if (press == PRESS_UP || press == PRESS_BACK_TAB)
        move_focus(form, -1);
    else if (choices == 0)
        editor_press(&form->editors[row], press);
    else if (press == PRESS_RIGHT || press == ' ')
        form->picks[row] = (form->picks[row] + 1) % choices;
    else if (press == PRESS_LEFT)
        form->picks[row] = (form->picks[row] + choices - 1) % choices;
}

static Timeline *run(Backdrop backdrop, const ProblemSpec *spec, Error *error)
{
    /* A long run writes its progress where the hints were, behind the back of curses. */
    backdrop_draw(backdrop);
    screen_show(backdrop.screen);
    const ProblemSpec fitting = spec_for_algorithm(spec, spec->algorithm);
    Timeline *timeline = timeline_run(&fitting, error);
    screen_invalidate(backdrop.screen);
    return timeline;
}

/* The focus goes to a row that is wrong whatever the others hold: a number, or one left empty. */
static void focus_on_fault(InputForm *form, char *const *values)
{
    for (Row row = ROW_TEXT; form->error.field != NULL && input_of(row) != NULL; row++)
        if (strcmp(name_of(row), form->error.field) == 0 &&
            (input_of(row)->kind == OPTION_IS_NUMBER || values[row] == NULL))
            form->focus = row;
}

static Timeline *submit(InputForm *form, Backdrop backdrop)
{
    char *values[ROW_COUNT] = {0};
    ProblemSpec spec = {algorithm_of(form)};
    for (Row row = ROW_TEXT; input_of(row) != NULL; row++) {
        values[row] = is_shown(form, row) ? value_of(form, row) : NULL;
        spec_set(&spec, name_of(row), values[row], &form->error);
    }
    Timeline *timeline = run(backdrop, &spec, &form->error);
    focus_on_fault(form, values);
    for (Row row = 0; row < ROW_COUNT; row++)
        free(values[row]);
    return timeline;
}

static Timeline *converse(Backdrop backdrop, const ProblemSpec *spec, Error error)
{
    InputForm form = form_of_spec(spec, error);
    Timeline *timeline = NULL;
    while (timeline == NULL) {
        draw_form(&form, backdrop);
        const Press press = screen_read(backdrop.screen, NO_DEADLINE);
        if (press_cancels(press))
            break;
        if (press == PRESS_ENTER)
            timeline = submit(&form, backdrop);
        else
            react(&form, press);
    }
    for (Row row = 0; row < ROW_COUNT; row++)
        editor_free(&form.editors[row]);
    return timeline;
}

Timeline *form_ask(Backdrop backdrop, const ProblemSpec *spec)
{
    return converse(backdrop, spec, backdrop_error(backdrop));
}

Timeline *form_ask_if_needed(Backdrop backdrop, const ProblemSpec *spec)
{
    Error error = backdrop_error(backdrop);
    Timeline *timeline = run(backdrop, spec, &error);
    return timeline != NULL ? timeline : converse(backdrop, spec, error);
}
