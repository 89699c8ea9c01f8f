/* Charts, as a table of bars or as SVG, and boxes within boxes. */
#include "base/integers.h"
#include "export/html_forms.h"
#include "export/html_words.h"

#include <string.h>

/* In hundredths of an em, as forms.css has them. */
enum {
    BARS_WIDTH = 3600,
    BAR_HEIGHT = 150,
    PLOT_WIDTH = 2700,
    PLOT_HEIGHT = 1040,
    FEWEST_COLUMNS = 20,
    MOST_COLUMNS = 120,
    BOX_HEIGHT = 160,
    BOX_PADDING = 130,
    LOOP_INDENT = 130,
    BOX_CHARACTER = 55,
};

enum { PER_MILLE = 1000 };

/* The thousandths of the chart's scale that the value takes. */
static int share_of(const Chart *chart, int64_t value)
{
    const int64_t span = max_int64(1, chart->high - chart->low);
    return (int)((double)(value - chart->low) / (double)span * PER_MILLE);
}

static bool has_words(const Bar *bar)
{
    return bar->name != NULL || bar->detail != NULL || bar->label != NULL || bar->notes[0] != NULL;
}

Footprint html_measure_chart(const Form *form)
{
    const Chart *chart = &form->chart;
    if (chart->kind == CHART_COLUMNS)
        return (Footprint){PLOT_WIDTH, PLOT_HEIGHT, PLOT_WIDTH};
    const int rows = (int)chart->bars.count + has_words(&chart->heading);
    return (Footprint){BARS_WIDTH, rows * BAR_HEIGHT, BARS_WIDTH};
}

static void add_number(Html *html, int64_t value)
{
    Buffer number = {0};
    glyphs_add_number(&number, value);
    html_add_text(html, buffer_text(&number));
    buffer_free(&number);
}

static void add_length(Html *html, const Chart *chart, const Bar *bar)
{
    html_open(html, "span", chart->kind == CHART_TRACKS ? "track" : "scale");
    html_open(html, "i", NULL);
    html_set_format(html, "class", "bar %s", html_class_of(bar->style));
    html_set_format(html, "style", "--share:%d", share_of(chart, bar->value));
    html_close(html);
    html_open(html, "span", chart->kind == CHART_TRACKS ? "unseen" : "value");
    add_number(html, bar->value);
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

/* A plot is laid out in shares of its box, so it takes any height and its type keeps its size. */
static void set_share(Html *html, const char *name, int per_mille)
{
    html_set_format(html, name, "%d.%d%%", per_mille / 10, per_mille % 10);
}

static void add_scale_mark(Html *html, const Chart *chart, int64_t value)
{
    const int y = PER_MILLE - share_of(chart, value);
    html_open(html, "line", value == chart->low ? "axis" : "level");
    set_share(html, "x2", PER_MILLE);
    set_share(html, "y1", y);
    set_share(html, "y2", y);
    html_close(html);
    html_open(html, "text", NULL);
    set_share(html, "y", y);
    add_number(html, value);
    html_close(html);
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

static void add_column(Html *html, const Chart *chart, const Bar *bar, Range across)
{
    html_open(html, "rect", NULL);
    html_set_format(html, "class", "bar %s", html_class_of(bar->style));
    set_share(html, "x", (int)across.from);
    set_share(html, "y", PER_MILLE - share_of(chart, bar->value));
    set_share(html, "width", (int)range_length(across));
    set_share(html, "height", share_of(chart, bar->value));
    html_close(html);
}

static void add_columns(Html *html, const Form *form)
{
    const Chart *chart = &form->chart;
    const size_t first = chart->bars.count > MOST_COLUMNS ? chart->bars.count - MOST_COLUMNS : 0;
    const Index pitch =
        PER_MILLE / min_int64(MOST_COLUMNS, max_int64(FEWEST_COLUMNS, chart->places));
    html_open(html, "svg", "plot");
    set_values(html, form, first);
    add_scale_mark(html, chart, chart->high);
    if (chart->high - chart->low > 2)
        add_scale_mark(html, chart, chart->low + (chart->high - chart->low) / 2);
    add_scale_mark(html, chart, chart->low);
    for (size_t i = first; i < chart->bars.count; i++) {
        const Index left = (Index)(i - first) * pitch;
        add_column(html, chart, &chart->bars.at[i], (Range){left, left + pitch * 4 / 5});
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
