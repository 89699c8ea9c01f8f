/* Formulas, templates, and the reading and writing of small things. */
#include "support/test.h"

#include "base/catalog.h"
#include "base/csv.h"
#include "base/nearest.h"
#include "base/random.h"
#include "homework/sheet/number_list.h"

#include <string.h>

static void check_template(const char *template, const char *expected)
{
    Buffer out = {0};
    template_expand(&out, &(Voice){.text_name = "A"}, template,
                    scope_of_args(ARGS(NUM("q", 13), STR("user", "{q} T\033"))));
    assert_string_equal(buffer_text(&out), expected);
    buffer_free(&out);
}

TEST(formulas_follow_the_rules_of_arithmetic)
{
    check_template("{2 + 3·4^2}", "50");
    check_template("{−331 mod q} {−7 / 2}", "7 −4");
    check_template("{0 ≤ 3 < q|in|out} {0 ≤ q < 3|in|out}", "in out");
    check_template("{10^30} {1 / 0} {nobody} {1 +}", "? ? ? ?");
}

TEST(bit_operators_bind_between_sums_and_comparisons)
{
    check_template("{1 << 2 + 1} {q >> 2} {q & 6} {q xor 6} {q & 4 = 4} {1 < 1 << 1}",
                   "8 3 4 11 1 1");
    assert_int_equal(formula_evaluate("8 | 6 xor 3 & 1 << 1", scope_of_args(NULL)).number, 12);
}

TEST(bits_that_have_no_end_or_no_place_are_unknown)
{
    check_template("{−1 & 3} {−8 >> 1} {1 << −1} {1 << 63} {q << 61}", "? ? ? ? ?");
}

TEST(an_operation_on_bits_is_written_as_they_are)
{
    Buffer out = {0};
    template_expand(&out, &(Voice){0}, "{D} {D << 1} {D << 2} {D >> 1} {3 & D} {D + 0}",
                    scope_of_args(ARGS(VAL("D", value_bits(5, 4)))));
    assert_string_equal(buffer_text(&out), "0101 1010 10100 0010 0001 5");
    buffer_free(&out);
}

TEST(what_fills_a_gap_stays_text)
{
    check_template("T and Tᵢ, The {user} \\{q\\}", "A and Aᵢ, The {q} TU+001B {q}");
}

TEST(the_nearest_name_is_near)
{
    static const char *const NAMES[] = {"shifts", "states", "pi"};
    assert_string_equal(nearest_name("Shfits", NAMES, 3), "shifts");
    assert_null(nearest_name("comparisons", NAMES, 3));
}

/* SplitMix64's published first outputs for the seed 1234567. */
TEST(the_generator_is_splitmix64)
{
    Random random = {1234567};
    assert_true(random_next(&random) == UINT64_C(6457827717110365317));
    assert_true(random_next(&random) == UINT64_C(3203168211198807973));
}

static void check_csv_cell(const char *text, const char *expected)
{
    Buffer out = {0};
    csv_add_text(&out, text);
    assert_string_equal(buffer_text(&out), expected);
    buffer_free(&out);
}

TEST(no_cell_can_become_a_formula)
{
    check_csv_cell("Őry-Kis Éva", "Őry-Kis Éva");
    check_csv_cell("=1+1", "'=1+1");
    check_csv_cell(" @SUM(A1)", " '@SUM(A1)");
    check_csv_cell("x;-2", "\"x;'-2\"");
    check_csv_cell("\"+1\"", "\"\"\"'+1\"\"\"");
    check_csv_cell("\t=1", "\\t=1");
}

TEST(quoted_cells_may_hold_separators_quotes_and_line_ends)
{
    CsvReader reader = {"\"a;\"\"b\"\"\nc\";d\ne", ';'};
    CsvRow row = {0};
    require(csv_next(&reader, &row) && row.cells.count == 2);
    assert_string_equal(row.cells.at[0], "a;\"b\"\nc");
    require(csv_next(&reader, &row));
    assert_int_equal(row.line, 3);
    assert_false(csv_next(&reader, &row));
}

TEST(what_is_no_list_of_numbers_is_not_read_as_one)
{
    static const char *const WORDS[] = {"0012",  "1.5", "1-2", "2 none",
                                        "1 - 2", "1e3", "x",   "99999999999999999999"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Numbers numbers = {0};
        assert_int_equal(number_list_read(WORDS[i], &numbers, &(Error){0}), LIST_IS_MALFORMED);
        free(numbers.at);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(formulas_follow_the_rules_of_arithmetic),
        cmocka_unit_test(bit_operators_bind_between_sums_and_comparisons),
        cmocka_unit_test(bits_that_have_no_end_or_no_place_are_unknown),
        cmocka_unit_test(an_operation_on_bits_is_written_as_they_are),
        cmocka_unit_test(what_fills_a_gap_stays_text),
        cmocka_unit_test(the_nearest_name_is_near),
        cmocka_unit_test(the_generator_is_splitmix64),
        cmocka_unit_test(no_cell_can_become_a_formula),
        cmocka_unit_test(quoted_cells_may_hold_separators_quotes_and_line_ends),
        cmocka_unit_test(what_is_no_list_of_numbers_is_not_read_as_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
