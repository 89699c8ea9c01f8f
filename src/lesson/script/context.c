#include "lesson/script/context.h"

#include "base/json.h"
#include "base/limits.h"
#include "base/nearest.h"
#include "draw/prose.h"

#include <string.h>

/* Far beyond any slide, and small enough that laying one out is always quick. */
enum { LONGEST_TEMPLATE = 8000 };

/* What the numbers of its lines leave of a slide at 80×24. */
enum { WIDEST_CODE = 72 };

static Value look_up_any(const void *context, const Reference *reference)
{
    (void)context;
    return value_number(reference->subscript_count == 0);
}

static bool is_name(const char *name)
{
    return strlen(name) < REFERENCE_NAME_SIZE && strpbrk(name, " ()+-*/^<>") == NULL &&
           (name[0] < '0' || name[0] > '9') &&
           value_holds(formula_evaluate(name, (Scope){.look_up = look_up_any}));
}

const char *context_define(Context *context, const char *definition)
{
    const char *equals = strchr(definition, '=');
    char *name = copy_trimmed(definition, equals != NULL ? (size_t)(equals - definition) : 0);
    const bool ok = equals != NULL && is_name(name);
    if (ok) {
        Definition made = {.value = UNKNOWN_VALUE};
        memcpy(made.name, name, strlen(name));
        ARRAY_PUSH(&context->definitions, made);
    } else {
        error_set(context->error, "lesson.bad_definition", ARGS(STR("words", definition)));
    }
    free(name);
    return ok ? equals + 1 + strspn(equals + 1, " ") : NULL;
}

void context_note(Context *context, const char *key, const Arg *args)
{
    Error note = {.language = context->voice->language};
    error_set(&note, key, args);
    error_locate(&note, context->file, context->line);
    ARRAY_PUSH(&context->notes, copy_string(note.message));
}

bool context_code_fits(Context *context, const char *code)
{
    return text_columns(code) <= WIDEST_CODE ||
           FAIL(context->error, "lesson.wide_code", NUM("limit", WIDEST_CODE));
}

bool context_is_shown_from_zero(const Context *context)
{
    return context->example != NULL
               ? algorithm_origin(context->moment.problem->algorithm, context->voice) == 0
               : context->voice->from_zero;
}

bool context_has_example(Context *context)
{
    return context->example != NULL || fail(context->error, "lesson.no_example", NULL);
}

static bool fail_for_formula(Context *context, const char *formula)
{
    error_set(context->error, "lesson.no_value", ARGS(STR("formula", formula)));
    if (context->example == NULL) {
        error_append(context->error, "lesson.no_value_without_example", NULL);
        return false;
    }
    const char *names[MOST_FIELDS];
    const Answers *answers = &context->example->answers;
    for (size_t i = 0; i < answers->count; i++)
        names[i] = answers->at[i].field->name;
    const char *nearest = strlen(formula) > 2 ? nearest_name(formula, names, answers->count) : NULL;
    error_append(context->error, nearest != NULL ? "error.did_you_mean" : "lesson.no_value_why",
                 ARGS(STR("name", nearest)));
    return false;
}

static bool read_word(Context *context, const char *quoted, Value *value)
{
    char *bare = json_unquote(quoted, context->error);
    if (bare == NULL)
        return false;
    const Symbols word = symbols_from_utf8(bare);
    free(bare);
    ARRAY_PUSH(&context->stock->words, word);
    *value = value_word(word.at, word.length);
    return true;
}

static bool is_short_enough(Context *context, const char *template)
{
    return strlen(template) <= LONGEST_TEMPLATE ||
           FAIL(context->error, "lesson.too_long", NUM("limit", LONGEST_TEMPLATE));
}

bool context_evaluate(Context *context, const char *formula, Value *value)
{
    if (!is_short_enough(context, formula))
        return false;
    if (formula[0] == '"')
        return read_word(context, formula, value);
    *value = formula_evaluate(formula, context_scope(context));
    return value->kind != VALUE_UNKNOWN || fail_for_formula(context, formula);
}

static bool expands(const Context *context, const char *template)
{
    Buffer scratch = {0};
    const bool ok = template_expand(&scratch, context->voice, template, context_scope(context));
    buffer_free(&scratch);
    return ok;
}

/* Finds the gap to blame. `template` is `written` with its line ends replaced. */
static void fail_for_template(Context *context, const char *written, char *template)
{
    char *gap = template;
    char *end = NULL;
    for (const char *next; (next = find_unbracketed(gap, "{")) != NULL; gap = end + 1) {
        gap += next - gap;
        const char *close = find_unbracketed(gap + 1, "}");
        end = close != NULL ? gap + (close - gap) : NULL;
        if (end == NULL)
            break;
        char *alone = copy_bytes(gap, (size_t)(end - gap) + 1);
        const bool is_faulty = !expands(context, alone);
        free(alone);
        if (is_faulty)
            break;
    }
    for (ptrdiff_t i = 0; i < gap - template; i++)
        context->line += written[i] == '\n';
    if (end == NULL || end < gap) {
        error_set(context->error, "lesson.open_gap", NULL);
        return;
    }
    *end = '\0';
    fail_for_formula(context, gap + 1);
    if (strchr(gap + 1, ';') != NULL)
        error_append(context->error, "lesson.code_hint", NULL);
}

