#include "bench/baselines.h"

#include "algorithms/registry.h"
#include "base/json.h"
#include "bench/measure.h"
#include "trace/bus.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

static char *read_whole(const char *path)
{
    struct stat status;
    FILE *file = fopen(path, "rb");
    if (file == NULL || stat(path, &status) != 0)
        exit(1);
    char *bytes = allocate((size_t)status.st_size + 1, 1);
    if (fread(bytes, 1, (size_t)status.st_size, file) != (size_t)status.st_size)
        exit(1);
    fclose(file);
    return bytes;
}

/* With as many members as the trace's events have. */
static bool add_to_tree(void *events, const Event *event)
{
    cJSON *object = cJSON_CreateObject();
    cJSON_AddStringToObject(object, "type", EVENT_TYPE_NAMES[event->type]);
    cJSON_AddStringToObject(object, "phase", PHASE_NAMES[event->phase]);
    cJSON_AddNumberToObject(object, "line", event->line);
    if (event->type == EVENT_COMPARE || event->type == EVENT_MATCH)
        cJSON_AddNumberToObject(object, "i", event->i);
    if (event->type == EVENT_COMPARE || event->type == EVENT_FALLBACK)
        cJSON_AddNumberToObject(object, "j", (double)event->j);
    if (event->type == EVENT_ASSIGN)
        cJSON_AddStringToObject(object, "variable", (char[]){(char)event->variable, '\0'});
    if (event_is_question(event))
        cJSON_AddBoolToObject(object, "holds", event->holds != 0);
    else if (event->type != EVENT_MATCH)
        cJSON_AddNumberToObject(object, "value", (double)event->value);
    return cJSON_AddItemToArray(events, object);
}

double baseline_write_tree(const char *path)
{
    const double start = now_seconds();
    Error error = {0};
    const Problem *problem = problem_create(
        &(ProblemSpec){algorithm_find("kmp", &error), read_whole(path), BENCH_PATTERN}, &error);
    cJSON *events = cJSON_CreateArray();
    bus_run(problem, (Listener){add_to_tree, .context = events, .wanted = ALL_EVENTS}, SIZE_MAX,
            NULL, &error);
    if (cJSON_PrintUnformatted(events) == NULL)
        exit(1);
    return now_seconds() - start;
}

double baseline_parse_tree(const char *path)
{
    const double start = now_seconds();
    char *text = read_whole(path);
    if (cJSON_Parse(text) == NULL)
        exit(1);
    const double seconds = now_seconds() - start;
    free(text);
    return seconds;
}

static void search(const char *T)
{
    static const char P[] = BENCH_PATTERN;
    static const size_t PI[] = {0, 0, 0, 1, 2, 3, 1, 2, 0};
    Numbers shifts = {0};
    size_t comparisons = 0;
    for (size_t i = 0, q = 0; T[i] != '\0'; i++) {
        while (q > 0 && (comparisons++, P[q] != T[i]))
            q = PI[q];
        comparisons++;
        q += P[q] == T[i];
        if (q == strlen(P)) {
            ARRAY_PUSH(&shifts, (int64_t)(i + 1 - q));
            q = PI[q];
        }
    }
    if (comparisons < shifts.count) /* keeps the compiler from dropping the counts */
        exit(1);
    free(shifts.at);
}

double baseline_loop(const char *path)
{
    char *text = read_whole(path);
    const double start = now_seconds();
    search(text);
    const double seconds = now_seconds() - start;
    free(text);
    return seconds;
}
