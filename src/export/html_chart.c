/* Charts, as a table of bars or as SVG, and boxes within boxes. */
#include "base/integers.h"
#include "export/html_forms.h"
#include "export/html_words.h"

#include <string.h>

/* In hundredths of an em, as forms.css has them. */
enum {
    BARS_WIDTH = 3600,
    BAR_HEIGHT = 150,
    PLOT_WIDTH = 2400,
    PLOT_HEIGHT = 900,
    PLOT_MARGIN = 70,
    SCALE_WIDTH = 260,
    WIDEST_COLUMN = 120,
    MOST_COLUMNS = 120,
    BOX_HEIGHT = 160,
    BOX_PADDING = 130,
    LOOP_INDENT = 130,
    BOX_CHARACTER = 55,
};

/* How much of `whole` the value takes on the chart's scale. */
static int share_of(const Chart *chart, int64_t value, int whole)
{
    const int64_t span = max_int64(1, chart->high - chart->low);
    return (int)((double)(value - chart->low) / (double)span * whole);
}

static bool has_words(const Bar *bar)
{
    return bar->name != NULL || bar->detail != NULL || bar->label != NULL || bar->notes[0] != NULL;
}

Footprint html_measure_chart(const Form *form)
{
    const Chart *chart = &form->chart;
    const int width = SCALE_WIDTH + PLOT_WIDTH + PLOT_MARGIN;
    if (chart->kind == CHART_COLUMNS)
        return (Footprint){width, PLOT_HEIGHT + 2 * PLOT_MARGIN, width};
    const int rows = (int)chart->bars.count + has_words(&chart->heading);
    return (Footprint){BARS_WIDTH, rows * BAR_HEIGHT, BARS_WIDTH};
}

static void add_length(Html *html, const Chart *chart, const Bar *bar)
{
    enum { WHOLE = 1000 };
    html_open(html, "span", chart->kind == CHART_TRACKS ? "track" : "scale");
    html_open(html, "i", NULL);
    html_set_format(html, "class", "bar %s", html_class_of(bar->style));
    html_set_format(html, "style", "--share:%d", share_of(chart, bar->value, WHOLE));
    html_close(html);
    html_open(html, "span", chart->kind == CHART_TRACKS ? "unseen" : "value");
    Buffer number = {0};
    glyphs_add_number(&number, bar->value);
    html_add_text(html, buffer_text(&number));
    buffer_free(&number);
    html_close(html);
    html_close(html);
}

static void add_bar(Html *html, const Chart *chart, const Bar *bar)
{
    const bool is_heading = bar == &chart->heading;
    html_open(html, "tr", is_heading ? "heading" : bar->name != NULL ? "group" : NULL);
    html_open(html, bar->name != NULL ? "th" : "td", "subject");
    if (bar->name != NULL)
        html_set(html, "scope", is_heading ? "col" : "row");
    html_add_text(html, bar->name);
    html_close(html);
    html_open(html, "td", "detail");
    html_add_prose(html, bar->is_missing ? NULL : bar->detail);
    html_close(html);
    html_add_element(html, "td", "measure", is_heading ? NULL : bar->label);
    html_open(html, "td", "length");
    if (is_heading || bar->is_missing)
        html_add_styled(html, "span", STYLE_DIM, is_heading ? bar->label : bar->detail);
    else
        add_length(html, chart, bar);
    html_close(html);
    for (int note = 0; note < MOST_NOTES; note++)
        html_add_element(html, "td", "count", bar->notes[note]);
    html_close(html);
}

static void add_bars(Html *html, const Form *form)
{
    const Chart *chart = &form->chart;
    html_open(html, "table", "bars");
    html_set(html, "aria-label", form->name);
    html_open(html, "tbody", NULL);
    if (has_words(&chart->heading))
        add_bar(html, chart, &chart->heading);
    for (size_t i = 0; i < chart->bars.count; i++)
        add_bar(html, chart, &chart->bars.at[i]);
    html_close(html);
    html_close(html);
}

static void add_scale_mark(Html *html, const Chart *chart, int64_t value)
{
    enum { CLEARANCE = 30 };
    const int y = PLOT_HEIGHT - share_of(chart, value, PLOT_HEIGHT);
    Buffer number = {0};
    glyphs_add_number(&number, value);
    html_open(html, "path", value == chart->low ? "axis" : "level");
    html_set_format(html, "d", "M0 %dh%d", y, PLOT_WIDTH);
    html_close(html);
    html_open(html, "text", NULL);
    html_set_number(html, "x", -CLEARANCE);
    html_set_number(html, "y", y);
    html_add_text(html, buffer_text(&number));
    html_close(html);
    buffer_free(&number);
}

