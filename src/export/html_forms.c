#include "export/html_forms.h"

#include "base/integers.h"
#include "export/html_words.h"

/* In hundredths of an em, as forms.css has them. */
enum { GAP_BESIDE = 160, GAP_BELOW = 40, LINE_OF_WORDS = 130, TALLEST_PILE = 1100, MOST_ROOM = 9 };

/* What a scene has room for in type that a class can read, as slide.css has it. */
enum { BAND_HEIGHT = 1500, COLUMN_WIDTH = 3400 };

static const char *const CLASSES[FORM_KIND_COUNT] = {[FORM_ROWS] = "of-rows",
                                                     [FORM_GRID] = "of-grid",
                                                     [FORM_GRAPH] = "of-graph",
                                                     [FORM_CHART] = "of-chart",
                                                     [FORM_BOXES] = "of-boxes"};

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

static Footprint footprint_of(const Form *form, const Sketch *sketch)
{
    Footprint own = form->kind == FORM_GRAPH   ? html_measure_graph(form, sketch)
                    : form->kind == FORM_CHART ? html_measure_chart(form)
                    : form->kind == FORM_BOXES ? html_measure_boxes(form)
                                               : html_measure_tiles(form);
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
                       max_int(upper.needed_width, lower.needed_width),
                       max_int(upper.widest, lower.widest)};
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

/* It starts at a form that asks to stand beside. A table or a graph also parts from the rows above
 * it, and a graph from those below, if together they are too tall. */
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

Drawing drawing_of(FormSource source, const Voice *voice)
{
    Drawing drawing = {forms_describe(source, voice, HTML_REACH)};
    for (size_t i = 0; i < drawing.forms->count; i++) {
        const Form *form = &drawing.forms->at[i];
        if (form->kind == FORM_GRAPH)
            drawing.sketches[i] = sketch_of(&form->graph);
        drawing.each[i] = footprint_of(form, &drawing.sketches[i]);
    }
    drawing.second_pile = second_pile(drawing.forms, drawing.each);
    return drawing;
}

void drawing_free(Drawing *drawing)
{
    for (size_t i = 0; i < MOST_FORMS; i++)
        sketch_free(&drawing->sketches[i]);
    forms_free(drawing->forms);
}

static Footprint spread_out(const Drawing *drawing)
{
    const size_t second = drawing->second_pile;
    const size_t count = drawing->forms->count;
    const Footprint first = pile_up(drawing->each, 0, second);
    return second < count ? beside(first, pile_up(drawing->each, second, count)) : first;
}

bool drawing_is_tall(const Drawing *drawing)
{
    return drawing->forms != NULL && spread_out(drawing).height > BAND_HEIGHT;
}

void drawing_narrow(Drawing *drawing)
{
    if (drawing->forms != NULL && spread_out(drawing).width > COLUMN_WIDTH)
        drawing->second_pile = drawing->forms->count;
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
    buffer_add_format(&style, "--%s-widest:%d;", name, max_int(footprint.width, footprint.widest));
    html_set(html, "style", buffer_text(&style));
    buffer_free(&style);
}

static void add_content(Html *html, const Form *form, const Sketch *sketch)
{
    if (form->kind == FORM_GRAPH)
        html_add_graph(html, form, sketch);
    else if (form->kind == FORM_CHART)
        html_add_chart(html, form);
    else if (form->kind == FORM_BOXES)
        html_add_boxes(html, form);
    else
        html_add_tiles(html, form);
}

static void add_caption(Html *html, const Form *form)
{
    if (form->caption == NULL)
        return;
    html_open(html, "div", "under");
    html_add_styled(html, "span", form->caption_style, form->caption);
    html_close(html);
}

static void add_form(Html *html, const Drawing *drawing, size_t index)
{
    const Form *form = &drawing->forms->at[index];
    html_open(html, "div", NULL);
    html_set_format(html, "class", "form %s%s", CLASSES[form->kind], grows(form) ? " grows" : "");
    set_footprint(html, "own", drawing->each[index]);
    if (form->heading != NULL)
        html_add_element(html, "div", "over", form->heading);
    html_open(html, "div", "scroller");
    add_content(html, form, &drawing->sketches[index]);
    /* A note on a grid of phrases scrolls with it, or it would crowd it out of a low room. */
    const bool caption_scrolls = form->kind == FORM_GRID && form->tiles.has_words;
    if (caption_scrolls)
        add_caption(html, form);
    html_close(html);
    if (!caption_scrolls)
        add_caption(html, form);
    html_close(html);
}

static void add_pile(Html *html, const Drawing *drawing, size_t from, size_t to)
{
    html_open(html, "div", "pile");
    set_footprint(html, "pile", pile_up(drawing->each, from, to));
    for (size_t i = from; i < to; i++)
        add_form(html, drawing, i);
    html_close(html);
}

void html_add_drawing(Html *html, const Drawing *drawing)
{
    const size_t count = drawing->forms->count;
    Buffer style = {0};
    add_footprint(&style, "stacked", pile_up(drawing->each, 0, count));
    add_footprint(&style, "spread", spread_out(drawing));
    html_open(html, "div", "room");
    html_set(html, "style", buffer_text(&style));
    html_open(html, "div", "forms");
    if (count > 0)
        add_pile(html, drawing, 0, drawing->second_pile);
    if (drawing->second_pile < count)
        add_pile(html, drawing, drawing->second_pile, count);
    html_close(html);
    html_close(html);
    buffer_free(&style);
}
