#include "export/html_slides.h"

#include "base/integers.h"
#include "export/html_forms.h"
#include "export/html_words.h"

#include <ctype.h>
#include <string.h>

enum { MOST_READINGS = 4, MOST_REFERENCES = 16, WIDEST_LIST = 26 };

/* A cell that the step reads, as the formula calls it: π[3]. */
typedef struct {
    char *name;
    size_t stem; /* the bytes before its bracket */
} CellName;

typedef struct {
    Html html;
    const Slide *slide;
    Drawing *drawings; /* one for each region */
    bool is_scene;     /* a step of a run */
    bool has_powers;   /* its active line has; else a ^ in the working is the user's symbol */
    CellName read[MOST_READINGS];
    size_t read_count;
} Setter;

static void note_cells_read(Setter *setter, const Tiles *tiles)
{
    for (size_t y = 0; y < tiles->rows.count; y++)
        for (size_t x = 0; x < tiles->rows.at[y]->tiles.count; x++) {
            const Tile *tile = &tiles->rows.at[y]->tiles.at[x];
            if (tile->use == USE_READ && tile->name != NULL && setter->read_count < MOST_READINGS)
                setter->read[setter->read_count++] =
                    (CellName){copy_string(tile->name), strcspn(tile->name, "[(")};
        }
}

static Drawing *drawing_in(const Setter *setter, const Region *region)
{
    return &setter->drawings[region - setter->slide->regions.at];
}

static void add_drawing(Setter *setter, const Region *region)
{
    const Forms *forms = drawing_in(setter, region)->forms;
    html_add_drawing(&setter->html, drawing_in(setter, region));
    for (size_t i = 0; i < forms->count && region->kind == REGION_PICTURE; i++)
        if (forms->at[i].kind == FORM_ROWS || forms->at[i].kind == FORM_GRID)
            note_cells_read(setter, &forms->at[i].tiles);
}

static const char *trimmed(const Buffer *text)
{
    return buffer_text(text) + strspn(buffer_text(text), " ");
}

static void add_note(Html *html, const Row *row)
{
    if (row->note.length == 0)
        return;
    html_add_text(html, " ");
    html_open(html, "span", NULL);
    html_set_format(html, "class", "note %s", html_class_of(row->note_style));
    html_add_prose(html, trimmed(&row->note));
    html_close(html);
}

static void add_line(Setter *setter, const Row *row)
{
    Html *html = &setter->html;
    html_open(html, "div", "row");
    if (row->style == STYLE_CURRENT) {
        html_set(html, "aria-current", "step");
        setter->has_powers |= strchr(buffer_text(&row->text), '^') != NULL;
    }
    html_add_element(html, "span", "label", buffer_text(&row->label));
    html_open(html, "span", "text");
    if (*trimmed(&row->text) != '\0')
        html_set_format(html, "style", "--indent:%zu", strspn(buffer_text(&row->text), " "));
    html_add_code(html, trimmed(&row->text));
    html_close(html);
    add_note(html, row);
    html_close(html);
}

/* The uses of a cell's table in one line of the working: π[q], or δ(q, T[i]). */
static size_t find_references(const char *line, const CellName *cell, Range found[MOST_REFERENCES])
{
    size_t count = 0;
    for (const char *at = line; *at != '\0' && count < MOST_REFERENCES; at++) {
        if (strncmp(at, cell->name, cell->stem + 1) != 0 ||
            (at > line && isalpha((unsigned char)at[-1])))
            continue;
        const char *end = at + cell->stem;
        int depth = 0;
        do
            depth += (*end == '[' || *end == '(') - (*end == ']' || *end == ')');
        while (*++end != '\0' && depth > 0);
        found[count++] = (Range){at - line, end - line};
    }
    return count;
}

/* Where a line of the working speaks of the cell. That is as π[3] in one line, and at the same
 * place among the uses of π in the lines above it. Empty if it does not. */
static Range find_mention(const Region *working, size_t line, const CellName *cell)
{
    Range own[MOST_REFERENCES];
    Range later[MOST_REFERENCES];
    const size_t count = find_references(buffer_text(&working->rows.at[line].text), cell, own);
    for (size_t i = line; i < working->rows.count; i++) {
        const char *text = buffer_text(&working->rows.at[i].text);
        for (size_t k = find_references(text, cell, later); k-- > 0;)
            if (k < count && strncmp(text + later[k].from, cell->name, strlen(cell->name)) == 0)
                return own[k];
    }
    return line == 0 && count == 1 ? own[0] : (Range){0};
}

