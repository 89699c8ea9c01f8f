/* Whether a PDF file shows more than its text, such as answers written with a pen.
 *
 * Pictures and most annotations can be seen in the bytes. Ink that has been flattened into the page
 * cannot, nor an annotation in a compressed object. So Poppler's pdftocairo draws the pages as SVG,
 * where letters are references, and any other shape is a path. */
#include "base/limits.h"
#include "base/memory.h"
#include "documents/page.h"
#include "documents/xml.h"
#include "system/process.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { TIME_LIMIT_MS = 10 * 1000, LONGEST_SUBTYPE = 16 };

/* In points. A table's corners may be mitred by so much. */
static const double LEAST_SLANT = 1.5;

static bool has_listed_subtype(const Buffer *bytes)
{
    static const char KEY[] = "/Subtype";
    const char *end = bytes->bytes + bytes->length;
    for (const char *at = bytes->bytes; (at = memchr(at, '/', (size_t)(end - at))) != NULL; at++) {
        if (strncmp(at, KEY, strlen(KEY)) != 0)
            continue;
        const char *value = at + strlen(KEY) + strspn(at + strlen(KEY), " \r\n/");
        char name[LONGEST_SUBTYPE + 1] = {0};
        for (size_t i = 0; i < LONGEST_SUBTYPE && isalpha((unsigned char)value[i]); i++)
            name[i] = value[i];
        if (name_is_listed(name, "Image Ink Text FreeText Stamp PolyLine Polygon Widget Popup "
                                 "FileAttachment Sound"))
            return true;
    }
    return false;
}

/* cairo writes a path as "M x y L x y C … Z". Rules, underlines and the shading of cells have only
 * level and upright strokes; a pen's curves may come as many short ones that slant. */
static bool is_handmade(const char *path)
{
    double x = 0;
    double y = 0;
    double slant = 0;
    for (; *path != '\0' && *path != '"' && *path != 'C'; path++) {
        if (*path != 'M' && *path != 'L')
            continue;
        char *rest = NULL;
        const double next_x = strtod(path + 1, &rest);
        const double next_y = strtod(rest, NULL);
        const double across = fabs(next_x - x);
        const double down = fabs(next_y - y);
        slant += *path == 'M' ? 0 : across < down ? across : down;
        x = next_x;
        y = next_y;
    }
    return *path == 'C' || slant > LEAST_SLANT;
}

/* The shapes of the letters are defined first. What follows may be a group that a page uses. */
static bool svg_has_drawings(const char *svg)
{
    static const char DATA[] = " d=\"";
    bool is_letter = false;
    for (const char *tag = strchr(svg, '<'); tag != NULL; tag = strchr(tag + 1, '<')) {
        char *text = copy_bytes(tag + 1, strcspn(tag + 1, "<>"));
        const char *data = strncmp(text, "path ", strlen("path ")) == 0 ? strstr(text, DATA) : NULL;
        const bool is_drawing = !is_letter && (strncmp(text, "image ", strlen("image ")) == 0 ||
                                               (data != NULL && is_handmade(data + strlen(DATA))));
        is_letter = strstr(text, " id=\"glyph") != NULL ||
                    (is_letter && strcmp(text, "/symbol") != 0 && strcmp(text, "/g") != 0);
        free(text);
        if (is_drawing)
            return true;
    }
    return false;
}

/* Pages that cannot be drawn may show anything. */
bool pdf_has_drawings(const Buffer *bytes)
{
    if (has_listed_subtype(bytes))
        return true;
    const char *const words[] = {"pdftocairo", "-svg", "-", "-", NULL};
    ProcessResult svg = {0};
    const bool is_drawn = process_run(&(Process){words, bytes, TIME_LIMIT_MS, LIMIT_DOCUMENT_BYTES},
                                      &svg, &(Error){0}) &&
                          svg.ending == PROCESS_EXITED && svg.code == 0;
    const bool has = !is_drawn || svg_has_drawings(buffer_text(&svg.output));
    process_result_free(&svg);
    return has;
}
