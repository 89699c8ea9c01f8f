#include "base/catalog.h"
#include "base/integers.h"
#include "show/charts.h"

const char *algorithm_short_name(const Algorithm *algorithm, Language language)
{
    const char *name = catalog_findf(language, "chart.%s", algorithm->name);
    return name != NULL ? name : algorithm->name;
}

static size_t count_of(const Entrant *entrant, Measure measure)
{
    return measure == MEASURE_COMPARISONS ? entrant->distinct : entrant->counts[measure];
}

/* A count of 0 is left out, unless it says something: a hash that never misled, or no work. */
static bool is_shown(const Entrant *entrant, Measure measure, Phase phase)
{
    if (phase == PHASE_PREPROCESS || measure == MEASURE_PREPROCESSING)
        return phase == PHASE_PREPROCESS && measure == MEASURE_PREPROCESSING;
    if (measure == MEASURE_SPURIOUS_HITS)
        return entrant->counts[MEASURE_HASH_ROLLS] + entrant->counts[measure] > 0;
    return entrant->counts[measure] > 0 || (measure == MEASURE_COMPARISONS && entrant->steps == 0);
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
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        if (!is_shown(entrant, measure, phase))
            continue;
        const bool is_step = measure != MEASURE_FALLBACKS && measure != MEASURE_SPURIOUS_HITS;
        bar.label = catalog_findf(language, "measure.%s", MEASURE_NAMES[measure]);
        bar.value = (int64_t)count_of(entrant, measure);
        bar.style = is_step ? STYLE_TITLE : STYLE_MISMATCH;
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
