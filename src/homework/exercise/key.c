#include "homework/exercise/key.h"

#include "homework/puzzle/puzzle_sheet.h"
#include "homework/sheet/note.h"
#include "homework/sheet/student.h"
#include "homework/sheet/writer.h"

#include <string.h>

/* What a word of Key.places is, as its first byte. Only Canvas's ids are kept apart from the
 * others: a user name in one system is often the id or the address in another. */
typedef enum {
    AS_STUDENT = 's',
    AS_SHEET = 'f',
    AS_CANVAS_ID = 'c',
    AS_ID = 'i',
    AS_NAME = 'n',
    AS_SHARED = '!', /* before a word that fits several students */
} Role;

/* A shorter word of a file's name, such as the 1 of "sheet (1)", may be an id by chance. */
enum { SHORTEST_IN_PATH = 5, MOST_WORDS = 12, LONGEST_WORDS = 400 };

static Role role_of(Handle handle)
{
    return handle == HANDLE_CANVAS_ID ? AS_CANVAS_ID : handle == HANDLE_NAME ? AS_NAME : AS_ID;
}

/* The words of Key.places for a text, each after AS_SHARED. */
static Strings spellings(Role role, const char *text)
{
    Strings forms = {0};
    if (role == AS_NAME)
        forms = name_forms(text);
    else
        ARRAY_PUSH(&forms, student_identity(text));
    for (size_t i = 0; i < forms.count; i++) {
        Buffer word = {0};
        buffer_add_bytes(&word, (char[]){AS_SHARED, (char)role}, 2);
        buffer_add(&word, forms.at[i]);
        free(forms.at[i]);
        forms.at[i] = buffer_take(&word);
    }
    return forms;
}

static void index_as(Key *key, Role role, const char *text, size_t place)
{
    Strings words = spellings(role, text);
    for (size_t i = 0; i < words.count; i++) {
        size_t other = place;
        if (!dictionary_add(&key->places, words.at[i] + 1, place) &&
            dictionary_find(&key->places, words.at[i] + 1, &other) && other != place)
            dictionary_add(&key->places, words.at[i], place);
    }
    strings_free(&words);
}

static const Assignment *find_as(const Key *key, Role role, const char *text)
{
    Strings words = spellings(role, text);
    size_t place = 0;
    const bool is_found = words.count > 0 &&
                          dictionary_find(&key->places, words.at[0] + 1, &place) &&
                          !dictionary_find(&key->places, words.at[0], &(size_t){0});
    strings_free(&words);
    return is_found ? &key->assignments.at[place] : NULL;
}

/* A key need not say what its `student` is: an id, an address or a name. */
static void index_assignment(Key *key, const Assignment *assignment, size_t place)
{
    const Person *person = &assignment->person;
    index_as(key, AS_STUDENT, assignment->student, place);
    if (person->handles[HANDLE_NAME] == NULL)
        index_as(key, AS_NAME, assignment->student, place);
    if (assignment->sheet != NULL && strchr(assignment->sheet, '~') != NULL)
        index_as(key, AS_SHEET, assignment->sheet, place);
    for (Handle handle = 0; handle < HANDLE_COUNT; handle++)
        if (person->handles[handle] != NULL) {
            index_as(key, role_of(handle), person->handles[handle], place);
            key->knows[handle] = true;
        }
    key->knows[HANDLE_EMAIL] |= strchr(assignment->student, '@') != NULL;
}

void task_free(Task *task)
{
    problem_free(task->problem);
    problem_free(task->alone);
    puzzle_free(&task->puzzle);
}

size_t task_field_count(const Task *task)
{
    return task_asks_for_trace(task) + task->fields.count + puzzle_answer_count(&task->puzzle);
}

const char *task_field_name(const Task *task, size_t index)
{
    if (task->puzzle.kind != KIND_RUN)
        return puzzle_answer_name(&task->puzzle, index);
    return task_asks_for_trace(task) ? TRACE_FIELD : task->fields.at[index]->name;
}

void assignment_free(Assignment *assignment)
{
    free(assignment->student);
    free(assignment->sheet);
    person_free(&assignment->person);
    for (size_t i = 0; i < assignment->tasks.count; i++)
        task_free(&assignment->tasks.at[i]);
    free(assignment->tasks.at);
}

bool key_add(Key *key, Assignment assignment, Error *error)
{
    char *identity = student_identity(assignment.student);
    const bool ok = (identity[0] != '\0' || fail(error, "key.blank_student", NULL)) &&
                    (find_as(key, AS_STUDENT, assignment.student) == NULL ||
                     FAIL(error, "key.repeated_student", STR("student", assignment.student)));
    free(identity);
    if (!ok) {
        assignment_free(&assignment);
        return false;
    }
    index_assignment(key, &assignment, key->assignments.count);
    ARRAY_PUSH(&key->assignments, assignment);
    return true;
}

static const Assignment *find_by_id(const Key *key, const char *id)
{
    const Assignment *found = find_as(key, AS_STUDENT, id);
    return found != NULL ? found : find_as(key, AS_ID, id);
}

