/* A hand-out marks a tested row as its slide does. */
#include "support/test.h"

#include "lesson/handout.h"
#include "lesson/lesson.h"
#include "system/input.h"

#include <string.h>

static const char LESSON[] = "@matchtrace-lesson 1\n"
                             "@title Marks\n"
                             "@example one\n"
                             "    algorithm: naive\n"
                             "    text: abcd\n"
                             "    pattern: abxy\n"
                             "@slide A test\n"
                             "@figure alignment\n"
                             "    row: T\n"
                             "    row: P\n"
                             "    test: yes\n";

/* The last cell that has those words. */
static const DocumentCell *cell_with(const Document *document, const char *words)
{
    const DocumentCell *found = NULL;
    for (const Block *block = document->at; block < document->at + document->count; block++)
        for (size_t i = 0; i < block->cells.count; i++)
            if (strcmp(buffer_text(&block->cells.at[i].words), words) == 0)
                found = &block->cells.at[i];
    require(found != NULL);
    return found;
}

TEST(only_the_symbols_before_a_mismatch_are_marked_as_equal)
{
    const Voice voice = {0};
    Error error = {0};
    Document document = {0};
    write_file("marks.lesson", LESSON);
    Source *source = source_open("marks.lesson", NULL, &error);
    Show *show = source != NULL ? lesson_read(source, &voice, &error) : NULL;
    if (show == NULL || !handout_make(&document, show, &voice, false, &error))
        fail_msg("%s", error.message);
    assert_int_equal(cell_with(&document, "b")->mark, MARK_EQUAL);
    assert_int_not_equal(cell_with(&document, "x")->mark, MARK_EQUAL);
    assert_int_equal(cell_with(&document, "x")->style, STYLE_MISMATCH);
    assert_int_equal(cell_with(&document, "y")->mark, MARK_UNTESTED);
    document_free(&document);
    show_free(show);
    source_close(source);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_symbols_before_a_mismatch_are_marked_as_equal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
