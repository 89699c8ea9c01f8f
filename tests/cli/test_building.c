/* The build, on systems other than the one that it is tested on. */
#include "support/test.h"

#include "support/shell.h"

TEST(the_files_that_macos_leaves_are_not_built)
{
    assert_prints("for part in Makefile src assets; do cp -R \"$ROOT/$part\" .; done; "
                  "mkdir tests; touch tests/rules.mk; make -n >clean; "
                  "touch src/base/._error.c assets/lessons/en/._kmp.txt assets/.DS_Store; "
                  "make -n | diff clean - && grep -c ' src/base/error.c$' clean",
                  "1\n");
}

TEST(the_page_needs_nothing_of_debian_without_apt)
{
    assert_prints("for manager in dnf brew; do mkdir $manager; "
                  "for tool in sh dirname sort tr; do ln -s $(command -v $tool) $manager; done; "
                  "touch $manager/$manager; chmod +x $manager/$manager; "
                  "PATH=$PWD/$manager sh \"$ROOT/src/tools/needs.sh\" check web 2>&1 | head -1; "
                  "done",
                  "Missing packages: emcc \nMissing packages: emscripten \n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_files_that_macos_leaves_are_not_built),
        cmocka_unit_test(the_page_needs_nothing_of_debian_without_apt),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
