/* The text of a Jupyter notebook: what was typed into its cells, of whatever kind. */
#include "base/json.h"
#include "base/symbols.h"
#include "documents/page.h"

#include <string.h>

/* Jupyter writes the cells first, and Colab the format's version. No trace starts with either. */
bool bytes_are_notebook(const Buffer *start)
{
    static const char WHITE[] = " \t\r\n";
    const char *at = buffer_text(start) + strspn(buffer_text(start), WHITE);
    if (*at != '{')
        return false;
    at += 1 + strspn(at + 1, WHITE);
    return strncmp(at, "\"cells\"", strlen("\"cells\"")) == 0 ||
           strncmp(at, "\"nbformat", strlen("\"nbformat")) == 0;
}

static void add_string(Page *page, const cJSON *item)
{
    if (cJSON_IsString(item))
        page_add(page, item->valuestring, strlen(item->valuestring));
}

/* A source is one string, or a list of them. */
static void add_cell(Page *page, const cJSON *cell)
{
    const cJSON *source = cJSON_GetObjectItemCaseSensitive(cell, "source");
    const cJSON *piece = NULL;
    add_string(page, source);
    cJSON_ArrayForEach (piece, source)
        add_string(page, piece);
    page_start_line(page);
    page->has_more |= cJSON_GetArraySize(cJSON_GetObjectItemCaseSensitive(cell, "outputs")) > 0 ||
                      cJSON_GetArraySize(cJSON_GetObjectItemCaseSensitive(cell, "attachments")) > 0;
}

bool page_read_notebook(Page *page, const Buffer *bytes, Error *error)
{
    const bool is_text = strlen(bytes->bytes) == bytes->length && utf8_is_valid(bytes->bytes);
    cJSON *notebook = is_text ? json_parse(bytes->bytes, bytes->length, NULL, error) : NULL;
    const cJSON *cells = cJSON_GetObjectItemCaseSensitive(notebook, "cells");
    const bool ok = cJSON_IsArray(cells) || fail(error, "document.damaged", NULL);
    for (const cJSON *cell = ok ? cells->child : NULL; cell != NULL; cell = cell->next)
        add_cell(page, cell);
    cJSON_Delete(notebook);
    return ok;
}
