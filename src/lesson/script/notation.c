#include "lesson/script/notation.h"

#include "algorithms/registry.h"
#include "base/integers.h"
#include "base/nearest.h"

#include <string.h>
#include <utf8proc.h>

enum { WIDEST_NAME = 10, MOST_CODE_LINES = 60 };

/* A naming or a listing; the other is empty. */
struct Declaration {
    Naming naming;
    OwnListing listing;
    Strings strings; /* those of the naming */
    size_t line;
    bool is_noted;
};

void declaration_free(Declaration *declaration)
{
    for (size_t i = 0; i < declaration->listing.lines.count; i++)
        free(declaration->listing.lines.at[i].code);
    free(declaration->listing.lines.at);
    strings_free(&declaration->strings);
    free(declaration);
}

static const char *keep(Declaration *declaration, const char *text)
{
    ARRAY_PUSH(&declaration->strings, copy_string(text));
    return declaration->strings.at[declaration->strings.count - 1];
}

static const Algorithm *algorithm_with(const Procedure *procedure)
{
    for (size_t i = 0; i < algorithm_count(); i++)
        for (size_t k = 0; k < algorithm_procedure_count(algorithm_at(i)); k++)
            if (algorithm_at(i)->procedures[k] == procedure)
                return algorithm_at(i);
    return NULL;
}

static Declaration *declare(Context *context)
{
    Declaration *declaration = allocate(1, sizeof *declaration);
    declaration->line = context->line;
    ARRAY_PUSH(&context->stock->declarations, declaration);
    return declaration;
}

const Procedure *notation_find_procedure(Context *context, const Setting *name)
{
    ARRAY(const Procedure *) procedures = {0};
    ARRAY(const char *) names = {0};
    for (size_t i = 0; i < algorithm_count(); i++)
        for (size_t k = 0; k < algorithm_procedure_count(algorithm_at(i)); k++) {
            const Procedure *procedure = algorithm_at(i)->procedures[k];
            if (name_index(procedure->name, names.at, names.count) < names.count)
                continue;
            ARRAY_PUSH(&procedures, procedure);
            ARRAY_PUSH(&names, procedure->name);
        }
    size_t choice = names.count;
    setting_choice(context, name, names.at, names.count, &choice);
    const Procedure *found = choice < procedures.count ? procedures.at[choice] : NULL;
    free(procedures.at);
    free(names.at);
    return found;
}

static const Procedure *procedure_named_by(Context *context, const Item *item, const char *key)
{
    return notation_find_procedure(context,
                                   &(Setting){.key = key, .value = item->text, .line = item->line});
}

static bool has_name(const Strings *names, const char *name)
{
    return name_index(name, (const char *const *)names->at, names->count) < names->count;
}

static void add_name(Strings *names, const char *name)
{
    if (!has_name(names, name))
        ARRAY_PUSH(names, copy_string(name));
}

/* What can be renamed in one of the algorithm's procedures, or with NULL in any of them. */
static void list_ours(Strings *names, const Algorithm *algorithm, const Procedure *only)
{
    add_name(names, "T");
    add_name(names, "P");
    add_name(names, (const char[]){TEXT_LENGTH_LETTER, '\0'});
    add_name(names, (const char[]){PATTERN_LENGTH_LETTER, '\0'});
    for (size_t i = 0; i < algorithm_table_count(algorithm); i++)
        add_name(names, algorithm->tables[i].label);
    for (size_t i = 0; i < algorithm_procedure_count(algorithm); i++) {
        const Procedure *procedure = only != NULL ? only : algorithm->procedures[i];
        for (const char *letter = procedure->variables; *letter != '\0'; letter++)
            add_name(names, (const char[]){*letter, '\0'});
    }
}

/* A table may be given by its name in traces too, for a keyboard without π and δ. */
static const char *label_for(const char *key, const Strings *ours)
{
    for (size_t i = 0; !has_name(ours, key) && i < algorithm_count(); i++)
        for (size_t k = 0; k < algorithm_table_count(algorithm_at(i)); k++) {
            const Table *table = &algorithm_at(i)->tables[k];
            if (strcmp(table->name, key) == 0 && has_name(ours, table->label))
                return table->label;
        }
    return key;
}

