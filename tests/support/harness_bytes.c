#include "algorithms/registry.h"
#include "base/whole_text.h"
#include "documents/archive.h"
#include "documents/page.h"
#include "documents/plain_text.h"
#include "documents/workbook.h"
#include "homework/grading/shifts.h"
#include "judge/trial.h"
#include "support/harness.h"
#include "support/harness_web.h"
#include "support/office.h"

#include <string.h>

static bool use_document(const Buffer *bytes, Error *error)
{
    bool has_pictures = false;
    Source *source = plain_text_of_bytes(bytes, "input", bytes->length % 2 == 0 ? "CP1250" : NULL,
                                         &has_pictures, error);
    char *text = source != NULL ? source_read_document(source, error) : NULL;
    const bool ok = text != NULL;
    free(text);
    source_close(source);
    return ok;
}

static void use_member(const Member *member, void *context)
{
    if (!utf8_is_valid(member->name) || (member->bytes == NULL) == (member->refusal == NULL))
        abort();
    if (member->bytes != NULL)
        use_document(member->bytes, context);
    else
        check_printable(member->refusal->message);
}

static bool use_archive(const Buffer *bytes, Error *error)
{
    return archive_visit_bytes(bytes, "input", &(Visitor){use_member, error}, error);
}

static bool use_workbook(const Buffer *bytes, Error *error)
{
    WorkbookRows rows = {0};
    const bool ok = workbook_read_bytes(bytes, "input", &rows, error);
    for (size_t i = 0; i < rows.count; i++)
        for (size_t j = 0; j < rows.at[i].cells.count; j++)
            if (!utf8_is_valid(rows.at[i].cells.at[j]))
                abort();
    workbook_rows_free(&rows);
    return ok;
}

/* What pdftotext has printed: with -layout, and after a line of dashes with -raw. */
static bool use_pdf_text(const Buffer *bytes, Error *error)
{
    (void)error;
    const char *text = buffer_text(bytes);
    const char *raw = strstr(text, "\n---\n");
    char *layout = copy_bytes(text, raw != NULL ? (size_t)(raw - text) : strlen(text));
    Page page = {0};
    page_add_pdf_text(&page, layout, raw != NULL ? raw : "");
    if (!utf8_is_valid(buffer_text(page_finish(&page))))
        abort();
    page_free(&page);
    free(layout);
    return true;
}

/* What a program under `judge` has printed for ab in abcab. */
static bool use_output(const Buffer *bytes, Error *error)
{
    static const char *const PRINTS[] = {NULL, "pi",          NULL,   "count,positions",
                                         NULL, "shift_table", "delta"};
    const Terms terms = {{algorithm_at(bytes->length % algorithm_count())},
                         (const char *[]){"program", NULL},
                         .prints = PRINTS[bytes->length % COUNT_OF(PRINTS)],
                         .ignores_words = bytes->length % 5 == 0};
    const Input input = {{{'a', 'b'}, 2}, {{'a', 'b', 'c', 'a', 'b'}, 5}};
    Subject subject = {.voice.language = error->language};
    Trial trial = {0};
    if (brief_make(&subject.brief, &terms, error))
        trial_judge(&trial, &subject, &input, &(ProcessResult){.output = *bytes});
    subject_free(&subject);
    check_printable(buffer_text(&trial.mark.message));
    const bool ok = trial.reason != REASON_UNREADABLE;
    trial_free(&trial);
    return ok;
}

/* The input of an office file is its XML, since a change to the zip would only break its sum. */
typedef struct {
    const char *kind;
    bool (*use)(const Buffer *bytes, Error *error);
    void (*wrap)(Buffer *out, const Buffer *xml);
} Use;

static const Use *find_use(const char *kind)
{
    static const Use USES[] = {{"archive", use_archive},
                               {"output", use_output},
                               {"link", use_link},
                               {"pdf", use_pdf_text},
                               {"html", use_document},
                               {"rtf", use_document},
                               {"docx", use_document, office_add_docx},
                               {"odt", use_document, office_add_odt},
                               {"xlsx", use_workbook, office_add_xlsx}};
    for (size_t i = 0; i < COUNT_OF(USES); i++)
        if (strcmp(USES[i].kind, kind) == 0)
            return &USES[i];
    return NULL;
}

bool harness_takes_bytes(const char *kind)
{
    return find_use(kind) != NULL;
}

bool harness_run_bytes(const char *kind, const void *bytes, size_t length)
{
    const Use *use = find_use(kind);
    Error error = {.language = length / 3 % LANGUAGE_COUNT};
    Buffer input = {0};
    Buffer wrapped = {0};
    buffer_add_bytes(&input, bytes, length);
    if (use->wrap != NULL)
        use->wrap(&wrapped, &input);
    const bool ok = use->use(use->wrap != NULL ? &wrapped : &input, &error);
    check_printable(error.message);
    buffer_free(&input);
    buffer_free(&wrapped);
    return ok;
}
