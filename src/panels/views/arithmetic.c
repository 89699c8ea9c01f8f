/* Rabin–Karp by hand: the multiples of the modulus, and a roll in stages. */
#include "base/catalog.h"
#include "base/integers.h"
#include "explain/working.h"
#include "panels/panel.h"
#include "panels/rolling.h"

enum { USUAL_MULTIPLES = 10, ARITHMETIC_ROWS = 7 };

static Form *add_multiples(Forms *forms, int64_t modulus, int64_t used)
{
    const Language language = forms->voice->language;
    const Index first = used <= USUAL_MULTIPLES ? (used == 0 ? 0 : 1) : used - USUAL_MULTIPLES / 2;
    const Range columns = {first, max_int64(first + USUAL_MULTIPLES, used + 1)};
    Form *form = forms_add_tiles(forms, FORM_ROWS, "shown.multiples", columns, (Range){0});
    Tiles *rows = &form->tiles;
    rows->cell_width = decimal_width(columns.to * modulus);
    extent_pin(&rows->across, used);
    tiles_add_row(rows, ROW_SPANS, NULL);
    TileRow *factors =
        tiles_add_row(rows, ROW_CELLS, catalog_text(language, "view.multiples.factor"));
    TileRow *products =
        tiles_add_row(rows, ROW_CELLS, catalog_text(language, "view.multiples.product"));
    FOR_DESCRIBED (k, &rows->across, columns) {
        row_put_number(factors, k, k == used ? STYLE_READ : STYLE_DIM, k);
        row_put_number(products, k, k == used ? STYLE_READ : STYLE_PLAIN, k * modulus);
    }
    row_use(products, used, USE_READ);
    tiles_add_row(rows, ROW_SPANS, NULL);
    return form;
}

static void describe_multiples(Forms *forms, const Moment *moment)
{
    const int64_t modulus = moment->problem->modulus;
    const Value sum = working_dividend(moment);
    const bool is_in_use = sum.kind == VALUE_NUMBER && moment->unfolding == UNFOLD_SUM &&
                           sum.number > -INT64_MAX / 2 && sum.number < INT64_MAX / 2;
    const int64_t used = is_in_use ? llabs(sum.number - modulo(sum.number, modulus)) / modulus : -1;
    Form *form = add_multiples(forms, modulus, used);
    form->room = ARITHMETIC_ROWS;
    form->caption_style = is_in_use ? STYLE_PLAIN : STYLE_DIM;
    form->caption = forms_say(forms, is_in_use ? "view.multiples.used" : "view.multiples.note",
                              ARGS(VAL("sum", sum), NUM("k", used), NUM("q", modulus)));
}

const Panel VIEW_MULTIPLES = {"multiples", describe_multiples};

static Form *add_last_window(Forms *forms)
{
    Form *form = forms_add_words(forms, "view.rolling", 0);
    form->caption = forms_say(forms, "rolling.last", NULL);
    form->caption_style = STYLE_DIM;
    return form;
}

static void describe_rolling(Forms *forms, const Moment *moment)
{
    const Problem *problem = moment->problem;
    const bool rolls = moment->event->type == EVENT_HASH_ROLL;
    const Index shift = rolls ? moment->event->shift - 1 : moment->state.focus.shift;
    const int stages = !rolls                ? 1
                       : moment->is_revealed ? ROLLING_STAGES
                                             : max_int(1, (int)moment->unfolding - UNFOLD_VALUES);
    const Rolling rolling = {moment->timeline, shift, moment->step, stages, true};
    const bool has_next = shift >= 0 && shift + problem->pattern.length < problem->text.length;
    Form *form = has_next ? rolling_add(forms, &rolling) : add_last_window(forms);
    form->room = ARITHMETIC_ROWS;
}

const Panel VIEW_ROLLING = {"rolling", describe_rolling};
