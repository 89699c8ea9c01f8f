/* Every language has every entry, with the same gaps. */
#include "support/test.h"

#include "base/catalog.h"
#include "cli/command.h"
#include "support/shell.h"

#include <string.h>

static size_t formula_length(const char *gap)
{
    return strcspn(gap, "|}");
}

static bool has_gap(const char *text, const char *gap)
{
    for (; (text = strchr(text, '{')) != NULL; text++)
        if (formula_length(text) == formula_length(gap) &&
            strncmp(text, gap, formula_length(gap)) == 0)
            return true;
    return false;
}

/* Narration may show other values in another language, since grammar differs; the slide tests see
 * to it that each has a value. */
static bool is_narration(const char *key)
{
    const char *digit = strpbrk(key, "0123456789");
    return digit != NULL && digit[-1] == '.';
}

/* A choice such as a plural's is a matter of grammar too. */
static void check_gaps(const char *key, const char *text, const char *other)
{
    for (const char *gap = text; (gap = strchr(gap, '{')) != NULL; gap++)
        if ((gap == text || gap[-1] != '\\') && gap[formula_length(gap)] == '}' &&
            !has_gap(other, gap))
            fail_msg("%s lacks %.*s} in one language", key, (int)formula_length(gap), gap);
}

TEST(each_entry_is_in_each_language_with_its_placeholders)
{
    for (size_t i = 0; i < CATALOG_SIZE; i++)
        for (Language language = 0; language < LANGUAGE_COUNT; language++) {
            const char *other = catalog_find(language, CATALOG[i].key);
            if (other == NULL)
                fail_msg("%s is missing in %s", CATALOG[i].key, language_code(language));
            if (!is_narration(CATALOG[i].key))
                check_gaps(CATALOG[i].key, CATALOG[i].text, other);
        }
}

TEST(each_gap_holds_a_formula_that_can_be_read)
{
    for (size_t i = 0; i < CATALOG_SIZE; i++)
        for (const char *gap = CATALOG[i].text; (gap = strchr(gap, '{')) != NULL; gap++) {
            char *text = copy_bytes(gap + 1, formula_length(gap + 1));
            Formula *formula = formula_parse(text);
            if (formula == NULL && (gap == CATALOG[i].text || gap[-1] != '\\'))
                fail_msg("%s: {%s} is no formula of base/formula.h", CATALOG[i].key, text);
            formula_free(formula);
            free(text);
        }
}

TEST(each_key_that_the_source_names_is_in_the_catalog)
{
    Outcome keys =
        shell("cd \"$ROOT/src\" && grep -rhoE '\"[a-z_]+\\.[a-z_.]+\"' --include='*.c' . | "
              "tr -d '\"' | grep -vE '\\.(h|json|txt|db|ini|xml|html|main)$' | sort -u");
    size_t count = 0;
    char *rest = NULL;
    for (char *key = strtok_r(keys.out, "\n", &rest); key != NULL;
         key = strtok_r(NULL, "\n", &rest), count++) {
        const bool is_ending = strncmp(key, "quiz.a", strlen("quiz.a")) == 0 ||
                               strncmp(key, "potential.", strlen("potential.")) == 0 ||
                               strcmp(key, "paper.turns") == 0;
        if (!is_ending && catalog_find(LANGUAGE_EN, key) == NULL &&
            catalog_findf(LANGUAGE_EN, "%s.listing", key) == NULL)
            fail_msg("%s is not in the catalog", key);
    }
    assert_true(count > 200);
    outcome_free(&keys);
}

TEST(the_manual_names_each_command_and_flag)
{
    Outcome page = shell("tr -d '\\\\' <\"$ROOT/docs/matchtrace.1\"");
    char *commands = read_project_file("docs/commands.md");
    const Spellings flags = flag_spellings();
    for (size_t i = 0; i < command_count() + flags.count; i++) {
        Buffer word = {0};
        buffer_add_format(&word, i < flags.count ? "--%s" : "%s ",
                          i < flags.count ? flags.at[i].info.name
                                          : command_at(i - flags.count)->name);
        assert_contains(page.out, buffer_text(&word));
        assert_contains(commands, buffer_text(&word));
        buffer_free(&word);
    }
    free(commands);
    outcome_free(&page);
}

TEST(each_commands_help_has_examples_and_fits_80_columns)
{
    for (size_t i = 0; i < command_count() * LANGUAGE_COUNT; i++) {
        const char *name = command_at(i / LANGUAGE_COUNT)->name;
        Outcome help =
            shell("matchtrace %s --help --lang %s", name, language_code(i % LANGUAGE_COUNT));
        assert_contains(help.out, "\n  matchtrace ");
        assert_lacks(help.out, "(null)");
        char *rest = NULL;
        for (char *line = strtok_r(help.out, "\n", &rest); line != NULL;
             line = strtok_r(NULL, "\n", &rest))
            if (text_columns(line) > 80)
                fail_msg("too wide in %s: %s", name, line);
        outcome_free(&help);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_entry_is_in_each_language_with_its_placeholders),
        cmocka_unit_test(each_gap_holds_a_formula_that_can_be_read),
        cmocka_unit_test(each_key_that_the_source_names_is_in_the_catalog),
        cmocka_unit_test(the_manual_names_each_command_and_flag),
        cmocka_unit_test(each_commands_help_has_examples_and_fits_80_columns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
