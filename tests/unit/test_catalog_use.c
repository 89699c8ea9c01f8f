/* No catalog entry is dead, as one with a misspelt key would be. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "base/dictionary.h"
#include "homework/exercise/generator.h"
#include "support/inputs.h"
#include "support/shell.h"

#include <ctype.h>
#include <fnmatch.h>
#include <string.h>

enum { RUNS = 40 };

/* What can ask for an entry. */
typedef struct {
    Dictionary literals; /* the source's strings */
    Dictionary words;    /* their parts between dots, and the one-word entries that name others */
    Strings formats;     /* from which keys are built, as patterns for fnmatch */
    Dictionary reached;  /* the keys of a procedure's lines whose event has been seen */
} Askers;

static bool has(const Dictionary *dictionary, const char *word)
{
    return dictionary_find(dictionary, word, &(size_t){0});
}

static void add_literal(Askers *askers, char *literal)
{
    dictionary_add(&askers->literals, literal, 0);
    if (strchr(literal, '*') != NULL && strspn(literal, "*.") < strlen(literal))
        ARRAY_PUSH(&askers->formats, copy_string(literal));
    char *rest = NULL;
    for (char *word = strtok_r(literal, ".*", &rest); word; word = strtok_r(NULL, ".*", &rest))
        dictionary_add(&askers->words, word, 0);
}

static void read_literals(Askers *askers)
{
    Outcome found = shell("grep -rhoE '\"[A-Za-z0-9_.%%-]+\"' \"$ROOT/src\" --include='*.[ch]' | "
                          "sed -E 's/%%z?[sduc]/*/g' | tr -d '\"' | sort -u");
    char *rest = NULL;
    for (char *line = strtok_r(found.out, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
        add_literal(askers, line);
    outcome_free(&found);
    for (size_t i = 0; i < CATALOG_SIZE; i++)
        if (strcmp(CATALOG[i].language, "common") == 0)
            dictionary_add(&askers->words, CATALOG[i].text, 0);
}

/* Where ".LINE.TYPE" starts in the key of an event's entry; else NULL. */
static const char *line_in(const char *key)
{
    for (const char *dot = key; (dot = strchr(dot, '.')) != NULL; dot++) {
        const char *type = dot + 1 + strspn(dot + 1, "0123456789");
        for (EventType k = 0; isdigit((unsigned char)dot[1]) && k < EVENT_TYPE_COUNT; k++)
            if (*type == '.' &&
                strncmp(type + 1, EVENT_TYPE_NAMES[k], strlen(EVENT_TYPE_NAMES[k])) == 0)
                return dot;
    }
    return NULL;
}

static void note_entries_of(Askers *askers, const Procedure *procedure, const Event *event)
{
    Buffer name = {0};
    buffer_add_format(&name, "%s.%d.%s", procedure->name, event->line,
                      EVENT_TYPE_NAMES[event->type]);
    const char *start = name.bytes + strlen(procedure->name);
    const bool is_new = dictionary_add(&askers->reached, name.bytes, 0);
    for (size_t i = 0; is_new && i < CATALOG_SIZE; i++) {
        const char *line = line_in(CATALOG[i].key);
        if (line != NULL && strncmp(line, start, strlen(start)) == 0 &&
            procedure_entry(procedure, LANGUAGE_EN, "%s", line + 1) ==
                catalog_find(LANGUAGE_EN, CATALOG[i].key))
            dictionary_add(&askers->literals, CATALOG[i].key, 0);
    }
    buffer_free(&name);
}

static void note_run(Askers *askers, ProblemSpec spec)
{
    Timeline *timeline = timeline_of_spec(spec);
    for (size_t k = 0; k < timeline_length(timeline); k++) {
        const Event *event = timeline_event(timeline, k);
        note_entries_of(askers,
                        problem_procedure(timeline_problem(timeline), event->phase, event->line),
                        event);
    }
    timeline_free(timeline);
}

/* A switch may need a text of its own kind, which its recipe knows how to draw. */
static void run_own_switches(Askers *askers, const Algorithm *algorithm)
{
    for (Option option = OWN_OPTION(0); algorithm_takes(algorithm, option); option++) {
        Order order = {{algorithm}, "1"};
        order.spec.options[option] = "yes";
        Problem *problem = order_make(&order, NULL, &(Error){0});
        if (problem != NULL)
            note_run(askers, problem->spec);
        problem_free(problem);
    }
}

static void run_everything(Askers *askers)
{
    for (size_t i = 0; i < algorithm_count(); i++)
        run_own_switches(askers, algorithm_at(i));
    Random random = {3};
    for (size_t i = 0; i < variant_count() * RUNS; i++) {
        ProblemSpec spec = variant_at(i / RUNS);
        char *pattern = random_pattern(&random, spec.algorithm, "ab", 1, 7);
        char *text = random_word(&random, "aab", 0, 60);
        if (i % RUNS > 0) {
            spec.pattern = pattern;
            spec.text = text;
            spec.options[OPTION_ALPHABET] = "ab";
        }
        note_run(askers, spec);
        free(text);
        free(pattern);
    }
}

static bool is_index_or_variable(const char *word)
{
    return isdigit((unsigned char)word[0]) || strlen(word) == 1;
}

static bool has_only_known_words(const Askers *askers, const char *key)
{
    char *copy = copy_string(key);
    char *rest = NULL;
    bool is_known = true;
    for (char *word = strtok_r(copy, ".", &rest); word; word = strtok_r(NULL, ".", &rest))
        is_known = is_known && (is_index_or_variable(word) || has(&askers->words, word));
    free(copy);
    return is_known;
}

/* Such as "kmp.search" in "kmp.search.cost". */
static bool starts_with_procedure(const char *key)
{
    bool does = false;
    for (const char *dot = key; !does && (dot = strchr(dot + 1, '.')) != NULL;)
        does = catalog_findf(LANGUAGE_EN, "%.*s.listing", (int)(dot - key), key) != NULL ||
               catalog_findf(LANGUAGE_EN, "%.*s.like", (int)(dot - key), key) != NULL;
    return does;
}

static bool is_used(const Askers *askers, const char *key)
{
    /* The pages get these sections whole, and their own tests look for dead entries. */
    if (fnmatch("html.*", key, 0) == 0 || fnmatch("web.*", key, 0) == 0)
        return true;
    bool is_asked = has(&askers->literals, key);
    if (line_in(key) == NULL) {
        is_asked = is_asked || starts_with_procedure(key);
        for (size_t i = 0; !is_asked && i < askers->formats.count; i++)
            is_asked = fnmatch(askers->formats.at[i], key, 0) == 0;
    }
    return is_asked && has_only_known_words(askers, key);
}

TEST(each_catalog_key_is_used)
{
    Askers askers = {0};
    Buffer unused = {0};
    read_literals(&askers);
    run_everything(&askers);
    for (size_t i = 0; i < CATALOG_SIZE; i++)
        if (strcmp(CATALOG[i].language, "hu") != 0 && !is_used(&askers, CATALOG[i].key))
            buffer_add_format(&unused, "%s ", CATALOG[i].key);
    if (unused.length > 0)
        fail_msg("nothing asks for %s", unused.bytes);
    dictionary_free(&askers.literals);
    dictionary_free(&askers.words);
    dictionary_free(&askers.reached);
    strings_free(&askers.formats);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_catalog_key_is_used)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
