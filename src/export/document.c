#include "export/document.h"

#include "base/integers.h"
#include "draw/tiles.h"

/* In characters, with two more for the rules and the padding of each column. */
enum { PAGE_WIDTH = 105, COLUMN_OVERHEAD = 2, CODE_POINT_WIDTH = 8 };

bool symbol_prints_everywhere(Symbol symbol)
{
    static const Symbol GAPS[] = {U'×', U'÷', U'Ħ', U'ħ', U'Ĳ', U'ĳ',
                                  U'ĸ', U'Ŀ', U'ŀ', U'ŉ', U'Ŧ', U'ŧ'};
    for (size_t i = 0; i < COUNT_OF(GAPS); i++)
        if (symbol == GAPS[i])
            return false;
    return (symbol >= ' ' && symbol <= '~') || (symbol >= (Symbol)U'À' && symbol <= (Symbol)U'ž');
}

Block *document_add(Document *document, BlockKind kind, size_t rows, size_t columns)
{
    const size_t count = rows * columns;
    ARRAY_PUSH(document,
               (Block){kind, columns, {allocate(count, sizeof(DocumentCell)), count, count}});
    return &document->at[document->count - 1];
}

Block *document_add_table(Document *document, Look look, size_t rows, size_t columns)
{
    Block *block = document_add(document, BLOCK_TABLE, rows, columns);
    block->look = look;
    return block;
}

Buffer *document_add_words(Document *document, BlockKind kind, Look look)
{
    Block *block = document_add(document, kind, 1, 1);
    block->look = look;
    return &block->cells.at[0].words;
}

void document_say(Document *document, BlockKind kind, const Voice *voice, const char *key,
                  const Arg *args)
{
    say(document_add_words(document, kind, LOOK_PLAIN), voice, key, args);
}

size_t block_rows(const Block *block)
{
    return block->cells.count / block->columns;
}

void block_put_heading(Block *block, size_t row, size_t column, const char *words)
{
    DocumentCell *cell = block_cell(block, row, column);
    buffer_add(&cell->words, words);
    cell->is_heading = true;
}

static void block_free(Block *block)
{
    for (size_t i = 0; i < block->cells.count; i++)
        buffer_free(&block->cells.at[i].words);
    free(block->cells.at);
}

void document_drop_last(Document *document)
{
    block_free(&document->at[--document->count]);
}

/* At its widest in any format: one may have to spell a symbol as its code point. */
static int column_width(const Block *block, size_t column)
{
    int widest = max_int(2, block->least_width);
    for (size_t row = 0; row < block_rows(block); row++) {
        const DocumentCell *cell = block_cell(block, row, column);
        int width = text_columns(buffer_text(&cell->words)) + (cell->mark == MARK_KNOWN);
        for (Index i = 0; i < cell->symbols.length; i++)
            width += symbol_prints_everywhere(cell->symbols.at[i]) ? 1 : CODE_POINT_WIDTH;
        widest = max_int(widest, width);
    }
    return widest + COLUMN_OVERHEAD;
}

static bool is_empty(const Block *block, size_t row, size_t from, size_t to)
{
    for (; from < to; from++)
        if (block_cell(block, row, from)->words.length > 0 ||
            block_cell(block, row, from)->symbols.length > 0)
            return false;
    return true;
}

static void add_part(Document *document, const Block *whole, size_t labels, Range columns,
                     bool drops_empty_rows)
{
    const size_t from = (size_t)columns.from;
    Block *part = document_add(document, BLOCK_TABLE, 0, labels + (size_t)columns.to - from);
    for (size_t row = 0; row < block_rows(whole); row++) {
        if (drops_empty_rows && is_empty(whole, row, from, (size_t)columns.to))
            continue;
        for (size_t i = 0; i < part->columns; i++) {
            const DocumentCell *cell = block_cell(whole, row, i < labels ? i : from + i - labels);
            DocumentCell copy = *cell;
            copy.words = (Buffer){0};
            buffer_add(&copy.words, buffer_text(&cell->words));
            ARRAY_PUSH(&part->cells, copy);
        }
    }
}

void document_split_table(Document *document, size_t labels, bool drops_empty_rows)
{
    Block whole = document->at[--document->count];
    int label_width = 0;
    for (size_t column = 0; column < labels; column++)
        label_width += column_width(&whole, column);
    for (size_t from = labels, to = labels; from < whole.columns; from = to) {
        int width = label_width + column_width(&whole, to++);
        while (to < whole.columns && (width += column_width(&whole, to)) <= PAGE_WIDTH)
            to++;
        add_part(document, &whole, labels, (Range){(Index)from, (Index)to}, drops_empty_rows);
    }
    block_free(&whole);
}

void document_free(Document *document)
{
    for (size_t i = 0; i < document->count; i++)
        block_free(&document->at[i]);
    free(document->at);
    *document = (Document){0};
}