static void mark_emphasis(char *template, const char *mark)
{
    char *to = template;
    for (const char *from = template; *from != '\0'; from++) {
        if (from[0] != '*' || from[1] != '*')
            *to++ = *from;
        else if (from++, mark[0] != '\0')
            *to++ = mark[0];
    }
    *to = '\0';
}

static char *expand(Context *context, const char *written, char joint, const char *emphasis)
{
    if (!is_short_enough(context, written))
        return NULL;
    char *template = copy_string(written);
    for (char *end = template; (end = strchr(end, '\n')) != NULL; end++)
        *end = joint;
    Buffer out = {0};
    const bool ok = expands(context, template);
    if (ok) {
        /* Before the gaps are filled, so that stars in a pattern stay stars. */
        mark_emphasis(template, emphasis);
        Voice authors = *context->voice;
        authors.notation.is_authors = true;
        template_expand(&out, &authors, template, context_scope(context));
    } else {
        fail_for_template(context, written, template);
    }
    free(template);
    return ok ? buffer_take(&out) : NULL;
}

char *context_expand(Context *context, const char *template, char joint)
{
    return expand(context, template, joint, PROSE_EMPHASIS);
}

char *context_expand_label(Context *context, const char *template)
{
    return expand(context, template, ' ', "");
}

const char *setting_text(Context *context, const Setting *setting)
{
    context->line = setting->line;
    return buffer_text(&setting->value);
}

bool setting_sentence(Context *context, const Setting *setting, char **sentence)
{
    return setting == NULL ||
           (*sentence = context_expand(context, setting_text(context, setting), ' ')) != NULL;
}

bool setting_label(Context *context, const Setting *setting, char **label)
{
    return setting == NULL ||
           (*label = context_expand_label(context, setting_text(context, setting))) != NULL;
}

/* A place on a slide, so nothing much beyond the longest text. */
static bool read_number(Context *context, const char *formula, size_t length, Index *number)
{
    const Index largest = (Index)LIMIT_TEXT_SYMBOLS * 2;
    char *trimmed = copy_trimmed(formula, length);
    Value value = UNKNOWN_VALUE;
    bool ok = context_evaluate(context, trimmed, &value);
    if (ok && (value.kind != VALUE_NUMBER || llabs(value.number) > largest))
        ok = FAIL(context->error, "lesson.not_a_number", STR("formula", trimmed),
                  NUM("limit", largest));
    free(trimmed);
    *number = value.number;
    return ok;
}

bool setting_number(Context *context, const Setting *setting, Index *number)
{
    return setting == NULL ||
           read_number(context, setting_text(context, setting), setting->value.length, number);
}

bool context_range(Context *context, const char *text, Range *range)
{
    const char *dots = find_unbracketed(text, "..");
    const char *last = dots != NULL ? dots + 2 : text;
    if (!read_number(context, text, dots != NULL ? (size_t)(dots - text) : strlen(text),
                     &range->from) ||
        !read_number(context, last, strlen(last), &range->to))
        return false;
    range->to = range->to < range->from ? range->from : range->to + 1;
    return true;
}

bool setting_range(Context *context, const Setting *setting, Range *range)
{
    return setting == NULL || context_range(context, setting_text(context, setting), range);
}

bool setting_choice(Context *context, const Setting *setting, const char *const *choices,
                    size_t count, size_t *choice)
{
    if (setting == NULL)
        return true;
    const char *given = setting_text(context, setting);
    return choose_name(given, choices, count, choice, "option.bad_choice",
                       ARGS(STR("option", setting->key), STR("value", given)), context->error);
}

bool setting_switch(Context *context, const Setting *setting, bool *is_on)
{
    size_t choice = *is_on;
    const bool ok = setting_choice(context, setting, OPTION_INFO[OPTION_FIRST].choices,
                                   OPTION_CHOICES, &choice);
    *is_on = choice == 1;
    return ok;
}

const Setting *item_require(Context *context, const Item *item, const char *key)
{
    const Setting *setting = item_setting(item, key);
    if (setting == NULL) {
        context->line = item->line;
        error_set(context->error, "lesson.missing_setting", ARGS(STR("key", key)));
    }
    return setting;
}

bool item_has_no_repeats(Context *context, const Item *item)
{
    for (size_t i = 0; i < item->settings.count; i++) {
        const Setting *setting = &item->settings.at[i];
        if (item_setting(item, setting->key) != setting) {
            context->line = setting->line;
            return FAIL(context->error, "lesson.repeated_setting", STR("key", setting->key));
        }
    }
    return true;
}

bool item_each_group(Context *context, const Item *item, const char *opener, GroupReader *read,
                     void *subject)
{
    bool ok = item_require(context, item, opener) != NULL;
    for (size_t start = 0, end = 1; ok && start < item->settings.count; start = end++) {
        Setting *first = &item->settings.at[start];
        while (end < item->settings.count && !setting_is(&item->settings.at[end], opener))
            end++;
        const Item group = {.line = first->line, .settings = {first, end - start}};
        context->line = first->line;
        ok = (setting_is(first, opener) || FAIL(context->error, "lesson.misplaced_setting",
                                                STR("key", first->key), STR("opener", opener))) &&
             item_has_no_repeats(context, &group) && read(context, &group, subject);
    }
    return ok;
}
