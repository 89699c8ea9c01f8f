#include "export/html_slides.h"

#include "base/integers.h"
#include "base/json.h"
#include "panels/panel.h"

#include <inttypes.h>
#include <string.h>

/* So that a long run takes no more memory than a short one. What is forgotten is written again. */
enum { REMEMBERED_PIECES = 4096 };

void pieces_free(Pieces *pieces)
{
    buffer_free(&pieces->list);
    dictionary_free(&pieces->numbers);
}

/* Goes before each item of an array, and each member of an object. */
static void add_comma(Buffer *out)
{
    if (strchr("[{", out->bytes[out->length - 1]) == NULL)
        buffer_add_char(out, ',');
}

/* Adds the piece's number as an item, and frees the piece. */
static void add_piece(Buffer *out, Pieces *pieces, Buffer *piece)
{
    size_t number = pieces->count;
    if (!dictionary_find(&pieces->numbers, buffer_text(piece), &number)) {
        if (number % REMEMBERED_PIECES == 0)
            dictionary_free(&pieces->numbers);
        dictionary_add(&pieces->numbers, buffer_text(piece), pieces->count++);
        buffer_add(&pieces->list, number > 0 ? ",\n" : "");
        buffer_add(&pieces->list, buffer_text(piece));
    }
    add_comma(out);
    buffer_add_number(out, (int64_t)number);
    buffer_free(piece);
}

/* Without a "<", nothing can end the script element or open a comment in it. */
static void add_string(Buffer *out, const char *text)
{
    Buffer json = {0};
    json_add_string(&json, text);
    for (const char *rest = buffer_text(&json); *rest != '\0';) {
        const size_t length = strcspn(rest, "<");
        buffer_add_bytes(out, rest, length);
        rest += length;
        if (*rest == '<') {
            buffer_add(out, "\\u003c");
            rest++;
        }
    }
    buffer_free(&json);
}

static void add_key(Buffer *out, const char *key)
{
    add_comma(out);
    buffer_add_char(out, '"');
    buffer_add(out, key);
    buffer_add(out, "\":");
}

static void add_text(Buffer *out, const char *key, const char *text, const Voice *voice)
{
    if (text[0] == '\0')
        return;
    Buffer spelt = {0};
    glyphs_add_words(&spelt, text, voice->glyphs);
    add_key(out, key);
    add_string(out, buffer_text(&spelt));
    buffer_free(&spelt);
}

static void add_style(Buffer *out, const char *key, Style style)
{
    if (style == STYLE_PLAIN)
        return;
    add_key(out, key);
    add_string(out, STYLE_NAMES[style]);
}

static void add_flag(Buffer *out, const char *key, bool holds)
{
    if (!holds)
        return;
    add_key(out, key);
    buffer_add(out, "true");
}

static void add_row(Buffer *out, Pieces *pieces, const Row *row, const Voice *voice)
{
    Buffer piece = {0};
    buffer_add_char(&piece, '{');
    add_text(&piece, "label", buffer_text(&row->label), voice);
    add_text(&piece, "text", buffer_text(&row->text), voice);
    add_style(&piece, "style", row->style);
    add_text(&piece, "note", buffer_text(&row->note), voice);
    add_style(&piece, "noteStyle", row->note_style);
    add_flag(&piece, "startsGroup", row->starts_group);
    buffer_add_char(&piece, '}');
    add_piece(out, pieces, &piece);
}

static bool is_blank(const Cell *cell)
{
    return cell->symbol == ' ' && cell->style == STYLE_PLAIN;
}

static int line_length(const Canvas *canvas, int y)
{
    int length = canvas->size.width;
    while (length > 0 && is_blank(canvas_cell(canvas, length - 1, y)))
        length--;
    return length;
}

static void add_line(Buffer *out, Pieces *pieces, const Cell *cells, int length)
{
    Buffer piece = {0};
    Buffer run = {0};
    buffer_add_char(&piece, '[');
    for (int x = 0; x < length; x++) {
        utf8_add_symbol(&run, cells[x].symbol == CELL_CONTINUED ? '\t' : cells[x].symbol);
        if (x + 1 < length && cells[x + 1].style == cells[x].style)
            continue;
        add_comma(&piece);
        buffer_add_format(&piece, "\"%s\",", STYLE_NAMES[cells[x].style]);
        add_string(&piece, buffer_text(&run));
        buffer_truncate(&run, 0);
    }
    buffer_add_char(&piece, ']');
    buffer_free(&run);
    add_piece(out, pieces, &piece);
}

