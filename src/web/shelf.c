/* A teacher's own lessons and assignments, which the page opens or carries inside. */
#include "base/random.h"
#include "base/whole_text.h"
#include "homework/exercise/settings.h"
#include "homework/exercise/task_list.h"
#include "homework/sheet/student.h"
#include "lesson/lesson.h"
#include "web/calls.h"

#include <inttypes.h>
#include <string.h>

typedef enum { FILE_IS_OTHER, FILE_IS_LESSON, FILE_IS_ASSIGNMENT } FileKind;

/* Only a lesson has a line that starts with @ before any other but a comment. */
static FileKind kind_of(const char *text, const char *name)
{
    const char *start = text + strspn(text, " \t\r\n");
    while (*start == '#') {
        start += strcspn(start, "\r\n");
        start += strspn(start, " \t\r\n");
    }
    if (*start == '@')
        return FILE_IS_LESSON;
    Sheet sheet;
    const bool is_assignment =
        sheet_parse(&sheet, name, text, &(Error){0}) && sheet_is_assignment(&sheet);
    sheet_free(&sheet);
    return is_assignment ? FILE_IS_ASSIGNMENT : FILE_IS_OTHER;
}

Show *shelf_read_lesson(Call *call)
{
    Source *source = call_open_file(call, PAGE_SHEET_KIB);
    Show *show = source != NULL ? lesson_read(source, &call->voice, &call->error) : NULL;
    source_close(source);
    return show;
}

typedef struct {
    TaskList tasks;
    Key key; /* without students */
    Assignment own;
} Handed;

/* As `exercise --student` makes it. Call handed_free afterwards, whether or not it succeeds. */
static bool hand_to(Handed *handed, Call *call, char *student)
{
    *handed = (Handed){.own.student = student};
    Source *source = call_open_file(call, PAGE_SHEET_KIB);
    const bool ok = source != NULL &&
                    task_list_read(&handed->tasks, source, NULL, ON_SHEETS, &call->error) &&
                    task_list_assign(&handed->tasks, student, &handed->own, &call->error);
    if (ok)
        handed->key = task_list_key(&handed->tasks);
    source_close(source);
    return ok;
}

static void handed_free(Handed *handed)
{
    assignment_free(&handed->own);
    key_free(&handed->key);
    task_list_free(&handed->tasks);
}

static bool describe_assignment(Call *call)
{
    Handed handed;
    const bool ok = hand_to(&handed, call, NULL);
    const char *note = key_note(&handed.key, 0);
    cJSON_AddStringToObject(call->reply, "title",
                            handed.key.title != NULL ? handed.key.title : call_text(call, "name"));
    cJSON_AddStringToObject(call->reply, "note", note != NULL ? note : "");
    handed_free(&handed);
    return ok;
}

static bool describe_lesson(Call *call)
{
    Show *show = shelf_read_lesson(call);
    if (show == NULL)
        return false;
    cJSON_AddStringToObject(call->reply, "title", show_title(show));
    show_free(show);
    return true;
}

bool shelf_describe(Call *call)
{
    static const char *const NAMES[] = {"other", "lesson", "assignment"};
    Source *source = call_open_file(call, PAGE_SHEET_KIB);
    char *text = source != NULL ? source_read_document(source, &call->error) : NULL;
    source_close(source);
    if (text == NULL)
        return false;
    const FileKind kind = kind_of(text, call_text(call, "name"));
    free(text);
    cJSON_AddStringToObject(call->reply, "kind", NAMES[kind]);
    return kind == FILE_IS_OTHER ||
           (kind == FILE_IS_LESSON ? describe_lesson : describe_assignment)(call);
}

/* The same for one student's tasks in any language, under any notes and however the ID is typed. */
static void add_fingerprint(Call *call, const Handed *handed)
{
    Assignment nameless = handed->own;
    nameless.student = student_identity(handed->own.student);
    Buffer words = {0};
    key_add_sheet(&words, &(Key){.has_tasks = true}, &nameless, &(Voice){0});
    Random hash = {0};
    char *rest = NULL;
    for (char *line = strtok_r(words.bytes, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
        if (line[0] != '#')
            random_mix(&hash, line);
    buffer_truncate(&words, 0);
    buffer_add_format(&words, "%016" PRIx64, random_next(&hash));
    reply_add_text(call->reply, "fingerprint", &words);
    free(nameless.student);
}

bool shelf_hand_out(Call *call)
{
    const char *typed = call_text(call, "student");
    char *student = utf8_is_valid(typed) ? student_as_typed(typed) : NULL;
    if (student == NULL)
        return fail(&call->error, "page.needs_student", NULL);
    Handed handed;
    const bool ok = hand_to(&handed, call, student);
    if (ok) {
        Buffer sheet = {0};
        key_add_sheet(&sheet, &handed.key, &handed.own, &call->voice);
        reply_add_text(call->reply, "text", &sheet);
        add_fingerprint(call, &handed);
    }
    handed_free(&handed);
    return ok;
}
