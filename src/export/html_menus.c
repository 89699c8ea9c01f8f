#include "export/html_menus.h"

#include "export/html_elements.h"

#include <string.h>

/* Goes before each item of an array, and each member of an object. */
static void add_comma(Buffer *out)
{
    if (strchr("[{", out->bytes[out->length - 1]) == NULL)
        buffer_add_char(out, ',');
}

static void add_text(Buffer *out, const char *key, const char *text, const Voice *voice)
{
    add_comma(out);
    buffer_add_format(out, "\"%s\":", key);
    html_add_json_string(out, text, voice->glyphs);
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
