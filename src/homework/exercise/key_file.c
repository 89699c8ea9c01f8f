/* key.json. A student's only task stands in the student's own object, as version 1 has it, and
 * version 2 adds "tasks". A key that version 1 can hold is written as that, for its readers. */
#include "algorithms/registry.h"
#include "base/integers.h"
#include "base/limits.h"
#include "base/nearest.h"
#include "base/whole_text.h"
#include "homework/exercise/key.h"
#include "homework/puzzle/debug.h"
#include "homework/puzzle/invent.h"
#include "trace/answers_json.h"
#include "trace/problem_json.h"

#include <string.h>

enum { VERSION_WITHOUT_TASKS = 1, VERSION_WITH_TASKS = 2 };

static const char FORMAT[] = "matchtrace-key";

static const cJSON *member(const cJSON *object, const char *name)
{
    return cJSON_GetObjectItemCaseSensitive(object, name);
}

static char *copy_member(const cJSON *object, const char *name)
{
    return copy_or_null(cJSON_GetStringValue(member(object, name)));
}

static bool is_filled_list(const cJSON *item)
{
    return cJSON_IsArray(item) && item->child != NULL;
}

static bool read_fields(const cJSON *list, Task *task, Error *error)
{
    Buffer names = {0};
    bool ok = is_filled_list(list);
    for (const cJSON *name = ok ? list->child : NULL; ok && name != NULL; name = name->next) {
        ok = cJSON_IsString(name);
        buffer_separate(&names, ",");
        buffer_add(&names, ok ? name->valuestring : "");
    }
    ok = (ok || fail(error, "key.bad_fields", NULL)) &&
         (strcmp(buffer_text(&names), TRACE_FIELD) == 0 ||
          fields_choose(task->problem, buffer_text(&names), &task->fields, error));
    buffer_free(&names);
    return ok;
}

/* Its answers are to the same fields, so it has to have them too. */
static bool read_alone(const cJSON *object, Task *task, Error *error)
{
    if (object == NULL)
        return true;
    if (!cJSON_IsObject(object))
        return fail(error, "key.bad_also", NULL);
    Task other = {task->alone = problem_from_json(object, algorithm_find, error)};
    if (other.problem == NULL || !read_fields(member(object, "ask"), &other, error))
        return false;
    bool agree = other.problem->algorithm == task->problem->algorithm &&
                 other.fields.count == task->fields.count;
    for (size_t i = 0; agree && i < task->fields.count; i++)
        agree = other.fields.at[i] == task->fields.at[i];
    return agree || fail(error, "key.bad_also", NULL);
}

static bool read_puzzle(const cJSON *object, Task *task, Error *error)
{
    const char *kind = cJSON_GetStringValue(member(object, "kind"));
    const char *blank = cJSON_GetStringValue(member(object, "blank"));
    const size_t index = kind != NULL ? name_index(kind, KIND_NAMES, KIND_COUNT) : KIND_COUNT;
    if (index == KIND_COUNT || index == KIND_RUN)
        return fail(error, "key.bad_puzzle", NULL);
    Puzzle *puzzle = &task->puzzle;
    *puzzle = (Puzzle){(TaskKind)index, blank != NULL && strcmp(blank, TEXT_INFO.name) == 0};
    const cJSON *lines = member(object, puzzle_clause_word(puzzle->kind));
    const bool has_word = puzzle->kind == KIND_DEBUG ||
                          (blank != NULL && strcmp(blank, puzzle_answer_line(puzzle, 0)) == 0);
    bool ok = (has_word && is_filled_list(lines)) || fail(error, "key.bad_puzzle", NULL);
    for (const cJSON *line = ok ? lines->child : NULL; ok && line != NULL; line = line->next)
        ok = cJSON_IsString(line)
                 ? puzzle_add_clause(puzzle, task->problem, line->valuestring, error)
                 : fail(error, "key.bad_puzzle", NULL);
    return ok;
}

static bool read_questions(const cJSON *object, Task *task, Error *error)
{
    return member(object, "kind") != NULL ? read_puzzle(object, task, error)
                                          : read_fields(member(object, "ask"), task, error) &&
                                                read_alone(member(object, "also"), task, error);
}

static bool read_number(const cJSON *item, size_t previous, Task *task, Error *error)
{
    int64_t number = (int64_t)previous + 1;
    const bool ok = item == NULL || json_integer(item, number, MOST_TASKS, &number) ||
                    FAIL(error, "key.bad_number", NUM("limit", MOST_TASKS));
    task->number = (size_t)number;
    return ok;
}

