#include "web/web.h"

#include "base/integers.h"
#include "export/html_slides.h"
#include "web/address.h"

#include <string.h>

enum { KIB = 1024 };

static const struct {
    const char *name;
    Handler *handle;
} HANDLERS[] = {
    {"menu", menu_describe}, {"measure", address_measure}, {"open", watch_open},
    {"turn", watch_turn},    {"seek", watch_seek},         {"save", watch_save_trace},
    {"quiz", ask_open},      {"quiz-turn", ask_turn},      {"answer", ask_answer},
    {"exercise", work_make}, {"sheet", work_open},         {"fill", work_fill},
    {"mark", work_mark},     {"describe", shelf_describe}, {"hand-out", shelf_hand_out},
};

const char *call_text(const Call *call, const char *name)
{
    const char *text = cJSON_GetStringValue(cJSON_GetObjectItemCaseSensitive(call->request, name));
    return text != NULL ? text : "";
}

int call_number(const Call *call, const char *name)
{
    int64_t number = 0;
    json_integer(cJSON_GetObjectItemCaseSensitive(call->request, name), INT32_MIN, INT32_MAX,
                 &number);
    return (int)number;
}

Source *call_open_file(Call *call, size_t most_kib)
{
    const char *name = call_text(call, "name");
    if (call->file_size > 0 && call->file_size <= most_kib * KIB)
        return source_adopt(allocated(fmemopen(call->file, call->file_size, "r")), name, NULL,
                            &call->error);
    error_set(&call->error, call->file_size > 0 ? "page.large_file" : "page.empty_file",
              ARGS(NUM("limit", most_kib)));
    error_locate(&call->error, name, 0);
    return NULL;
}

static void attach(cJSON *parent, const char *name, cJSON *item)
{
    if (name != NULL)
        cJSON_AddItemToObject(parent, name, allocated(item));
    else
        cJSON_AddItemToArray(parent, allocated(item));
}

void reply_add_text(cJSON *parent, const char *name, Buffer *text)
{
    attach(parent, name, cJSON_CreateString(buffer_text(text)));
    buffer_free(text);
}

void reply_add_json(cJSON *parent, const char *name, Buffer *json)
{
    attach(parent, name, cJSON_CreateRaw(buffer_text(json)));
    buffer_free(json);
}

cJSON *reply_add_item(cJSON *array)
{
    cJSON *item = cJSON_CreateObject();
    attach(array, NULL, item);
    return item;
}

void call_reply_slide(Call *call, Slide *slide)
{
    Buffer json = {0};
    Pieces pieces = {0};
    html_add_slide(&json, &pieces, slide);
    reply_add_json(call->reply, "root", &json);
    buffer_add_format(&json, "[%s]", buffer_text(&pieces.list));
    reply_add_json(call->reply, "pieces", &json);
    pieces_free(&pieces);
    slide_free(slide);
}

static bool dispatch(Call *call)
{
    const char *name = call_text(call, "call");
    for (size_t i = 0; i < COUNT_OF(HANDLERS); i++)
        if (strcmp(name, HANDLERS[i].name) == 0)
            return HANDLERS[i].handle(call);
    return FAIL(&call->error, "page.no_such_call", STR("name", name));
}

static cJSON *failure_of(const Call *call)
{
    cJSON *failure = allocated(cJSON_CreateObject());
    cJSON_AddStringToObject(failure, "error", call->error.message);
    if (call->blamed != NULL)
        cJSON_AddStringToObject(failure, "field", call->blamed);
    cJSON_AddNumberToObject(failure, "task", (double)call->blamed_task);
    cJSON_AddNumberToObject(failure, "box", (double)call->blamed_box);
    return failure;
}

Session *web_start(void)
{
    return allocate(1, sizeof(Session));
}

char *web_answer(Session *session, const char *request, char *file, size_t file_size)
{
    Call call = {.session = session, .file_size = file_size};
    call.file = file;
    call.reply = allocated(cJSON_CreateObject());
    cJSON *parsed = json_parse(request, strlen(request), NULL, &call.error);
    call.request = parsed;
    if (parsed == NULL || !address_read_voice(&call) || !dispatch(&call)) {
        cJSON_Delete(call.reply);
        call.reply = failure_of(&call);
    }
    char *reply = allocated(cJSON_PrintUnformatted(call.reply));
    cJSON_Delete(call.reply);
    cJSON_Delete(parsed);
    return reply;
}