static void add_stage(Setter *setter, const Region *working, size_t line)
{
    Html *html = &setter->html;
    const char *text = buffer_text(&working->rows.at[line].text);
    Index done = 0;
    for (Index at = 0; text[at] != '\0'; at++)
        for (size_t i = 0; i < setter->read_count && at >= done; i++) {
            const CellName *cell = &setter->read[i];
            const Range mention =
                text[at] == cell->name[0] ? find_mention(working, line, cell) : (Range){0};
            if (mention.from != at || mention.to <= at)
                continue;
            html_add_formula(html, text + done, (size_t)(at - done), setter->has_powers);
            html_open(html, "mark", NULL);
            html_set(html, "data-name", cell->name);
            html_add_bytes(html, text + at, (size_t)(mention.to - at));
            html_close(html);
            done = mention.to;
        }
    html_add_formula(html, text + done, strlen(text + done), setter->has_powers);
}

static void open_text(Html *html, Style style)
{
    html_open(html, "span", NULL);
    html_set_format(html, "class", "text %s", html_class_of(style));
}

static void add_working_row(Setter *setter, const Region *working, size_t line)
{
    Html *html = &setter->html;
    const Row *row = &working->rows.at[line];
    html_open(html, "div", "row");
    html_add_element(html, "span", "label", buffer_text(&row->label));
    html_add_text(html, " ");
    html_open(html, "span", "said");
    open_text(html, row->style);
    add_stage(setter, working, line);
    html_close(html);
    add_note(html, row);
    html_close(html);
    html_close(html);
}

/* One line has room for only the latest of a long list of matches: "… 12, 17". */
static void add_latest(Html *html, const char *list)
{
    const char *rest = list;
    while (text_columns(rest) > WIDEST_LIST && strstr(rest, ", ") != NULL)
        rest = strstr(rest, ", ") + strlen(", ");
    html_add_text(html, rest != list ? "… " : NULL);
    html_add_text(html, rest);
}

/* A name and its value. The style sheet frames one that the terminal has in [brackets]. */
static void add_pair(Setter *setter, const Row *row, bool is_variable)
{
    Html *html = &setter->html;
    const char *value = buffer_text(&row->text);
    const size_t bracket = row->style == STYLE_WRITTEN && value[0] == '[';
    html_open(html, row->leads_to > 0 ? "button" : "div", is_variable ? "row variable" : "row");
    if (row->leads_to > 0)
        html_set_number(html, "data-slide", (int64_t)row->leads_to);
    html_add_element(html, "span", "label", buffer_text(&row->label));
    html_add_text(html, is_variable ? " = " : " ");
    open_text(html, row->style);
    if (setter->is_scene && row->style == STYLE_FOUND)
        add_latest(html, value);
    else
        html_add_bytes(html, value + bracket, row->text.length - 2 * bracket);
    html_close(html);
    add_note(html, row);
    html_close(html);
}

static void add_rows(Setter *setter, const Region *region)
{
    bool is_first_group = true;
    html_open(&setter->html, "div", "rows");
    for (size_t i = 0; i < region->rows.count; i++) {
        const Row *row = &region->rows.at[i];
        if (row->starts_group && is_first_group && setter->is_scene) {
            html_close(&setter->html);
            html_open(&setter->html, "div", "rows");
            is_first_group = false;
        }
        if (region->kind == REGION_LISTING)
            add_line(setter, row);
        else if (region->kind == REGION_WORKING)
            add_working_row(setter, region, i);
        else
            add_pair(setter, row, setter->is_scene && is_first_group);
    }
    html_close(&setter->html);
}

static void add_region(Setter *setter, const Region *region)
{
    static const char *const PARAGRAPHS[] = {
        [PARAGRAPH_PLAIN] = "", [PARAGRAPH_POINT] = " point", [PARAGRAPH_DISPLAYED] = " displayed"};
    Html *html = &setter->html;
    if (region->kind == REGION_TITLE) {
        html_add_element(html, "h1", "title", buffer_text(&region->text));
        return;
    }
    html_open(html, "div", NULL);
    html_set_format(html, "class", "%s%s%s", REGION_NAMES[region->kind],
                    PARAGRAPHS[region->paragraph], region->is_attached ? " attached" : "");
    if (region->from > 0)
        html_set_number(html, "data-from", (int64_t)region->from);
    if (region->until > 0)
        html_set_number(html, "data-until", (int64_t)region->until);
    if (!slide_shows(setter->slide, region))
        html_set(html, "hidden", "");
    if (region->heading.length > 0)
        html_add_element(html, "h2", NULL, buffer_text(&region->heading));
    if (region->text.length > 0)
        html_add_styled(html, "p", region->style, buffer_text(&region->text));
    if (region->rows.count > 0)
        add_rows(setter, region);
    if (region->source.describe != NULL)
        add_drawing(setter, region);
    html_close(html);
}

