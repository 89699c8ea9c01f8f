#include "homework/sheet/field_words.h"

#include "trace/variants.h"

const char *field_template(const Voice *voice, const Algorithm *algorithm, const Field *field,
                           Wording wording)
{
    static const char *const ENDINGS[] = {"title", "question", "convention"};
    const char *template = catalog_findf(voice->language, "field.%s.%s.%s", field->name,
                                         ENDINGS[wording], algorithm->name);
    if (template == NULL)
        template = catalog_findf(voice->language, "field.%s.%s", field->name, ENDINGS[wording]);
    return template != NULL ? template : field->name;
}

void field_add_words(Buffer *out, const Voice *voice, const Problem *problem, const Field *field,
                     Wording wording)
{
    template_expand(out, voice, field_template(voice, problem->algorithm, field, wording),
                    problem_scope(problem));
}

void field_add_givens(Buffer *out, const Voice *voice, const Problem *problem)
{
    const char *own = catalog_findf(voice->language, "field.given.%s", problem->algorithm->name);
    const size_t start = out->length;
    template_expand(out, voice, own != NULL ? own : "", problem_scope(problem));
    if (problem->first && problem->has_text) {
        buffer_add(out, out->length > start ? " " : "");
        say(out, voice, "field.stops_at_first", NULL);
    }
}

GivenWords given_words(const Problem *problem, const Voice *voice, bool wants_text)
{
    GivenWords words = {0};
    if (problem->has_text && wants_text)
        ARRAY_PUSH(&words, (GivenWord){voice_text_name(voice), problem->text});
    for (size_t i = 0; i < problem->patterns.count; i++)
        ARRAY_PUSH(&words, (GivenWord){voice_pattern_name(voice), problem->patterns.at[i]});
    if (problem->spec.options[OPTION_ALPHABET] != NULL)
        ARRAY_PUSH(&words, (GivenWord){"Σ", alphabet_members(&problem->alphabet)});
    return words;
}