static bool read_task(Assignment *assignment, const cJSON *object, Error *error)
{
    if (!cJSON_IsObject(object))
        return fail(error, "key.bad_entry", NULL);
    ARRAY_PUSH(&assignment->tasks, (Task){problem_from_json(object, algorithm_find, error)});
    Task *task = &assignment->tasks.at[assignment->tasks.count - 1];
    const size_t previous = assignment->tasks.count > 1 ? task[-1].number : 0;
    if (task->problem == NULL || !read_questions(object, task, error) ||
        !read_number(member(object, "number"), previous, task, error))
        return false;
    const cJSON *points = member(object, "points");
    task->points = points != NULL ? cJSON_GetNumberValue(points) : (double)task_field_count(task);
    if (assignment->tasks.count > 1 &&
        (task_asks_for_trace(task) || assignment_asks_for_trace(assignment)))
        return fail(error, "assignment.trace_alone", NULL);
    return (task->points >= LEAST_POINTS && task->points <= MOST_POINTS) ||
           FAIL(error, "assignment.bad_points", NUM("limit", MOST_POINTS));
}

static bool read_tasks(Assignment *assignment, const cJSON *list, Error *error)
{
    bool ok = (is_filled_list(list) && cJSON_GetArraySize(list) <= MOST_TASKS) ||
              FAIL(error, "key.bad_tasks", NUM("limit", MOST_TASKS));
    for (const cJSON *task = ok ? list->child : NULL; ok && task != NULL; task = task->next)
        ok = read_task(assignment, task, error);
    return ok;
}

static bool read_assignment(Key *key, const cJSON *entry, Error *error)
{
    if (!cJSON_IsObject(entry))
        return fail(error, "key.bad_entry", NULL);
    if (!cJSON_IsString(member(entry, "student")))
        return FAIL(error, "json.not_string", STR("key", "student"));
    Assignment assignment = {copy_member(entry, "student"), copy_member(entry, "sheet")};
    for (Handle handle = 0; handle < HANDLE_COUNT; handle++)
        person_set(&assignment.person, handle,
                   cJSON_GetStringValue(member(member(entry, "known_as"), HANDLE_NAMES[handle])));
    if (key->has_tasks ? read_tasks(&assignment, member(entry, "tasks"), error)
                       : read_task(&assignment, entry, error))
        return key_add(key, assignment, error);
    assignment_free(&assignment);
    return false;
}

static void read_notes(Key *key, const cJSON *list)
{
    for (const cJSON *note = cJSON_IsArray(list) ? list->child : NULL; note; note = note->next)
        ARRAY_PUSH(&key->notes, cJSON_IsString(note) ? copy_string(note->valuestring) : NULL);
}

static bool read_header(Key *key, const cJSON *root, Error *error)
{
    const char *format = cJSON_GetStringValue(member(root, "format"));
    int64_t version = 0;
    if (format == NULL || strcmp(format, FORMAT) != 0)
        return fail(error, "key.not_a_key", NULL);
    if (!json_integer(member(root, "version"), 1, INT64_MAX, &version))
        return FAIL(error, "json.not_integer", STR("key", "version"));
    if (version > VERSION_WITH_TASKS)
        return FAIL(error, "key.newer", NUM("version", version), NUM("known", VERSION_WITH_TASKS));
    key->has_tasks = version == VERSION_WITH_TASKS;
    key->title = copy_member(root, "title");
    read_notes(key, member(root, "notes"));
    return is_filled_list(member(root, "students")) || fail(error, "key.no_students", NULL);
}

static bool read_assignments(Key *key, const cJSON *students, Error *error)
{
    for (const cJSON *entry = students->child; entry != NULL; entry = entry->next) {
        if (read_assignment(key, entry, error))
            continue;
        Buffer place = {0};
        SAY(&place, &(Voice){.language = error->language}, "key.entry",
            NUM("number", key->assignments.count + 1));
        error_locate(error, buffer_text(&place), 0);
        buffer_free(&place);
        return false;
    }
    return true;
}

bool key_read(Key *key, Source *source, Error *error)
{
    *key = (Key){0};
    char *text = source_read_class_file(source, error);
    if (text == NULL)
        return false;
    size_t line = 0;
    cJSON *root = json_parse(text, strlen(text), &line, error);
    const bool ok = root != NULL && read_header(key, root, error) &&
                    read_assignments(key, member(root, "students"), error);
    if (!ok) {
        error_locate(error, source_name(source), line);
        key_free(key);
    }
    cJSON_Delete(root);
    free(text);
    return ok;
}

static void add_string(cJSON *object, const char *name, const char *text)
{
    if (text != NULL)
        allocated(cJSON_AddStringToObject(object, name, text));
}

static void add_item(cJSON *list, const char *text)
{
    cJSON_AddItemToArray(list, allocated(cJSON_CreateString(text)));
}

/* A number, if that is all that it is. */
static void add_answer(cJSON *answers, const char *name, const char *text)
{
    int64_t number = 0;
    if (parse_integer(text, -INT32_MAX, INT32_MAX, &number))
        allocated(cJSON_AddNumberToObject(answers, name, (double)number));
    else
        add_string(answers, name, text);
}

static bool add_bug(cJSON *answers, const Task *task, Error *error)
{
    Bug bug;
    const bool ok = bug_find(&bug, &task->puzzle, task->problem, error);
    for (size_t i = 0; ok && i < task_field_count(task); i++) {
        Buffer answer = {0};
        bug_add_answer(&answer, &bug, i);
        add_answer(answers, task_field_name(task, i), buffer_text(&answer));
        buffer_free(&answer);
    }
    bug_free(&bug);
    return ok;
}

