/* A document for pdflatex, with only the packages of a basic TeX installation. */
#include "base/assets.h"
#include "export/document.h"
#include "export/markup.h"

#include <string.h>

enum { BREAK_INTERVAL = 10 };

static const struct {
    const char *symbols;
    const char *command;
} COMMANDS[] = {
    {"π", "$\\pi$"},    {"δ", "$\\delta$"},      {"φ", "$\\varphi$"},
    {"Σ", "$\\Sigma$"}, {"ε", "$\\varepsilon$"}, {"≠", "$\\neq$"},
    {"≤", "$\\leq$"},   {"≥", "$\\geq$"},        {"−", "$-$"},
    {"·", "$\\cdot$"},  {"←", "$\\gets$"},       {"…", "\\dots{}"},
    {"–", "--{}"},      {"„", ",,{}"},           {"”", "''{}"},
};

/* In braces, a sign neither means anything to TeX nor forms a ligature with its neighbour. */
static void add_symbol(Buffer *out, Symbol symbol, const char *glyph)
{
    if (symbol == '\'' || symbol == '`')
        buffer_add(out, symbol == '`' ? "\\textasciigrave{}" : "\\textquotesingle{}");
    else if (symbol > ' ' && symbol <= '~' && strchr(MARKUP_PUNCTUATION, symbol) != NULL)
        buffer_add_format(out, "{\\char%d}", (int)symbol);
    else if (symbol != ' ' && symbol_prints_everywhere(symbol))
        buffer_add(out, glyph);
    else if (symbol == ' ')
        buffer_add(out, "\\textvisiblespace{}");
    else
        buffer_add_format(out, "\\codepoint{%04X}", (unsigned)symbol);
}

static void add_symbols(Buffer *out, Symbols symbols)
{
    buffer_add(out, "\\texttt{");
    for (Index i = 0; i < symbols.length; i++) {
        Buffer glyph = {0};
        utf8_add_symbol(&glyph, symbols.at[i]);
        buffer_add(out, i > 0 && i % BREAK_INTERVAL == 0 ? "\\allowbreak{}" : "");
        add_symbol(out, symbols.at[i], buffer_text(&glyph));
        buffer_free(&glyph);
    }
    buffer_add(out, "}");
}

static void add_words(Buffer *out, const char *words)
{
    while (*words != '\0') {
        const char *start = words;
        const Symbol symbol = utf8_next(&words);
        char *glyph = copy_bytes(start, (size_t)(words - start));
        size_t i = 0;
        while (i < COUNT_OF(COMMANDS) && strcmp(COMMANDS[i].symbols, glyph) != 0)
            i++;
        if (i < COUNT_OF(COMMANDS) || strstr(" .,:;()=+-?'", glyph) != NULL)
            buffer_add(out, i < COUNT_OF(COMMANDS) ? COMMANDS[i].command : glyph);
        else
            add_symbol(out, symbol, glyph);
        free(glyph);
    }
}

static void add_cell(Buffer *out, const DocumentCell *cell)
{
    static const char *const MACROS[] = {
        [MARK_KNOWN] = "\\known{", [MARK_EQUAL] = "\\equal{", [MARK_MISMATCH] = "\\different{"};
    const char *macro = cell->is_heading ? "\\textbf{" : MACROS[cell->mark];
    buffer_add(out, macro != NULL ? macro : "");
    if (cell->symbols.length > 0)
        add_symbols(out, cell->symbols);
    else
        add_words(out, buffer_text(&cell->words));
    buffer_add(out, macro != NULL ? "}" : "");
}

static void add_table(Buffer *out, const Block *block)
{
    buffer_add_format(out, "\\begin{longtable}[l]{|*{%zu}{C|}}\n\\hline\n", block->columns);
    for (size_t row = 0; row < block_rows(block); row++) {
        for (size_t column = 0; column < block->columns; column++) {
            buffer_add(out, column > 0 ? " & " : "");
            add_cell(out, block_cell(block, row, column));
        }
        buffer_add(out, " \\\\ \\hline\n");
    }
    buffer_add(out, "\\end{longtable}\n");
}

void document_add_latex(Buffer *out, const Document *document)
{
    buffer_add(out, asset_find("latex/preamble.tex"));
    for (size_t i = 0; i < document->count; i++) {
        const Block *block = &document->at[i];
        buffer_add(out, "\n");
        if (block->kind == BLOCK_TABLE) {
            add_table(out, block);
            continue;
        }
        buffer_add(out, block->kind == BLOCK_TITLE     ? "\\section*{"
                        : block->kind == BLOCK_HEADING ? "\\subsection*{"
                                                       : "");
        for (size_t k = 0; k < block->cells.count; k++) {
            buffer_add(out, k > 0 ? " " : "");
            add_cell(out, &block->cells.at[k]);
        }
        buffer_add(out, block->kind == BLOCK_PARAGRAPH ? "\n" : "}\n");
    }
    buffer_add(out, "\n\\end{document}\n");
}