static bool is_identifier(const char *name)
{
    for (const char *rest = name; *rest != '\0';) {
        const bool is_first = rest == name;
        const Symbol symbol = utf8_next(&rest);
        const utf8proc_category_t category = utf8proc_category(symbol);
        if (category != UTF8PROC_CATEGORY_LU && category != UTF8PROC_CATEGORY_LL && symbol != '_' &&
            (is_first || symbol < '0' || symbol > '9'))
            return false;
    }
    return name[0] != '\0' && text_columns(name) <= WIDEST_NAME;
}

static bool read_naming(Context *context, const Setting *setting, const Procedure *procedure,
                        const Strings *ours)
{
    const char *theirs = setting_text(context, setting);
    const char *key = label_for(setting->key, ours);
    if (!choose_name(key, (const char *const *)ours->at, ours->count, &(size_t){0},
                     "lesson.unknown_name", ARGS(STR("name", key)), context->error))
        return false;
    if (!is_identifier(theirs))
        return FAIL(context->error, "lesson.bad_name", STR("name", theirs),
                    NUM("limit", WIDEST_NAME));
    CourseNotation *notation = &context->voice->notation;
    Declaration *declaration = declare(context);
    declaration->naming = (Naming){.earlier = notation->names,
                                   .procedure = procedure != NULL ? procedure->name : NULL,
                                   .ours = keep(declaration, key),
                                   .theirs = keep(declaration, theirs)};
    notation->names = &declaration->naming;
    return true;
}

bool notation_read_names(Context *context, Script *script, Item *item)
{
    const Procedure *procedure = NULL;
    if (item->text.length > 0 && (procedure = procedure_named_by(context, item, "@names")) == NULL)
        return false;
    if (!script_read_settings(script, item, NULL, context->error)) {
        context->line = script->line;
        return false;
    }
    Strings ours = {0};
    for (size_t i = 0; i < algorithm_count(); i++)
        if (procedure == NULL || algorithm_at(i) == algorithm_with(procedure))
            list_ours(&ours, algorithm_at(i), procedure);
    bool ok = (item->settings.count > 0 || fail(context->error, "lesson.no_names", NULL)) &&
              item_has_no_repeats(context, item);
    for (size_t i = 0; ok && i < item->settings.count; i++)
        ok = read_naming(context, &item->settings.at[i], procedure, &ours);
    strings_free(&ours);
    return ok;
}

/* A variant may have more lines than the default one, or fewer. */
static Range lines_of_any_variant(const Procedure *procedure)
{
    Procedure copy = *procedure;
    copy.algorithm = algorithm_with(procedure);
    int length = listing_length(&copy);
    for (Option option = 0; option < OPTION_SLOTS; option++) {
        copy.variant = OPTION_BIT(option);
        length = max_int(length, listing_length(&copy));
    }
    return (Range){procedure_first_line(procedure), procedure_first_line(procedure) + length};
}

/* Numbers and ranges such as 5..7, with spaces or commas between them. Cuts `text` up. */
static bool read_line_numbers(Context *context, char *text, Range known, uint32_t *lines)
{
    char *rest = NULL;
    for (char *word = strtok_r(text, " ,", &rest); word; word = strtok_r(NULL, " ,", &rest)) {
        char *dots = strstr(word, "..");
        int64_t from = 0;
        int64_t to = 0;
        if (dots != NULL)
            *dots = '\0';
        if (!parse_integer(word, 0, INT32_MAX, &from) ||
            !parse_integer(dots != NULL ? dots + 2 : word, from, INT32_MAX, &to))
            return fail(context->error, "lesson.not_a_code_line", NULL);
        if (!range_has(known, from) || !range_has(known, to))
            return FAIL(context->error, "lesson.no_such_lines", NUM("first", known.from),
                        NUM("last", known.to - 1));
        for (int64_t line = from; line <= to; line++)
            *lines |= LINE(line);
    }
    return true;
}

