#include "lesson/figures/table.h"

#include <string.h>

enum { MOST_COLUMNS = 12 };

void word_table_start_row(WordTable *table, char *cell)
{
    ARRAY_PUSH(&table->rows, (Strings){0});
    word_table_add(table, cell);
}

void word_table_add(WordTable *table, char *cell)
{
    ARRAY_PUSH(&table->rows.at[table->rows.count - 1], cell);
}

void word_table_free(WordTable *table)
{
    for (size_t i = 0; i < table->rows.count; i++)
        strings_free(&table->rows.at[i]);
    free(table->rows.at);
}

static size_t column_count(const WordTable *table)
{
    size_t count = 1;
    for (size_t i = 0; i < table->rows.count; i++)
        count = table->rows.at[i].count > count ? table->rows.at[i].count : count;
    return count;
}

static void describe_words(const void *content, size_t step, Forms *forms)
{
    (void)step;
    const WordTable *table = content;
    Tiles *grid = &forms_add_words(forms, "shown.words", (Index)column_count(table))->tiles;
    for (size_t i = 0; i < table->rows.count; i++) {
        const Strings *cells = &table->rows.at[i];
        TileRow *row = tiles_add_row(grid, i == 0 ? ROW_HEADING : ROW_CELLS, NULL);
        for (size_t k = 0; k < cells->count; k++)
            row_put(row, (Index)k, i == 0 ? STYLE_STRONG : STYLE_PLAIN, cells->at[k])->kind =
                table->has_numbers && k > 0 ? TILE_NUMBER : TILE_WORDS;
    }
}

/* On a full slide it does without the rule under its heading. */
void word_table_describe(const WordTable *table, Region *region)
{
    region->source = (FormSource){describe_words, table};
    region->least_rows = (int)table->rows.count;
}

void word_table_print(const WordTable *table, const Paper *paper)
{
    Block *block =
        document_add_table(paper->document, table->has_numbers ? LOOK_NUMBERS : LOOK_WORDS,
                           table->rows.count, column_count(table));
    for (size_t i = 0; i < table->rows.count; i++)
        for (size_t k = 0; k < table->rows.at[i].count; k++) {
            buffer_add(&block_cell(block, i, k)->words, table->rows.at[i].at[k]);
            block_cell(block, i, k)->is_heading = i == 0;
        }
}

static bool read_row(Context *context, const char *text, WordTable *table)
{
    for (size_t column = 0; text != NULL; column++) {
        if (column == MOST_COLUMNS)
            return FAIL(context->error, "lesson.too_many_columns", NUM("limit", MOST_COLUMNS));
        const char *bar = find_unbracketed(text, "|");
        char *template = copy_trimmed(text, bar != NULL ? (size_t)(bar - text) : strlen(text));
        char *cell = context_expand_label(context, template);
        free(template);
        if (cell == NULL)
            return false;
        if (column == 0)
            word_table_start_row(table, cell);
        else
            word_table_add(table, cell);
        text = bar != NULL ? bar + 1 : NULL;
    }
    return true;
}

static bool read_group(Context *context, const Item *group, void *table)
{
    Repetition repetition;
    if (!repetition_start(context, group, &repetition))
        return false;
    for (Repeat repeat; (repeat = repetition_next(context, &repetition)) != REPEAT_END;) {
        const char *text =
            repeat == REPEAT_ROW ? setting_text(context, item_setting(group, "row")) : "…";
        if (!read_row(context, text, table))
            return false;
    }
    return true;
}

static bool read(Context *context, const Item *item, Figure *figure)
{
    return item_each_group(context, item, "row", read_group, figure->content);
}

static void describe(const void *content, size_t step, const Voice *voice, Region *region)
{
    (void)step;
    (void)voice;
    word_table_describe(content, region);
}

static void print(const Figure *figure, const Paper *paper)
{
    word_table_print(figure->content, paper);
}

static void release(void *content)
{
    word_table_free(content);
}

static const char *const KEYS[] = {"row", "each", "where", "most", NULL};

const FigureKind FIGURE_TABLE = {"table", KEYS, sizeof(WordTable), read, describe, print, release};