/* The working and the sentence share one room, so that a long working moves nothing else. */
static void add_step(Setter *setter, const Region *working)
{
    const Slide *slide = setter->slide;
    html_open(&setter->html, "div", "moment");
    add_region(setter, working);
    for (size_t i = 0; i < slide->regions.count; i++)
        if (slide->regions.at[i].kind == REGION_SENTENCE)
            add_region(setter, &slide->regions.at[i]);
    html_close(&setter->html);
}

/* A long line has a long working. */
static int longest_line(const Region *listing)
{
    int longest = 0;
    for (size_t i = 0; i < listing->rows.count; i++)
        longest = max_int(longest, text_columns(trimmed(&listing->rows.at[i].text)));
    return longest;
}

static bool is_tall(const Setter *setter, RegionKind kind)
{
    const Region *region = slide_find(setter->slide, kind);
    return region != NULL && drawing_is_tall(drawing_in(setter, region));
}

/* A tall drawing takes one of two columns. A view comes first, as the user has asked for it. */
static void open_scene(Setter *setter)
{
    const Region *listing = slide_find(setter->slide, REGION_LISTING);
    const Region *figure = slide_find(setter->slide, REGION_FIGURE);
    const char *columns = is_tall(setter, REGION_FIGURE)    ? " tall-view"
                          : is_tall(setter, REGION_PICTURE) ? " tall-picture"
                                                            : "";
    for (size_t i = 0; columns[0] != '\0' && i < setter->slide->regions.count; i++)
        drawing_narrow(&setter->drawings[i]);
    html_open(&setter->html, "article", NULL);
    html_set_format(&setter->html, "class", "slide scene%s%s",
                    figure != NULL && !figure->is_optional ? " with-view" : "", columns);
    if (listing != NULL)
        html_set_format(&setter->html, "style", "--lines:%zu;--longest:%d", listing->rows.count,
                        longest_line(listing));
}

/* The terminal's box around a lesson's title is the only figure of a flow that is optional. */
static void open_flow(Setter *setter)
{
    const Region *figure = slide_find(setter->slide, REGION_FIGURE);
    html_open(&setter->html, "article",
              figure != NULL && figure->is_optional ? "slide flow cover" : "slide flow");
}

/* Whether that region and the next show parts of one thing at once, as a result's tables do. */
static bool goes_with_next(const Slide *slide, size_t index)
{
    if (index + 1 >= slide->regions.count)
        return false;
    const Region *own = &slide->regions.at[index];
    const Region *next = own + 1;
    return own->kind == REGION_FIGURE && next->kind == REGION_FIGURE &&
           own->source.content == next->source.content && own->until == 0 && next->from == 0;
}

static void add_regions(Setter *setter)
{
    const Slide *slide = setter->slide;
    for (size_t i = 0; i < slide->regions.count; i++) {
        const Region *region = &slide->regions.at[i];
        const bool follows = i > 0 && goes_with_next(slide, i - 1);
        if (!follows && goes_with_next(slide, i))
            html_open(&setter->html, "div", "gallery");
        if (region->kind == REGION_WORKING)
            add_step(setter, region);
        else if (!region->is_optional && !(setter->is_scene && region->kind == REGION_SENTENCE))
            add_region(setter, region);
        if (follows && !goes_with_next(slide, i))
            html_close(&setter->html);
    }
}

void html_add_slide(Buffer *out, Pieces *pieces, const Slide *slide)
{
    const size_t count = slide->regions.count;
    Setter setter = {{&slide->voice, pieces},
                     slide,
                     allocate(count, sizeof(Drawing)),
                     slide_find(slide, REGION_WORKING) != NULL};
    for (size_t i = 0; i < count; i++)
        if (slide->regions.at[i].source.describe != NULL && !slide->regions.at[i].is_optional)
            setter.drawings[i] = drawing_of(slide->regions.at[i].source, &slide->voice);
    (setter.is_scene ? open_scene : open_flow)(&setter);
    add_regions(&setter);
    html_close(&setter.html);
    html_finish(&setter.html, out);
    for (size_t i = 0; i < setter.read_count; i++)
        free(setter.read[i].name);
    for (size_t i = 0; i < count; i++)
        drawing_free(&setter.drawings[i]);
    free(setter.drawings);
}
