#include "export/html_forms.h"

#include "base/integers.h"
#include "export/html_words.h"

/* In hundredths of an em, as forms.css has them. */
enum { GAP_BESIDE = 160, GAP_BELOW = 40, LINE_OF_WORDS = 130, TALLEST_PILE = 1100, MOST_ROOM = 9 };

static const struct {
    const char *classes;
    Footprint (*measure)(const Form *form);
    void (*add)(Html *html, const Form *form);
} KINDS[FORM_KIND_COUNT] = {
    [FORM_ROWS] = {"of-rows", html_measure_tiles, html_add_tiles},
    [FORM_GRID] = {"of-grid", html_measure_tiles, html_add_tiles},
    [FORM_GRAPH] = {"of-graph", html_measure_graph, html_add_graph},
    [FORM_CHART] = {"of-chart", html_measure_chart, html_add_chart},
    [FORM_BOXES] = {"of-boxes", html_measure_boxes, html_add_boxes},
};

int html_pin_of(const Extent *extent, Index index)
{
    for (int i = 0; i < extent->pin_count; i++)
        if (extent->pins[i] == index)
            return i;
    const Range action = {max_int64(extent->action.from, extent->all.from),
                          min_int64(extent->action.to, extent->all.to)};
    const bool is_end = index == action.from || index == action.to - 1;
    return is_end && range_has(action, index) ? MOST_PINS : -1;
}

/* Its rows come and go, so it starts at the top of a room that it keeps. */
static bool grows(const Form *form)
{
    return form->room > 0 && (form->kind == FORM_ROWS || form->kind == FORM_GRID);
}

static Footprint footprint_of(const Form *form)
{
    Footprint own = KINDS[form->kind].measure(form);
    own.height += LINE_OF_WORDS * ((form->heading != NULL) + (form->caption != NULL));
    if (grows(form))
        own.height = min_int(form->room, MOST_ROOM) * LINE_OF_WORDS;
    return own;
}

static Footprint beside(Footprint left, Footprint right)
{
    return (Footprint){left.width + GAP_BESIDE + right.width, max_int(left.height, right.height),
                       left.needed_width + GAP_BESIDE + right.needed_width};
}

static Footprint below(Footprint upper, Footprint lower)
{
    return (Footprint){max_int(upper.width, lower.width), upper.height + GAP_BELOW + lower.height,
                       max_int(upper.needed_width, lower.needed_width)};
}

static Footprint pile_up(const Footprint *each, size_t from, size_t to)
{
    Footprint pile = each[from];
    while (++from < to)
        pile = below(pile, each[from]);
    return pile;
}

static bool is_tall(const Form *form)
{
    return form->kind == FORM_GRAPH || (form->kind == FORM_GRID && !form->tiles.has_words);
}

/* On a wide screen, the forms from this one on make a second pile, beside the first. A table or a
 * graph also parts from the rows above it, and a graph from those below, if they are too tall. */
static size_t second_pile(const Forms *forms, const Footprint *each)
{
    const Form *at = forms->at;
    if (forms->count > 1 && pile_up(each, 0, forms->count).height > TALLEST_PILE &&
        ((at[0].kind == FORM_ROWS && is_tall(&at[1])) ||
         (at[0].kind == FORM_GRAPH && at[1].kind == FORM_ROWS)))
        return 1;
    size_t first = 1;
    while (first < forms->count && !forms->at[first].is_beside)
        first++;
    return first;
}

static void add_footprint(Buffer *style, const char *name, Footprint footprint)
{
    buffer_add_format(style, "--%s-width:%d;--%s-height:%d;--%s-need:%d;", name,
                      max_int(1, footprint.width), name, max_int(1, footprint.height), name,
                      max_int(1, footprint.needed_width));
}

static void set_footprint(Html *html, const char *name, Footprint footprint)
{
    Buffer style = {0};
    add_footprint(&style, name, footprint);
    html_set(html, "style", buffer_text(&style));
    buffer_free(&style);
}

static void add_form(Html *html, const Form *form, Footprint footprint)
{
    html_open(html, "div", NULL);
    html_set_format(html, "class", "form %s%s", KINDS[form->kind].classes,
                    grows(form) ? " grows" : "");
    set_footprint(html, "own", footprint);
    if (form->heading != NULL)
        html_add_element(html, "div", "over", form->heading);
    html_open(html, "div", "scroller");
    KINDS[form->kind].add(html, form);
    html_close(html);
    if (form->caption != NULL) {
        html_open(html, "div", "under");
        html_add_styled(html, "span", form->caption_style, form->caption);
        html_close(html);
    }
    html_close(html);
}

static void add_pile(Html *html, const Forms *forms, const Footprint *each, size_t from, size_t to)
{
    html_open(html, "div", "pile");
    set_footprint(html, "pile", pile_up(each, from, to));
    for (size_t i = from; i < to; i++)
        add_form(html, &forms->at[i], each[i]);
    html_close(html);
}

void html_add_forms(Html *html, const Forms *forms)
{
    Footprint each[MOST_FORMS] = {0};
    for (size_t i = 0; i < forms->count; i++)
        each[i] = footprint_of(&forms->at[i]);
    const size_t second = second_pile(forms, each);
    const Footprint stacked = pile_up(each, 0, forms->count);
    Buffer style = {0};
    add_footprint(&style, "stacked", stacked);
    add_footprint(&style, "spread",
                  second < forms->count
                      ? beside(pile_up(each, 0, second), pile_up(each, second, forms->count))
                      : stacked);
    html_open(html, "div", "room");
    html_set(html, "style", buffer_text(&style));
    html_open(html, "div", "forms");
    if (forms->count > 0)
        add_pile(html, forms, each, 0, second);
    if (second < forms->count)
        add_pile(html, forms, each, second, forms->count);
    html_close(html);
    html_close(html);
    buffer_free(&style);
}