static void add_cells(Buffer *out, Pieces *pieces, const Canvas *canvas)
{
    const Slider slider = canvas->slider;
    int width = 1;
    add_key(out, "cells");
    buffer_add(out, "{\"lines\":[");
    for (int y = 0; y < canvas->size.height; y++) {
        const int length = line_length(canvas, y);
        add_line(out, pieces, canvas_cell(canvas, 0, y), length);
        width = max_int(width, length);
    }
    buffer_add_format(out, "],\"width\":%d", width);
    if (slider.width > 0)
        buffer_add_format(out,
                          ",\"slider\":{\"x\":%d,\"y\":%d,\"width\":%d,\"height\":%d,"
                          "\"place\":%" PRId64 ",\"pitch\":%d}",
                          slider.x, slider.y, slider.width, slider.height, slider.place,
                          slider.pitch);
    buffer_add_char(out, '}');
}

/* Only a picture has the screen's whole width: a figure may share it with the working. */
static void add_drawing(Buffer *out, Pieces *pieces, const Region *region, int columns,
                        const Voice *voice)
{
    const int width = region->kind == REGION_PICTURE ? columns : min_int(columns, PANEL_WIDTH);
    Canvas canvas = region_render(region, width, voice);
    add_cells(out, pieces, &canvas);
    canvas_free(&canvas);
}

static void add_region(Buffer *out, Pieces *pieces, const Region *region, int columns,
                       const Voice *voice)
{
    Buffer piece = {0};
    buffer_add_format(&piece, "{\"kind\":\"%s\"", REGION_NAMES[region->kind]);
    add_text(&piece, "heading", buffer_text(&region->heading), voice);
    add_text(&piece, "text", buffer_text(&region->text), voice);
    add_style(&piece, "style", region->style);
    add_flag(&piece, "isPoint", region->paragraph == PARAGRAPH_POINT);
    add_flag(&piece, "isDisplayed", region->paragraph == PARAGRAPH_DISPLAYED);
    add_flag(&piece, "isAttached", region->is_attached);
    if (region->rows.count > 0) {
        buffer_add(&piece, ",\"rows\":[");
        for (size_t i = 0; i < region->rows.count; i++)
            add_row(&piece, pieces, &region->rows.at[i], voice);
        buffer_add_char(&piece, ']');
    }
    if (region->source.describe != NULL)
        add_drawing(&piece, pieces, region, columns, voice);
    buffer_add_char(&piece, '}');
    add_piece(out, pieces, &piece);
}

void html_add_slide(Buffer *out, Pieces *pieces, const Slide *slide, int columns)
{
    buffer_add_char(out, '[');
    for (size_t i = 0; i < slide->regions.count; i++) {
        const Region *region = &slide->regions.at[i];
        if (slide_shows(slide, region) && !region->is_optional)
            add_region(out, pieces, region, columns, &slide->voice);
    }
    buffer_add_char(out, ']');
}

static void add_heading(Buffer *out, size_t first, const char *title, const Voice *voice)
{
    add_comma(out);
    buffer_add_format(out, "{\"first\":%zu", first);
    add_text(out, "title", title, voice);
    buffer_add_char(out, '}');
}

/* A run has no sections, but its title changes with each phase. */
static void add_phases(Buffer *out, const Show *show, const Voice *voice)
{
    const Deck *deck = show_part_at(show, 0).deck;
    Buffer last = {0};
    size_t slide = 0;
    do {
        Buffer title = {0};
        show_add_slide_title(&title, voice, show, slide);
        if (strcmp(buffer_text(&title), buffer_text(&last)) != 0)
            add_heading(out, slide, buffer_text(&title), voice);
        buffer_free(&last);
        last = title;
    } while (deck != NULL && deck_seek(deck, LANDMARK_PHASE, FORWARD, &slide));
    buffer_free(&last);
}

void html_add_contents(Buffer *out, const Show *show, const Voice *voice)
{
    const size_t count = show_section_count(show);
    buffer_add_char(out, '[');
    if (count == 0)
        add_phases(out, show, voice);
    else if (show_section(show, 0).first > 0)
        add_heading(out, 0, show_title(show), voice);
    for (size_t i = 0; i < count; i++) {
        const Section section = show_section(show, i);
        add_heading(out, section.first, section.title, voice);
    }
    buffer_add_char(out, ']');
}

void html_add_words(Buffer *out, const char *prefix, const Voice *voice)
{
    buffer_add_char(out, '{');
    for (const CatalogEntry *entry = CATALOG; entry < CATALOG + CATALOG_SIZE; entry++)
        if (strncmp(entry->key, prefix, strlen(prefix)) == 0 &&
            strcmp(entry->language, language_code(voice->language)) == 0)
            add_text(out, entry->key + strlen(prefix), entry->text, voice);
    buffer_add_char(out, '}');
}
