#include "base/catalog.h"
#include "base/integers.h"
#include "show/charts.h"

const char *algorithm_short_name(const Algorithm *algorithm, Language language)
{
    const char *name = catalog_findf(language, "chart.%s", algorithm->name);
    return name != NULL ? name : algorithm->name;
}

static void add_entrant(Forms *forms, Chart *chart, const Entrant *entrant, Phase phase)
{
    const Language language = forms->voice->language;
    Bar bar = {algorithm_short_name(entrant->algorithm, language), entrant_cost(entrant, phase)};
    if (entrant->refusal != NULL) {
        bar.detail = forms_say(forms, "compare.refused", NULL);
        bar.is_missing = true;
        ARRAY_PUSH(&chart->bars, bar);
        return;
    }
    const Amounts amounts = entrant_amounts(entrant, phase);
    for (size_t i = 0; i < amounts.count; i++) {
        bar.label = catalog_findf(language, "measure.%s", amounts.at[i].name);
        bar.value = (int64_t)amounts.at[i].count;
        bar.style = amounts.at[i].is_setback ? STYLE_MISMATCH : STYLE_TITLE;
        chart->high = max_int64(chart->high, bar.value);
        ARRAY_PUSH(&chart->bars, bar);
        bar = (Bar){0};
    }
}

static void describe(const void *content, size_t step, Forms *forms)
{
    const Comparison *comparison = content;
    const Phase phase = (Phase)step;
    const Problem *problem = comparison->problem;
    const char *key = phase == PHASE_SEARCH ? "compare.search_title" : "compare.preprocess_title";
    Chart *chart = &forms_add(forms, FORM_CHART, key)->chart;
    *chart = (Chart){CHART_BARS, .high = 1};
    chart->heading =
        (Bar){catalog_findf(forms->voice->language, "compare.%s", PHASE_NAMES[phase]),
              forms_say(forms, "compare.cost", NULL),
              forms_say(forms, "compare.counted",
                        ARGS(NUM("n", problem->text.length), NUM("m", problem->pattern.length)))};
    for (size_t i = 0; i < comparison->count; i++)
        add_entrant(forms, chart, &comparison->entrants[i], phase);
}

void bars_describe(Region *region, const Comparison *comparison, Phase phase)
{
    region->source = (FormSource){describe, comparison, phase};
}