const Assignment *key_find_person(const Key *key, const Person *person)
{
    const Assignment *found = NULL;
    for (Handle handle = 0; found == NULL && handle < HANDLE_COUNT; handle++) {
        const char *text = person->handles[handle];
        if (text != NULL)
            found = role_of(handle) == AS_ID ? find_by_id(key, text)
                                             : find_as(key, role_of(handle), text);
    }
    return found;
}

static const Assignment *find_whole(const Key *key, const char *text)
{
    const Assignment *found = find_by_id(key, text);
    found = found != NULL ? found : find_as(key, AS_CANVAS_ID, text);
    return found != NULL ? found : find_as(key, AS_NAME, text);
}

/* Tries each run of words that has at least `shortest` bytes, since a name is several. */
static const Assignment *find_among(const Key *key, const char *text, const char *gaps,
                                    size_t shortest)
{
    const char *starts[MOST_WORDS];
    const Assignment *found = NULL;
    const char *end = strlen(text) <= LONGEST_WORDS ? text : "";
    for (size_t count = 0; count < MOST_WORDS && end[strspn(end, gaps)] != '\0'; count++) {
        starts[count] = end + strspn(end, gaps);
        end = starts[count] + strcspn(starts[count], gaps);
        for (size_t i = 0; i <= count && (size_t)(end - starts[i]) >= shortest; i++) {
            char *run = copy_bytes(starts[i], (size_t)(end - starts[i]));
            const Assignment *named = find_whole(key, run);
            free(run);
            if (named != NULL && found != NULL && named != found)
                return NULL;
            found = named != NULL ? named : found;
        }
    }
    return found;
}

const Assignment *key_find(const Key *key, const char *words)
{
    const Assignment *found = find_whole(key, words);
    return found != NULL ? found : find_among(key, words, " \t,;:/()[]<>#", 1);
}

static const Assignment *find_by_stem(const Key *key, const char *stem)
{
    Buffer sheet = {0};
    buffer_add_format(&sheet, "%s.txt", stem);
    const Assignment *found = find_as(key, AS_SHEET, buffer_text(&sheet));
    buffer_free(&sheet);
    return found != NULL ? found : find_by_id(key, stem);
}

const Assignment *key_find_by_path(const Key *key, const char *path)
{
    if (!utf8_is_valid(path))
        return NULL;
    char *copy = copy_string(path);
    const Assignment *found = NULL;
    char *dot = strrchr(copy, '.');
    if (dot != NULL && strchr(dot, '/') == NULL)
        *dot = '\0';
    for (char *slash = copy; found == NULL && slash != NULL;) {
        slash = strrchr(copy, '/');
        const char *name = slash != NULL ? slash + 1 : copy;
        found = find_by_stem(key, name);
        if (found == NULL)
            found = find_among(key, name, " ,()[]_-", SHORTEST_IN_PATH);
        if (slash != NULL)
            *slash = '\0';
    }
    free(copy);
    return found;
}

void score_add(Buffer *out, double score, Language language)
{
    const size_t start = out->length;
    buffer_add_format(out, "%.10g", score);
    char *point = strchr(out->bytes + start, '.');
    if (point != NULL && language == LANGUAGE_HU)
        *point = ',';
}

static void add_intro(Buffer *out, const Task *task, const char *points, const Voice *voice)
{
    sheet_add_title(out, voice, task->problem->algorithm, points);
    if (task->puzzle.kind != KIND_RUN)
        puzzle_add_intro(out, voice, &task->puzzle, task->problem);
    else
        sheet_add_intro(out, voice, task->problem, points == NULL);
}

static void add_questions(Buffer *out, const Task *task, const Voice *voice)
{
    if (task->puzzle.kind != KIND_RUN)
        puzzle_add_lines(out, voice, &task->puzzle, task->problem);
    else
        sheet_add_questions(out, voice, task->problem, &task->fields);
}

void task_add_sheet(Buffer *out, const Task *task, const char *student, const Voice *voice)
{
    add_intro(out, task, NULL, voice);
    sheet_add_student(out, student, voice->glyphs);
    add_questions(out, task, voice);
}

static void add_task(Buffer *out, const Task *task, const char *note, const Voice *voice)
{
    Buffer points = {0};
    score_add(&points, task->points, voice->language);
    buffer_add_format(out, "\n\ntask: %zu\n", task->number);
    add_intro(out, task, buffer_text(&points), voice);
    sheet_add_note(out, note, voice->glyphs);
    add_questions(out, task, voice);
    buffer_free(&points);
}

void key_add_sheet(Buffer *out, const Key *key, const Assignment *assignment, const Voice *voice)
{
    const Task *tasks = assignment->tasks.at;
    if (!key->has_tasks) {
        task_add_sheet(out, tasks, assignment->student, voice);
        return;
    }
    sheet_add_head(out, voice, key->title, assignment->student,
                   assignment_asks_for_trace(assignment));
    sheet_add_note(out, key_note(key, 0), voice->glyphs);
    for (size_t i = 0; i < assignment->tasks.count; i++)
        add_task(out, &tasks[i], key_note(key, tasks[i].number), voice);
}

void key_free(Key *key)
{
    for (size_t i = 0; i < key->assignments.count; i++)
        assignment_free(&key->assignments.at[i]);
    free(key->assignments.at);
    free(key->title);
    strings_free(&key->notes);
    dictionary_free(&key->places);
    *key = (Key){0};
}