/* "8 9 | code". One space after the bar belongs to the bar. */
static bool read_code_line(Context *context, const char *text, Range known, OwnListing *listing)
{
    const char *bar = strchr(text, '|');
    if (bar == NULL)
        return fail(context->error, "lesson.not_a_code_line", NULL);
    if (listing->lines.count == MOST_CODE_LINES)
        return FAIL(context->error, "lesson.too_many_lines", NUM("limit", MOST_CODE_LINES));
    char *numbers = script_copy_code(text, (size_t)(bar - text));
    const char *code = bar + 1 + script_space_length(bar + 1);
    OwnLine line = {script_copy_code(code, strlen(code))};
    const bool ok = read_line_numbers(context, numbers, known, &line.stands_for) &&
                    context_code_fits(context, line.code);
    ARRAY_PUSH(&listing->lines, line);
    free(numbers);
    return ok;
}

bool notation_read_listing(Context *context, Script *script, const Item *item)
{
    const Procedure *procedure = procedure_named_by(context, item, "@listing");
    if (procedure == NULL)
        return false;
    CourseNotation *notation = &context->voice->notation;
    OwnListing *listing = &declare(context)->listing;
    *listing = (OwnListing){.earlier = notation->listings, .procedure = procedure->name};
    const Range known = lines_of_any_variant(procedure);
    for (const char *text; (text = script_next_before_directive(script, &context->line)) != NULL;)
        if (!read_code_line(context, text, known, listing))
            return false;
    context->line = item->line;
    notation->listings = listing;
    return listing_lines_stood_for(listing) != 0 || fail(context->error, "lesson.dead_code", NULL);
}

static Declaration *declaration_of(const Context *context, const Naming *naming)
{
    size_t index = 0;
    while (&context->stock->declarations.at[index]->naming != naming)
        index++;
    return context->stock->declarations.at[index];
}

/* `naming` gives its name to one thing, and `other` is called the same. */
static bool report_clash(Context *context, const Procedure *procedure, const Naming *naming,
                         const char *other, bool can_give_way)
{
    Declaration *declaration = declaration_of(context, naming);
    const Arg *args = ARGS(STR("name", naming->theirs), STR("one", naming->ours),
                           STR("other", other), STR("procedure", procedure->name));
    context->line = declaration->line;
    if (!can_give_way)
        return fail(context->error, "lesson.name_taken", args);
    if (!declaration->is_noted)
        context_note(context, "lesson.name_primed", args);
    declaration->is_noted = true;
    return true;
}

bool notation_check_names(Context *context, const Procedure *procedure)
{
    CourseNotation notation = context->voice->notation;
    notation.procedure = procedure->name;
    const bool is_aside =
        procedure->phase == PHASE_PREPROCESS && listing_own(context->voice, procedure) == NULL;
    Strings ours = {0};
    list_ours(&ours, procedure->algorithm, procedure);
    bool ok = true;
    for (size_t i = 0; ok && i < ours.count; i++) {
        const Naming *naming = notation_of_ours(&notation, ours.at[i], strlen(ours.at[i]));
        for (size_t k = 0; ok && naming != NULL && k < ours.count; k++) {
            const Naming *other = notation_of_ours(&notation, ours.at[k], strlen(ours.at[k]));
            if (k != i && strcmp(naming->theirs, other != NULL ? other->theirs : ours.at[k]) == 0)
                ok = report_clash(context, procedure, naming, ours.at[k],
                                  is_aside && other == NULL && naming->procedure == NULL);
        }
    }
    strings_free(&ours);
    return ok;
}

static bool is_used_by(const Declaration *declaration, const Problem *problem)
{
    const char *wanted = declaration->listing.procedure != NULL ? declaration->listing.procedure
                                                                : declaration->naming.procedure;
    for (size_t i = 0; wanted != NULL && i < problem->procedure_count; i++)
        if (strcmp(problem->procedures[i].name, wanted) == 0)
            return true;
    Strings ours = {0};
    list_ours(&ours, problem->algorithm, NULL);
    const bool is_used = wanted == NULL && has_name(&ours, declaration->naming.ours);
    strings_free(&ours);
    return is_used;
}

void notation_note_unused(Context *context)
{
    const Stock *stock = context->stock;
    for (size_t i = 0; i < stock->declarations.count; i++) {
        const Declaration *declaration = stock->declarations.at[i];
        bool is_used = false;
        for (size_t k = 0; !is_used && k < context->problems.count; k++)
            is_used = is_used_by(declaration, context->problems.at[k]);
        context->line = declaration->line;
        if (!is_used)
            context_note(context, "lesson.unused_notation", NULL);
    }
}
