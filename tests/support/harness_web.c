#include "support/harness_web.h"

#include "base/memory.h"
#include "support/harness.h"
#include "web/calls.h"

#include <string.h>

static void add_address(cJSON *request, const char *link)
{
    cJSON *address = cJSON_AddObjectToObject(request, "address");
    char *line = copy_bytes(link, strcspn(link, "\n"));
    char *rest = NULL;
    for (char *part = strtok_r(line, "&", &rest); part != NULL; part = strtok_r(NULL, "&", &rest)) {
        char *value = part + strcspn(part, "=");
        if (*value == '=')
            *value++ = '\0';
        cJSON_AddStringToObject(address, part, value);
    }
    free(line);
}

/* Whether the core has taken it. */
static bool call(Session *session, cJSON *request, const char *name, char *file)
{
    cJSON_DeleteItemFromObject(request, "call");
    cJSON_AddStringToObject(request, "call", name);
    char *asked = allocated(cJSON_PrintUnformatted(request));
    char *answer = web_answer(session, asked, file, strlen(file));
    cJSON *reply = cJSON_Parse(answer);
    if (reply == NULL || !utf8_is_valid(answer))
        abort();
    const char *refusal = cJSON_GetStringValue(cJSON_GetObjectItem(reply, "error"));
    const bool ok = refusal == NULL;
    if (!ok)
        check_printable(refusal);
    cJSON_Delete(reply);
    free(answer);
    free(asked);
    return ok;
}

/* Each opening call, with those that the page makes after it. */
static bool visit(Session *session, cJSON *request, char *file)
{
    static const char *const ERRANDS[][4] = {{"open", "turn", "seek", "save"},
                                             {"quiz", "quiz-turn", "answer"},
                                             {"exercise"},
                                             {"describe", "hand-out"},
                                             {"sheet", "fill", "mark"}};
    bool ok = false;
    for (size_t i = 0; i < COUNT_OF(ERRANDS); i++) {
        if (!call(session, request, ERRANDS[i][0], file))
            continue;
        ok = true;
        for (size_t j = 1; j < COUNT_OF(ERRANDS[i]) && ERRANDS[i][j] != NULL; j++)
            call(session, request, ERRANDS[i][j], file);
    }
    return ok;
}

bool use_link(const Buffer *bytes, Error *error)
{
    (void)error;
    const char *link = buffer_text(bytes);
    if (!utf8_is_valid(link)) /* a browser sends nothing else */
        return false;
    char *file = copy_string(link + strcspn(link, "\n"));
    cJSON *request = allocated(cJSON_CreateObject());
    add_address(request, link);
    cJSON_AddNumberToObject(request, "slide", (double)(bytes->length % 50));
    cJSON_AddNumberToObject(request, "columns", (double)(bytes->length % 130));
    cJSON_AddStringToObject(request, "turn", "question");
    cJSON_AddStringToObject(request, "typed", file);
    cJSON_AddStringToObject(request, "student", "AB12CD");
    cJSON_AddStringToObject(request, "sheet", file);
    Session session = {0};
    const bool ok = visit(&session, request, file);
    playback_free(&session.playback);
    sitting_free(&session.sitting);
    cJSON_Delete(request);
    free(file);
    return ok;
}
