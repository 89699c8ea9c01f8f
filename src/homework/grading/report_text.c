#include "base/catalog.h"
#include "homework/grading/report.h"

#include <string.h>

enum { REPORT_WIDTH = 79, FIELD_INDENT = 6, MOST_NOTES_LISTED = 3 };

static void add_lines(Buffer *out, const char *lines, int indent)
{
    while (*lines != '\0') {
        const size_t length = strcspn(lines, "\n");
        buffer_add_format(out, "%*s%.*s\n", indent, "", (int)length, lines);
        lines += length + (lines[length] != '\0');
    }
}

static void add_paragraph(Buffer *out, const char *text, int indent)
{
    Buffer wrapped = {0};
    glyphs_add_wrapped(&wrapped, text, REPORT_WIDTH - indent);
    add_lines(out, buffer_text(&wrapped), indent);
    buffer_free(&wrapped);
}

void report_add_shell_word(Buffer *out, const char *word)
{
    static const char PLAIN[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._-/@";
    const char *quote = word[0] == '\0' || word[strspn(word, PLAIN)] != '\0' ? "'" : "";
    buffer_add(out, quote);
    for (; *word != '\0'; word++)
        buffer_add_bytes(out, *word == '\'' ? "'\\''" : word, *word == '\'' ? 4 : 1);
    buffer_add(out, quote);
}

void report_add_feedback(Buffer *out, const FieldMark *mark, const char *file, const Voice *voice,
                         int indent)
{
    add_paragraph(out, buffer_text(&mark->message), indent);
    add_lines(out, buffer_text(&mark->comparison), indent + 2);
    add_paragraph(out, buffer_text(&mark->explanation), indent);
    if (mark->command.length > 0)
        buffer_add_format(out, "%*s%s %s\n", indent, "",
                          catalog_text(voice->language, "puzzle.watch"),
                          buffer_text(&mark->command));
    if (mark->event == 0)
        return;
    Buffer word = {0};
    report_add_shell_word(&word, file);
    buffer_add_format(out, "%*s", indent, "");
    SAY(out, voice, "report.replay", STR("file", buffer_text(&word)), NUM("event", mark->event));
    buffer_add(out, "\n");
    buffer_free(&word);
}

/* The names on a sheet are English words, so any other language takes the field's title. */
static const char *field_name(const char *name, Language language)
{
    const char *title =
        language != LANGUAGE_EN ? catalog_findf(language, "field.%s.title", name) : NULL;
    if (title == NULL && language != LANGUAGE_EN)
        title = catalog_findf(language, "answer.%s", name);
    if (title == NULL && strcmp(name, TRACE_FIELD) == 0)
        return catalog_text(language, "report.events");
    return title != NULL ? title : name;
}

void report_add_fraction(Buffer *out, double score, double points, Language language)
{
    score_add(out, score, language);
    buffer_add(out, "/");
    score_add(out, points, language);
}

/* The report on one piece of work. */
typedef struct {
    Buffer *out;
    const Submission *submission;
    const Marker *marker;
    const char *file; /* what it calls the work: the end of its path, or NULL */
    bool lists_right_fields;
    bool is_letter; /* to the student, and not for a terminal, which would wrap its lines */
} Entry;

static void add_heading(const Entry *entry, Scoring scoring)
{
    const Submission *submission = entry->submission;
    const Language language = entry->marker->voice.language;
    glyphs_add_safe(entry->out, entry->file != NULL ? entry->file : submission->student);
    if (entry->file != NULL && submission->student != NULL) {
        buffer_add(entry->out, " (");
        glyphs_add_safe(entry->out, submission->student);
        buffer_add(entry->out, ")");
    }
    /* "Wrong" is no heading for a student who has earned 9.5 of 10. */
    const bool is_marked = submission->tasks.count > 0;
    buffer_add(entry->out, ": ");
    if (is_marked && submission->is_in_doubt)
        buffer_add_format(entry->out, "%s ", catalog_text(language, "doubt.heading"));
    else if (!is_marked || !entry->is_letter)
        buffer_add_format(
            entry->out, "%s%s",
            catalog_findf(language, "report.%s", WORK_STATUS_NAMES[submission->status]),
            is_marked ? ", " : "");
    if (is_marked)
        report_add_fraction(entry->out, submission_score(submission, scoring),
                            submission_max_score(submission), language);
    if (submission->status == WORK_WRONG && scoring == SCORING_WHOLE_FIELDS)
        buffer_add_format(entry->out, " %s", catalog_text(language, "report.whole_fields"));
    buffer_add(entry->out, "\n");
}

/* A note may start with the work's path, which is cut as the entry cuts it. */
static void add_note(const Entry *entry, const char *note)
{
    const char *path = entry->submission->file;
    const size_t hidden = path != NULL ? (size_t)(entry->file - path) : 0;
    const bool has_path = hidden > 0 && strncmp(note, path, hidden) == 0;
    note += has_path ? hidden : 0;
    if (!entry->is_letter) {
        buffer_add_format(entry->out, "  ! %s\n", note);
        return;
    }
    const size_t start = entry->out->length;
    add_paragraph(entry->out, note, (int)strlen("  ! "));
    entry->out->bytes[start + strlen("  ")] = '!';
}

static void add_field(const Entry *entry, const TaskMarks *task, size_t field)
{
    const Voice *voice = &entry->marker->voice;
    const FieldMark *mark = &task->marks.fields[field];
    const char *name = field_name(mark->name, voice->language);
    if (mark->is_correct) {
        if (entry->lists_right_fields)
            buffer_add_format(entry->out, "  ✓ %s\n", name);
        return;
    }
    const bool shows_score = !entry->marker->gives_hints;
    buffer_add_format(entry->out, "  %s %s", shows_score && mark->score >= 1 ? "~" : "✗", name);
    if (shows_score) {
        buffer_add(entry->out, ", ");
        report_add_fraction(entry->out, field_score(task, field, SCORING_PARTIAL),
                            field_points(task), voice->language);
    }
    if (mark->diagnosis != DIAGNOSIS_NONE && voice->language == LANGUAGE_EN)
        buffer_add_format(entry->out, " (%s)", diagnosis_name(mark->diagnosis));
    buffer_add(entry->out, "\n");
    report_add_feedback(entry->out, mark, entry->file, voice, FIELD_INDENT);
}

static void add_task_heading(const Entry *entry, const TaskMarks *task)
{
    const Voice *voice = &entry->marker->voice;
    const Assignment *set = entry->submission->assignment;
    buffer_add(entry->out, entry->lists_right_fields ? "\n  " : "  ");
    SAY(entry->out, voice, "report.task", NUM("number", task->number));
    if (set != NULL)
        buffer_add_format(
            entry->out, ", %s",
            algorithm_title(set->tasks.at[task - entry->submission->tasks.at].problem->algorithm,
                            voice->language));
    buffer_add(entry->out, ": ");
    report_add_fraction(entry->out, task_score(task, scoring_shown(entry->marker)), task->points,
                        voice->language);
    buffer_add(entry->out, "\n");
}

static void add_entry(const Entry *entry)
{
    const Submission *submission = entry->submission;
    add_heading(entry, scoring_shown(entry->marker));
    for (size_t i = 0; i < submission->notes.count; i++)
        add_note(entry, submission->notes.at[i]);
    for (size_t i = 0; !entry->is_letter && i < submission->remarks.count; i++)
        add_note(entry, submission->remarks.at[i]);
    for (size_t i = 0; i < submission->tasks.count; i++) {
        const TaskMarks *task = &submission->tasks.at[i];
        if (task->number > 0 && (task->marks.is_wrong || entry->lists_right_fields))
            add_task_heading(entry, task);
        for (size_t k = 0; k < task->marks.field_count; k++)
            add_field(entry, task, k);
    }
}

/* Adds `text` in the marker's glyphs, and frees it. */
static void add_spelt(Buffer *out, Buffer *text, const Marker *marker)
{
    glyphs_add_words(out, buffer_text(text), marker->voice.glyphs);
    buffer_free(text);
}

static const char *base_name(const char *path)
{
    const char *slash = path != NULL ? strrchr(path, '/') : NULL;
    return slash != NULL ? slash + 1 : path;
}

void report_add_letter(Buffer *out, const Submission *submission, const Marker *marker)
{
    Buffer text = {0};
    if (marker->key != NULL && marker->key->title != NULL) {
        glyphs_add_safe(&text, marker->key->title);
        buffer_add(&text, "\n");
    }
    add_entry(&(Entry){&text, submission, marker, base_name(submission->file), true, true});
    add_spelt(out, &text, marker);
}

void report_add_text(Buffer *out, const Report *report)
{
    const Submissions *submissions = report->submissions;
    Buffer text = {0};
    for (size_t i = 0; i < submissions->count; i++)
        add_entry(&(Entry){&text, &submissions->at[i], report->marker, submissions->at[i].file,
                           submissions->count == 1});
    add_spelt(out, &text, report->marker);
    if (submissions->count > 1) {
        buffer_add(out, "\n");
        report_add_summary(out, report);
    }
}

static void add_counts(Buffer *out, const Report *report)
{
    const Voice *voice = &report->marker->voice;
    size_t statuses[WORK_STATUS_COUNT] = {0};
    size_t duplicates = 0;
    double earned = 0;
    double points = 0;
    for (size_t i = 0; i < report->submissions->count; i++) {
        const Submission *submission = &report->submissions->at[i];
        statuses[submission->status]++;
        duplicates += submission->is_duplicate;
        if (!submission_has_grade(submission))
            continue;
        earned += submission_score(submission, scoring_shown(report->marker));
        points += submission_max_score(submission);
    }
    SAY(out, voice, "report.summary", NUM("correct", statuses[WORK_CORRECT]),
        NUM("wrong", statuses[WORK_WRONG]), NUM("unreadable", statuses[WORK_UNREADABLE]),
        NUM("missing", statuses[WORK_MISSING]), NUM("duplicates", duplicates));
    buffer_add(out, "\n");
    if (points > 0 && !report->marker->gives_hints) {
        SAY(out, voice, "summary.mean", NUM("percent", earned / points * 100 + 1e-6));
        buffer_add(out, "\n");
    }
}

static void add_mistakes(Buffer *out, const Submissions *submissions, const Voice *voice)
{
    size_t counts[DIAGNOSIS_COUNT] = {0};
    for (size_t i = 0; i < submissions->count; i++)
        for (Diagnosis diagnosis = DIAGNOSIS_NONE + 1; diagnosis < DIAGNOSIS_COUNT; diagnosis++)
            counts[diagnosis] += submission_shows(&submissions->at[i], diagnosis);
    for (bool is_first = true;; is_first = false) {
        Diagnosis commonest = DIAGNOSIS_NONE;
        for (Diagnosis diagnosis = DIAGNOSIS_NONE; diagnosis < DIAGNOSIS_COUNT; diagnosis++)
            commonest = counts[diagnosis] > counts[commonest] ? diagnosis : commonest;
        if (commonest == DIAGNOSIS_NONE)
            return;
        if (is_first)
            buffer_add_format(out, "\n%s\n", catalog_text(voice->language, "summary.mistakes"));
        buffer_add_format(out, "%6zu  ", counts[commonest]);
        if (voice->language == LANGUAGE_EN)
            buffer_add_format(out, "%s: ", diagnosis_name(commonest));
        buffer_add_format(out, "%s\n", diagnosis_title(commonest, voice->language));
        counts[commonest] = 0;
    }
}

typedef enum { CONCERN_NONE, CONCERN_BY_HAND, CONCERN_FLAGGED, CONCERN_NOTHING_EARNED } Concern;

/* A sheet that earns nothing may have its answers where we cannot see them, such as in a photo. */
static Concern concern_of(const Submission *submission)
{
    if (submission_is_for_hand(submission))
        return CONCERN_BY_HAND;
    if (submission->is_flagged)
        return CONCERN_FLAGGED;
    return submission->status == WORK_WRONG && submission_score(submission, SCORING_PARTIAL) == 0
               ? CONCERN_NOTHING_EARNED
               : CONCERN_NONE;
}

static void add_concern(Buffer *out, const Submission *submission, const Marker *marker)
{
    const Entry entry = {out, submission, marker, submission->file};
    buffer_add(out, "  ");
    add_heading(&entry, scoring_shown(marker));
    for (size_t i = 0; i < submission->notes.count && i < MOST_NOTES_LISTED; i++) {
        const char *note = submission->notes.at[i];
        const size_t length = strlen(submission->file);
        if (strncmp(note, submission->file, length) == 0 && strncmp(note + length, ": ", 2) == 0)
            note += length + 2;
        add_paragraph(out, note, FIELD_INDENT);
    }
    for (size_t i = 0; i < submission->remarks.count; i++)
        add_paragraph(out, submission->remarks.at[i], FIELD_INDENT);
}

static void add_concerns(Buffer *out, const Report *report, Concern concern, const char *heading)
{
    bool is_first = true;
    for (size_t i = 0; i < report->submissions->count; i++) {
        if (concern_of(&report->submissions->at[i]) != concern)
            continue;
        if (is_first)
            buffer_add_format(out, "\n%s\n", catalog_text(report->marker->voice.language, heading));
        is_first = false;
        add_concern(out, &report->submissions->at[i], report->marker);
    }
}

static void add_missing(Buffer *out, const Submissions *submissions, Language language)
{
    Buffer names = {0};
    for (size_t i = 0; i < submissions->count; i++)
        if (submissions->at[i].status == WORK_MISSING) {
            buffer_separate(&names, "; ");
            glyphs_add_safe(&names, submissions->at[i].student);
        }
    if (names.length > 0)
        buffer_add_format(out, "\n%s\n", catalog_text(language, "summary.missing"));
    add_paragraph(out, buffer_text(&names), 2);
    buffer_free(&names);
}

void report_add_summary(Buffer *out, const Report *report)
{
    const Voice *voice = &report->marker->voice;
    Buffer text = {0};
    add_counts(&text, report);
    add_mistakes(&text, report->submissions, voice);
    add_concerns(&text, report, CONCERN_BY_HAND, "summary.by_hand");
    add_concerns(&text, report, CONCERN_FLAGGED, "summary.flagged");
    add_concerns(&text, report, CONCERN_NOTHING_EARNED, "summary.nothing_earned");
    add_missing(&text, report->submissions, voice->language);
    add_spelt(out, &text, report->marker);
}
