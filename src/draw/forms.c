#include "draw/forms.h"

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

Forms *forms_describe(FormSource source, const Voice *voice, Index reach)
{
    Forms *forms = allocate(1, sizeof *forms);
    Voice *own = forms_allocate(forms, sizeof *own);
    *own = *voice;
    if (source.manner != NULL) {
        own->from_zero = source.manner->from_zero;
        own->notation = source.manner->notation;
    }
    forms->voice = own;
    forms->reach = reach;
    source.describe(source.content, source.step, forms);
    return forms;
}

static void tiles_free(Tiles *tiles)
{
    for (size_t i = 0; i < tiles->rows.count; i++) {
        free(tiles->rows.at[i]->tiles.at);
        free(tiles->rows.at[i]->spans.at);
    }
    free(tiles->rows.at);
    free(tiles->links.at);
}

static void form_free(Form *form)
{
    if (form->kind == FORM_ROWS || form->kind == FORM_GRID) {
        tiles_free(&form->tiles);
    } else if (form->kind == FORM_GRAPH) {
        free(form->graph.vertices.at);
        free(form->graph.edges.at);
    } else if (form->kind == FORM_CHART) {
        free(form->chart.bars.at);
    }
}

void forms_free(Forms *forms)
{
    if (forms == NULL)
        return;
    for (size_t i = 0; i < forms->count; i++)
        form_free(&forms->at[i]);
    for (size_t i = 0; i < forms->kept.count; i++)
        free(forms->kept.at[i]);
    free(forms->kept.at);
    buffer_free(&forms->draft);
    free(forms);
}

void forms_keep_only(Forms *forms, FormKind kind)
{
    const size_t count = forms->count;
    forms->count = 0;
    for (size_t i = 0; i < count; i++) {
        Form form = forms->at[i];
        forms->at[i] = (Form){0};
        if (form.kind == kind)
            forms->at[forms->count++] = form;
        else
            form_free(&form);
    }
}

Form *forms_add(Forms *forms, FormKind kind, const char *key)
{
    assert(forms->count < MOST_FORMS);
    Form *form = &forms->at[forms->count++];
    form->kind = kind;
    form->name = catalog_text(forms->voice->language, key);
    return form;
}

Form *forms_add_tiles(Forms *forms, FormKind kind, const char *key, Range columns, Range rows)
{
    Form *form = forms_add(forms, kind, key);
    form->tiles = (Tiles){.across = {.all = columns, .reach = forms->reach},
                          .down = {.all = rows, .reach = forms->reach},
                          .forms = forms};
    return form;
}

Form *forms_add_words(Forms *forms, const char *key, Index columns)
{
    Form *form = forms_add_tiles(forms, FORM_GRID, key, (Range){0, columns}, (Range){0});
    form->tiles.has_words = true;
    return form;
}

Form *forms_add_graph(Forms *forms, Arrangement arrangement, const char *key, Range ids)
{
    Form *form = forms_add(forms, FORM_GRAPH, key);
    form->graph = (Graph){arrangement, {.all = ids, .reach = forms->reach}};
    return form;
}

static int compare_ids(const void *id, const void *vertex)
{
    const Index wanted = *(const Index *)id;
    const Index found = ((const Vertex *)vertex)->id;
    return (wanted > found) - (wanted < found);
}

const Vertex *graph_vertex(const Graph *graph, Index id)
{
    if (graph->vertices.count == 0)
        return NULL;
    return bsearch(&id, graph->vertices.at, graph->vertices.count, sizeof(Vertex), compare_ids);
}

static void *keep(Forms *forms, void *memory)
{
    ARRAY_PUSH(&forms->kept, memory);
    return memory;
}

void *forms_allocate(Forms *forms, size_t size)
{
    return keep(forms, allocate(1, size));
}

const char *forms_take(Forms *forms, Buffer *text)
{
    return keep(forms, buffer_take(text));
}

const char *forms_say(Forms *forms, const char *key, const Arg *args)
{
    Buffer text = {0};
    say(&text, forms->voice, key, args);
    return forms_take(forms, &text);
}

const char *forms_format(Forms *forms, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = forms_allocate(forms, size);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

const char *forms_name(Forms *forms, const char *label)
{
    Buffer text = {0};
    voice_add_name(&text, forms->voice, label, strlen(label));
    return forms_take(forms, &text);
}

/* A picture has hundreds of values of a few bytes each, so they share blocks. */
const char *forms_value(Forms *forms, Value value)
{
    enum { BLOCK_BYTES = 1000 };
    buffer_truncate(&forms->draft, 0);
    value_add(&forms->draft, forms->voice, value);
    const size_t size = forms->draft.length + 1;
    if (size > forms->room_left) {
        forms->room_left = size + BLOCK_BYTES;
        forms->room = forms_allocate(forms, forms->room_left);
    }
    const char *text = memcpy(forms->room, buffer_text(&forms->draft), size);
    forms->room += size;
    forms->room_left -= size;
    return text;
}
