#include "support/test.h"

#include "algorithms/registry.h"

#include <stdio.h>
#include <string.h>

void fail_at(const char *file, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    printf("# %s:%d: ", file, line);
    vprintf(format, arguments);
    printf("\n");
    va_end(arguments);
    _fail(file, line);
    abort();
}

void check_contains(const char *text, const char *part, bool expected, const char *file, int line)
{
    if ((strstr(text, part) != NULL) != expected)
        fail_at(file, line, "\"%s\" should %sbe in:\n%.4000s", part, expected ? "" : "not ", text);
}

char *read_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (file == NULL)
        fail_msg("cannot read %s", path);
    Buffer contents = {0};
    char piece[BUFSIZ];
    for (size_t length = 0; (length = fread(piece, 1, sizeof piece, file)) > 0;)
        buffer_add_bytes(&contents, piece, length);
    fclose(file);
    return buffer_take(&contents);
}

char *read_project_file(const char *path)
{
    const char *root = getenv("ROOT");
    require(root != NULL);
    Buffer full = {0};
    buffer_add_format(&full, "%s/%s", root, path);
    char *contents = read_file(buffer_text(&full));
    buffer_free(&full);
    return contents;
}

void write_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "wb");
    if (file == NULL || fputs(text, file) == EOF || fclose(file) != 0)
        fail_msg("cannot write %s", path);
}

const Algorithm *algorithm_named(const char *name)
{
    Error error = {0};
    const Algorithm *algorithm = algorithm_find(name, &error);
    if (algorithm == NULL)
        fail_msg("%s", error.message);
    return algorithm;
}

Timeline *timeline_of_spec(ProblemSpec spec)
{
    Error error = {0};
    Timeline *timeline = timeline_run(&spec, &error);
    if (timeline == NULL)
        fail_msg("%s", error.message);
    return timeline;
}

Timeline *timeline_of(const char *algorithm, const char *pattern, const char *text)
{
    return timeline_of_spec(
        (ProblemSpec){.algorithm = algorithm_named(algorithm), .pattern = pattern, .text = text});
}