static bool add_puzzle(cJSON *object, const Task *task, Error *error)
{
    const Puzzle *puzzle = &task->puzzle;
    add_string(object, "kind", KIND_NAMES[puzzle->kind]);
    add_string(object, "blank", puzzle->kind == KIND_INVENT ? puzzle_answer_line(puzzle, 0) : NULL);
    cJSON *lines = allocated(cJSON_AddArrayToObject(object, puzzle_clause_word(puzzle->kind)));
    for (size_t i = 0; i < puzzle->clauses.count; i++) {
        Buffer line = {0};
        clause_add_line(&line, &puzzle->clauses.at[i]);
        add_item(lines, buffer_text(&line));
        buffer_free(&line);
    }
    cJSON *answers = allocated(cJSON_AddObjectToObject(object, "answers"));
    if (puzzle->kind == KIND_DEBUG)
        return add_bug(answers, task, error);
    add_string(answers, task_field_name(task, 0), invented_word(puzzle, task->problem));
    return true;
}

static bool add_solved(cJSON *object, const Problem *problem, const Task *task, Error *error)
{
    problem_to_json(object, problem);
    cJSON *asked = allocated(cJSON_AddArrayToObject(object, "ask"));
    for (size_t i = 0; i < task_field_count(task); i++)
        add_item(asked, task_field_name(task, i));
    if (task->puzzle.kind != KIND_RUN)
        return add_puzzle(object, task, error);
    Answers answers;
    Buffer solved = {0};
    const bool ok = answers_solve(&answers, problem, &task->fields, error);
    if (ok) {
        answers_add_json(&solved, &answers);
        allocated(cJSON_AddRawToObject(object, "answers", buffer_text(&solved)));
    }
    buffer_free(&solved);
    answers_free(&answers);
    return ok;
}

static bool add_task(cJSON *object, const Task *task, Error *error)
{
    return add_solved(object, task->problem, task, error) &&
           (task->alone == NULL || add_solved(allocated(cJSON_AddObjectToObject(object, "also")),
                                              task->alone, task, error));
}

static bool add_tasks(cJSON *entry, const Assignment *assignment, Error *error)
{
    cJSON *list = allocated(cJSON_AddArrayToObject(entry, "tasks"));
    bool ok = true;
    for (size_t i = 0; ok && i < assignment->tasks.count; i++) {
        cJSON *object = allocated(cJSON_CreateObject());
        cJSON_AddItemToArray(list, object);
        if (assignment->tasks.at[i].number != i + 1)
            allocated(
                cJSON_AddNumberToObject(object, "number", (double)assignment->tasks.at[i].number));
        allocated(cJSON_AddNumberToObject(object, "points", assignment->tasks.at[i].points));
        ok = add_task(object, &assignment->tasks.at[i], error);
    }
    return ok;
}

static bool add_assignment(Buffer *out, const Key *key, const Assignment *assignment, Error *error)
{
    cJSON *entry = allocated(cJSON_CreateObject());
    add_string(entry, "student", assignment->student);
    add_string(entry, "sheet", assignment->sheet);
    const bool ok = (assignment->tasks.count > 1 || add_task(entry, assignment->tasks.at, error)) &&
                    (!key->has_tasks || add_tasks(entry, assignment, error));
    if (person_label(&assignment->person) != NULL) {
        cJSON *known = allocated(cJSON_AddObjectToObject(entry, "known_as"));
        for (Handle handle = 0; handle < HANDLE_COUNT; handle++)
            add_string(known, HANDLE_NAMES[handle], assignment->person.handles[handle]);
    }
    json_add(out, entry);
    cJSON_Delete(entry);
    return ok;
}

static void add_notes(Buffer *out, const Strings *notes)
{
    size_t count = notes->count;
    while (count > 0 && notes->at[count - 1] == NULL)
        count--;
    for (size_t i = 0; i < count; i++) {
        buffer_add(out, i == 0 ? "\"notes\":[" : ",");
        if (notes->at[i] != NULL)
            json_add_string(out, notes->at[i]);
        else
            buffer_add(out, "null");
    }
    buffer_add(out, count > 0 ? "]," : "");
}

bool key_add_json(Buffer *out, const Key *key, Error *error)
{
    buffer_add_format(out, "{\"format\":\"%s\",\"version\":%d,", FORMAT,
                      key->has_tasks ? VERSION_WITH_TASKS : VERSION_WITHOUT_TASKS);
    if (key->title != NULL) {
        buffer_add(out, "\"title\":");
        json_add_string(out, key->title);
        buffer_add(out, ",");
    }
    add_notes(out, &key->notes);
    buffer_add(out, "\"students\":[\n");
    for (size_t i = 0; i < key->assignments.count; i++) {
        if (!add_assignment(out, key, &key->assignments.at[i], error))
            return false;
        buffer_add(out, i + 1 < key->assignments.count ? ",\n" : "\n]}\n");
        if (out->length > LIMIT_CLASS_FILE_BYTES)
            return fail(error, "key.too_long", NULL);
    }
    return true;
}
