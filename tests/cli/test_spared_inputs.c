/* No command writes over what it reads. */
#include "support/shell.h"

#define SHEET "algorithm: kmp\npattern: abab\npi: 0 0 1 2\n"

/* The command is refused, and the file is as it was. */
#define assert_spares(command, file)                                                               \
    assert_refuses("cp " file " before; matchtrace " command "; status=$?; cmp -s " file           \
                   " before && exit $status",                                                      \
                   "would be lost")

TEST(a_sheet_is_spared_by_any_path)
{
    write_file("s.txt", SHEET);
    assert_spares("check s.txt -o s.txt", "s.txt");
    assert_spares("check - -o s.txt <s.txt", "s.txt");
    assert_succeeds("ln -s s.txt link");
    assert_spares("solve s.txt -o ./link", "s.txt");
}

TEST(a_sheet_in_the_marked_folder_is_spared)
{
    assert_succeeds("mkdir in");
    write_file("in/s.txt", SHEET);
    assert_spares("check in -o in/s.txt", "in/s.txt");
}

TEST(an_earlier_report_in_the_marked_folder_is_replaced)
{
    assert_succeeds("mkdir again");
    write_file("again/s.txt", SHEET);
    assert_succeeds("for format in text csv json text; do "
                    "matchtrace check again --format $format -o again/report || exit; done");
}

TEST(files_that_flags_name_are_spared)
{
    assert_succeeds("matchtrace lesson kmp --source -o l; echo abab >t");
    assert_spares("export html --lesson l -o l", "l");
    assert_spares("trace kmp -p ab --text-file t -o t", "t");
}

TEST(a_file_may_have_the_name_of_an_algorithm_or_format)
{
    assert_succeeds("touch kmp dot; matchtrace trace kmp -p a -t a -o kmp && "
                    "matchtrace export dot automaton -p a -o dot");
}

TEST(two_outputs_may_not_be_one_file)
{
    write_file("s.txt", SHEET);
    assert_refuses("matchtrace check s.txt -o x.zip --feedback ./x.zip", "the same file");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sheet_is_spared_by_any_path),
        cmocka_unit_test(a_sheet_in_the_marked_folder_is_spared),
        cmocka_unit_test(an_earlier_report_in_the_marked_folder_is_replaced),
        cmocka_unit_test(files_that_flags_name_are_spared),
        cmocka_unit_test(a_file_may_have_the_name_of_an_algorithm_or_format),
        cmocka_unit_test(two_outputs_may_not_be_one_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