static void set_values(Html *html, const Form *form, size_t first)
{
    Buffer words = {0};
    buffer_add(&words, form->name);
    for (size_t i = first; i < form->chart.bars.count; i++) {
        buffer_add(&words, i == first ? ": " : ", ");
        glyphs_add_number(&words, form->chart.bars.at[i].value);
    }
    html_set(html, "role", "img");
    html_set(html, "aria-label", buffer_text(&words));
    buffer_free(&words);
}

static void add_columns(Html *html, const Form *form)
{
    const Chart *chart = &form->chart;
    const Footprint size = html_measure_chart(form);
    const size_t first = chart->bars.count > MOST_COLUMNS ? chart->bars.count - MOST_COLUMNS : 0;
    const int places = (int)min_int64(MOST_COLUMNS, max_int64(1, chart->places));
    const int pitch = min_int(WIDEST_COLUMN, PLOT_WIDTH / places);
    html_open(html, "svg", "plot");
    html_set_format(html, "viewBox", "%d %d %d %d", -SCALE_WIDTH, -PLOT_MARGIN, size.width,
                    size.height);
    html_set_format(html, "style", "--across:%d", size.width);
    set_values(html, form, first);
    add_scale_mark(html, chart, chart->high);
    if (chart->high - chart->low > 2)
        add_scale_mark(html, chart, chart->low + (chart->high - chart->low) / 2);
    add_scale_mark(html, chart, chart->low);
    for (size_t i = first; i < chart->bars.count; i++) {
        const Bar *bar = &chart->bars.at[i];
        html_open(html, "path", NULL);
        html_set_format(html, "class", "bar %s", html_class_of(bar->style));
        html_set_format(html, "d", "M%d %dv%dh%dV%dz", (int)(i - first) * pitch, PLOT_HEIGHT,
                        -share_of(chart, bar->value, PLOT_HEIGHT), pitch * 4 / 5, PLOT_HEIGHT);
        html_close(html);
    }
    html_close(html);
}

void html_add_chart(Html *html, const Form *form)
{
    (form->chart.kind == CHART_COLUMNS ? add_columns : add_bars)(html, form);
}

/* Of a box and those that follow it. */
static Size size_of_chain(const Box *box)
{
    Size all = {0};
    for (; box != NULL; box = box->next) {
        const Size body = size_of_chain(box->body);
        const Size otherwise = size_of_chain(box->otherwise);
        const int text = BOX_PADDING + BOX_CHARACTER * text_columns(box->text);
        const int inner = body.width + (box->kind == BOX_LOOP ? LOOP_INDENT : otherwise.width);
        all.width = max_int(all.width, max_int(text, inner));
        all.height += BOX_HEIGHT + max_int(body.height, otherwise.height);
    }
    return all;
}

Footprint html_measure_boxes(const Form *form)
{
    const Size size = size_of_chain(form->boxes);
    return (Footprint){size.width, size.height + BOX_HEIGHT / 4, size.width};
}

static void add_statement(Html *html, const Box *box)
{
    const bool is_branch = box->kind == BOX_BRANCH;
    html_open(html, "div", is_branch ? "statement condition" : "statement");
    if (box->style == STYLE_CURRENT) {
        html_set(html, "aria-current", "step");
        html_set_number(html, "data-pin", 0);
    }
    if (is_branch)
        html_add_element(html, "span", "arm", "✓");
    html_open(html, "span", NULL);
    html_add_code(html, box->text);
    html_close(html);
    if (is_branch)
        html_add_element(html, "span", "arm", "✗");
    html_close(html);
}

static void add_chain(Html *html, const Box *box)
{
    static const char *const CLASSES[] = {
        [BOX_PLAIN] = "plain", [BOX_LOOP] = "loop", [BOX_BRANCH] = "branch"};
    html_open(html, "ol", "chain");
    for (; box != NULL; box = box->next) {
        html_open(html, "li", CLASSES[box->kind]);
        if (box->kind == BOX_BRANCH)
            html_set_format(html, "style", "grid-template-columns:%dfr %dfr",
                            size_of_chain(box->body).width, size_of_chain(box->otherwise).width);
        add_statement(html, box);
        if (box->kind != BOX_PLAIN)
            add_chain(html, box->body);
        if (box->kind == BOX_BRANCH)
            add_chain(html, box->otherwise);
        html_close(html);
    }
    html_close(html);
}

void html_add_boxes(Html *html, const Form *form)
{
    html_open(html, "div", "nest");
    html_set(html, "role", "group");
    html_set(html, "aria-label", form->name);
    add_chain(html, form->boxes);
    html_close(html);
}
