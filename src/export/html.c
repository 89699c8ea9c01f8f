#include "export/html.h"

#include "base/assets.h"
#include "base/memory.h"
#include "base/progress.h"
#include "export/html_menus.h"
#include "export/html_slides.h"
#include "export/markup.h"
#include "export/text.h"

#include <string.h>

typedef struct {
    FILE *out;
    const Show *show;
    const Voice *voice;
    const Error *error;
} Page;

static void write_words(const Page *page, const char *words)
{
    Buffer safe = {0};
    Buffer spelt = {0};
    Buffer escaped = {0};
    glyphs_add_safe(&safe, words);
    glyphs_add_words(&spelt, buffer_text(&safe), page->voice->glyphs);
    markup_add_text(&escaped, buffer_text(&spelt));
    fputs(buffer_text(&escaped), page->out);
    buffer_free(&safe);
    buffer_free(&spelt);
    buffer_free(&escaped);
}

/* Where playing stops: at the end of a part, and at a question. */
static void add_part_ends(Buffer *out, const Show *show)
{
    const size_t count = show_count(show);
    for (size_t slide = 0; slide < count; slide++) {
        const Part part = show_part_at(show, slide);
        if (slide + 1 == part.first + part.count ||
            (part.deck != NULL && deck_asks(part.deck, slide - part.first)))
            buffer_add_format(out, "%zu%s", slide, slide + 1 < count ? "," : "");
    }
}

static void write_pieces(const Page *page, Buffer *slides)
{
    Pieces pieces = {0};
    Progress progress = progress_start(page->error, "progress.slides");
    for (size_t number = 0; number < show_count(page->show) && !ferror(page->out); number++) {
        Slide *slide = show_slide(page->show, number, page->voice);
        buffer_add(slides, number > 0 ? "," : "");
        html_add_slide(slides, &pieces, slide);
        slide_free(slide);
        fputs(buffer_text(&pieces.list), page->out);
        buffer_truncate(&pieces.list, 0);
        progress_report(&progress, number);
    }
    progress_finish(&progress);
    pieces_free(&pieces);
}

/* What assets/html/exported.js reads. */
static void write_show(const Page *page)
{
    Buffer rest = {0};
    fputs("{\"pieces\":[\n", page->out);
    buffer_add(&rest, "],\n\"slides\":[");
    write_pieces(page, &rest);
    buffer_add(&rest, "],\n\"partEnds\":[");
    add_part_ends(&rest, page->show);
    buffer_add(&rest, "],\n\"contents\":");
    html_add_contents(&rest, page->show, page->voice);
    buffer_add(&rest, ",\n\"words\":");
    html_add_words(&rest, "html.", page->voice);
    fprintf(page->out, "%s}", buffer_text(&rest));
    buffer_free(&rest);
}

/* The scripts are laid end to end as one module, which needs no imports. */
static void write_asset(FILE *out, const char *text)
{
    while (*text != '\0') {
        const bool is_import = strncmp(text, "import ", strlen("import ")) == 0;
        const size_t end = strcspn(text, is_import ? ";" : "\n");
        const size_t length = end + (text[end] != '\0');
        if (!is_import)
            fwrite(text, 1, length, out);
        text += length;
    }
}

/* Any name but these three is that of an asset or else of a catalog entry. */
static void fill_gap(const Page *page, const char *name)
{
    if (strcmp(name, "language") == 0)
        fputs(language_code(page->voice->language), page->out);
    else if (strcmp(name, "title") == 0)
        write_words(page, show_title(page->show));
    else if (strcmp(name, "show") == 0)
        write_show(page);
    else if (asset_find(name) != NULL)
        write_asset(page->out, asset_find(name));
    else
        write_words(page, catalog_text(page->voice->language, name));
}

bool export_html(FILE *out, const Show *show, const Voice *voice, Error *error)
{
    if (!export_check_length(show, error))
        return false;
    const Page page = {out, show, voice, error};
    const char *rest = asset_find("html/page.html");
    for (const char *gap; (gap = strstr(rest, "{{")) != NULL;) {
        const size_t length = strcspn(gap + 2, "}");
        char *name = copy_bytes(gap + 2, length);
        fwrite(rest, 1, (size_t)(gap - rest), out);
        fill_gap(&page, name);
        free(name);
        rest = gap + length + strlen("{{}}");
    }
    fputs(rest, out);
    return true;
}
