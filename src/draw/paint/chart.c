/* Charts: bars and tracks one under the other, and columns side by side. */
#include "base/integers.h"
#include "draw/paint/painters.h"

enum { EIGHTHS = 8, NAME_WIDTH = 14, DETAIL_WIDTH = 15, LABEL_WIDTH = 16, NOTE_WIDTH = 10 };

static void write_within(Area row, int x, int end, Style style, const char *text)
{
    if (text != NULL)
        area_write_fitted(area_part(row, x, 0, end - x, 1), 0, 0, style, text);
}

/* Returns the column at which they start. */
static int paint_notes(Area row, const Chart *chart, const Bar *bar, Style style)
{
    int x = row.width;
    for (int k = MOST_NOTES - 1; k >= 0; k--) {
        if (bar->notes[k] != NULL)
            area_write_right(area_part(row, 0, 0, x, 1), 0, style, bar->notes[k]);
        x -= chart->heading.notes[k] != NULL ? NOTE_WIDTH : 0;
    }
    return x;
}

static int64_t scale_of(const Chart *chart)
{
    return max_int64(1, chart->high - chart->low);
}

static void paint_bar(Area row, const Chart *chart, const Bar *bar)
{
    static const char *const ENDS[EIGHTHS] = {"", "▏", "▎", "▍", "▌", "▋", "▊", "▉"};
    const int x = area_writef(row, 0, 0, STYLE_PLAIN, "%*lld ", decimal_width(chart->high),
                              (long long)bar->value);
    const int64_t length = (bar->value - chart->low) * EIGHTHS * (row.width - x);
    const int eighths = (int)((length + scale_of(chart) - 1) / scale_of(chart));
    area_write(row, area_repeat(row, x, 0, bar->style, "█", eighths / EIGHTHS), 0, bar->style,
               ENDS[eighths % EIGHTHS]);
}

static void paint_track(Area row, const Chart *chart, const Bar *bar)
{
    const int done = (int)(row.width * (bar->value - chart->low) / scale_of(chart));
    area_repeat(row, 0, 0, bar->style, "█", done);
    area_repeat(row, done, 0, STYLE_FRAME, "·", row.width - done);
}

static int label_x(const Chart *chart)
{
    return NAME_WIDTH + (chart->heading.detail != NULL ? DETAIL_WIDTH : 0);
}

static void paint_line(Area row, const Chart *chart, const Bar *bar)
{
    const int end = paint_notes(row, chart, bar, STYLE_PLAIN);
    const int x = label_x(chart);
    write_within(row, 0, NAME_WIDTH - 1, STYLE_STRONG, bar->name);
    if (bar->is_missing) {
        write_within(row, NAME_WIDTH, end, STYLE_MISMATCH, bar->detail);
    } else if (chart->kind == CHART_TRACKS) {
        paint_track(area_part(row, x, 0, end - x, 1), chart, bar);
    } else {
        write_within(row, NAME_WIDTH, x - 1, STYLE_PLAIN, bar->detail);
        write_within(row, x, x + LABEL_WIDTH, STYLE_DIM, bar->label);
        paint_bar(area_part(row, x + LABEL_WIDTH, 0, end - x - LABEL_WIDTH, 1), chart, bar);
    }
}

static void paint_heading(Area row, const Chart *chart)
{
    const Bar *heading = &chart->heading;
    const int end = paint_notes(row, chart, heading, STYLE_DIM);
    const int name_end = heading->name != NULL ? area_columns(row, heading->name) : 0;
    write_within(row, 0, end, STYLE_DIM, heading->name);
    write_within(row, max_int(NAME_WIDTH, name_end + 1), end, STYLE_DIM, heading->detail);
    write_within(row, label_x(chart), end, STYLE_DIM, heading->label);
}

/* Tracks like a blank row above each. */
static int rows_of_bars(Area area, const Form *form)
{
    (void)area;
    return 1 + (int)form->chart.bars.count * (form->chart.kind == CHART_TRACKS ? 2 : 1);
}

static void paint_bars(Area area, const Form *form)
{
    const Chart *chart = &form->chart;
    const int pitch =
        chart->kind == CHART_TRACKS && area.height >= rows_of_bars(area, form) ? 2 : 1;
    paint_heading(area, chart);
    for (size_t i = 0; i < chart->bars.count; i++)
        paint_line(area_below(area, ((int)i + 1) * pitch), chart, &chart->bars.at[i]);
}

const Painter PAINTER_OF_BARS = {rows_of_bars, paint_bars};

enum { AXIS_WIDTH = 9, WIDEST_PITCH = 4, USUAL_ROWS = 8 };

static void paint_column(Area column, int64_t eighths, Style style)
{
    static const char *const BLOCKS[EIGHTHS] = {"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
    for (int y = column.height - 1; y >= 0 && eighths > 0; y--, eighths -= EIGHTHS)
        area_repeat(column, 0, y, style, BLOCKS[min_int64(eighths, EIGHTHS) - 1], column.width);
}

static int rows_of_columns(Area area, const Form *form)
{
    (void)area;
    (void)form;
    return USUAL_ROWS;
}

/* The last row has their values, where these fit. */
static void paint_columns(Area plot, const Form *form)
{
    const Chart *chart = &form->chart;
    const int room = plot.width - AXIS_WIDTH - 1;
    const int pitch =
        (int)max_int64(1, min_int64(WIDEST_PITCH, room / max_int64(1, chart->places)));
    const int width = max_int(1, pitch - 1);
    const int height = plot.height - 1;
    area_writef(plot, 0, 0, STYLE_DIM, "%*lld", AXIS_WIDTH - 1, (long long)chart->high);
    area_writef(plot, 0, height - 1, STYLE_DIM, "%*lld", AXIS_WIDTH - 1, (long long)chart->low);
    for (int y = 0; y < height; y++)
        area_write(plot, AXIS_WIDTH - 1, y, STYLE_FRAME, "│");
    const int count = min_int((int)chart->bars.count, room / pitch);
    for (int i = 0; i < count; i++) {
        const Bar *bar = &chart->bars.at[(int)chart->bars.count - count + i];
        const int x = AXIS_WIDTH + 1 + i * pitch;
        paint_column(area_part(plot, x, 0, width, height),
                     (bar->value - chart->low) * EIGHTHS * height / scale_of(chart), bar->style);
        if (decimal_width(chart->high) < pitch)
            area_writef(plot, x, height, STYLE_DIM, "%*lld", width, (long long)bar->value);
    }
}

const Painter PAINTER_OF_COLUMNS = {rows_of_columns, paint_columns};
