/* The text of a rich-text file. Little of the format matters here, less than a library would bring:
 * groups in braces, control words, and text in the code page of its font. */
#include "base/integers.h"
#include "base/memory.h"
#include "documents/code_page.h"
#include "documents/page.h"
#include "documents/xml.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { DEEPEST = 250, MOST_FONTS = 1000, LONGEST_WORD = 32, SYMBOL_FONT = 42, DEFAULT_PAGE = 1252 };

/* Far above any homework, and few enough to be read in a second. */
enum { MOST_WORDS = 1000 * 1000 };

typedef enum { ERASED_STRUCK = 1, ERASED_HIDDEN = 2, ERASED_DELETED = 4 } Erasure;

typedef enum { GROUP_TEXT, GROUP_SKIPPED, GROUP_FONTS, GROUP_SHAPE } GroupKind;

/* What a group passes on to those within it. */
typedef struct {
    Page *page; /* the body, or the margins */
    GroupKind kind;
    unsigned erasures;
    int font;
    int fallback_length; /* how many characters follow a \u, for readers that lack it */
    bool ends_box;
} Group;

typedef struct {
    int number;
    int code_page;
} Font;

typedef struct {
    char name[LONGEST_WORD + 1];
    int number; /* 1 if it has none, which is what a switch then means */
} Word;

typedef struct {
    const char *at;
    const char *end;
    Page margins;
    Group groups[DEEPEST];
    Group *group;
    ARRAY(Font) fonts; /* those that have a code page of their own */
    int code_page;
    int default_font;
    Buffer undecoded;
    size_t word_count;
    int fallback_left;
    Symbol high_surrogate;
    bool is_optional; /* after \*: the group is to be skipped, unless its word is known */
} Rtf;

static const struct {
    const char *word;
    Symbol symbol;
} SYMBOLS[] = {
    {"line", '\n'},        {"tab", '\t'},      {"~", ' '},         {"_", '-'},
    {"emspace", ' '},      {"enspace", ' '},   {"qmspace", ' '},   {"endash", 0x2013},
    {"emdash", 0x2014},    {"lquote", 0x2018}, {"rquote", 0x2019}, {"ldblquote", 0x201C},
    {"rdblquote", 0x201D}, {"bullet", 0x2022},
};

/* \fcharset's numbers, and their code pages. */
static const Font CHARSETS[] = {{0, 1252},   {2, SYMBOL_FONT}, {77, 10000}, {128, 932},
                                {129, 949},  {134, 936},       {136, 950},  {161, 1253},
                                {162, 1254}, {163, 1258},      {177, 1255}, {178, 1256},
                                {186, 1257}, {204, 1251},      {222, 874},  {238, 1250}};

static const char SKIPPED[] = "colortbl stylesheet info footnote listtext pntext fldinst shprslt "
                              "nonesttables nonshppict pict object sp txe xe tc";

static const char MARGINS[] = "header headerl headerr headerf footer footerl footerr footerf";

static bool is_one_of(const Word *word, const char *names)
{
    return name_is_listed(word->name, names);
}

static bool is_shown(const Rtf *rtf)
{
    return rtf->group->kind == GROUP_TEXT && rtf->group->erasures == 0;
}

static int code_page_of(const Font *fonts, size_t count, int number, int otherwise)
{
    for (size_t i = 0; i < count; i++)
        if (fonts[i].number == number)
            return fonts[i].code_page;
    return otherwise;
}

/* Bytes are decoded a stretch at a time, since a symbol may take two. */
static void flush(Rtf *rtf)
{
    const Buffer *bytes = &rtf->undecoded;
    if (bytes->length == 0)
        return;
    const int code_page =
        code_page_of(rtf->fonts.at, rtf->fonts.count, rtf->group->font, rtf->code_page);
    if (code_page == SYMBOL_FONT) {
        for (size_t i = 0; i < bytes->length; i++)
            page_add_symbol(rtf->group->page, 0xF000 | (unsigned char)bytes->bytes[i]);
    } else {
        char encoding[LONGEST_WORD];
        snprintf(encoding, sizeof encoding, "CP%d", code_page);
        Buffer text = {0};
        code_page_decode(&text,
                         code_page == 65001   ? "UTF-8"
                         : code_page == 10000 ? "MACINTOSH"
                                              : encoding,
                         bytes->bytes, bytes->length);
        page_add(rtf->group->page, buffer_text(&text), text.length);
        buffer_free(&text);
    }
    buffer_truncate(&rtf->undecoded, 0);
}

static void take_byte(Rtf *rtf, char byte)
{
    if (rtf->fallback_left > 0)
        rtf->fallback_left--;
    else if (is_shown(rtf))
        buffer_add_char(&rtf->undecoded, byte);
}

/* A signed unit of UTF-16. */
static void take_unicode(Rtf *rtf, int number)
{
    Symbol symbol = (Symbol)modulo(number, 0x10000);
    const Symbol high = rtf->high_surrogate;
    rtf->fallback_left = rtf->group->fallback_length;
    rtf->high_surrogate = symbol >= HIGH_HALF && symbol < LOW_HALF ? symbol : 0;
    if (symbol >= LOW_HALF && symbol < LOW_HALF + HALF_VALUES)
        symbol = high != 0 ? FIRST_ASTRAL + (high - HIGH_HALF) * HALF_VALUES + (symbol - LOW_HALF)
                           : SYMBOL_REPLACEMENT;
    if (rtf->high_surrogate == 0 && is_shown(rtf))
        page_add_symbol(rtf->group->page, symbol);
}

static void set_erasure(Group *group, Erasure erasure, const Word *word)
{
    group->erasures = word->number != 0 ? group->erasures | erasure : group->erasures & ~erasure;
}

static void define_font(Rtf *rtf, int charset)
{
    const int code_page = code_page_of(CHARSETS, COUNT_OF(CHARSETS), charset, 0);
    if (code_page != 0 && rtf->fonts.count < MOST_FONTS)
        ARRAY_PUSH(&rtf->fonts, (Font){rtf->group->font, code_page});
}

static void take_setting(Rtf *rtf, const Word *word)
{
    Group *group = rtf->group;
    if (is_one_of(word, "f")) {
        group->font = word->number;
    } else if (is_one_of(word, "fcharset")) {
        define_font(rtf, word->number);
    } else if (is_one_of(word, "deff")) {
        group->font = rtf->default_font = word->number;
    } else if (is_one_of(word, "ansicpg")) {
        rtf->code_page = word->number;
    } else if (is_one_of(word, "uc")) {
        group->fallback_length = word->number;
    } else if (is_one_of(word, "plain")) {
        group->erasures = 0;
        group->font = rtf->default_font;
    } else if (is_one_of(word, "strike striked")) {
        set_erasure(group, ERASED_STRUCK, word);
    } else if (is_one_of(word, "v")) {
        set_erasure(group, ERASED_HIDDEN, word);
    } else if (is_one_of(word, "deleted")) {
        set_erasure(group, ERASED_DELETED, word);
    }
}

static void take_layout(Rtf *rtf, const Word *word)
{
    if (is_one_of(word, "par sect page \n \r") && (rtf->group->erasures & ERASED_DELETED) == 0)
        page_end_line(rtf->group->page);
    else if (is_one_of(word, "cell nestcell"))
        page_end_cell(rtf->group->page);
    else if (is_one_of(word, "row nestrow"))
        page_end_row(rtf->group->page);
    for (size_t i = 0; is_shown(rtf) && i < COUNT_OF(SYMBOLS); i++)
        if (strcmp(word->name, SYMBOLS[i].word) == 0)
            page_add_symbol(rtf->group->page, SYMBOLS[i].symbol);
}

/* A word that says what its group holds. */
static void take_destination(Rtf *rtf, const Word *word)
{
    Group *group = rtf->group;
    rtf->group->page->has_more |= is_one_of(word, "pict shppict object mmath annotation footnote");
    if (is_one_of(word, "fonttbl")) {
        group->kind = GROUP_FONTS;
    } else if (is_one_of(word, "shpinst")) {
        group->kind = GROUP_SHAPE;
    } else if (is_one_of(word, "shptxt") && !group->ends_box) {
        group->kind = GROUP_TEXT;
        group->ends_box = true;
        page_start_box(rtf->group->page);
    } else if (is_one_of(word, MARGINS)) {
        group->page = &rtf->margins;
        page_start_line(group->page);
    } else if (is_one_of(word, SKIPPED) ||
               (group->page == &rtf->margins && is_one_of(word, "fldrslt")) ||
               (rtf->is_optional && !is_one_of(word, "nesttableprops"))) {
        group->kind = GROUP_SKIPPED;
    }
}

static void take_word(Rtf *rtf, const Word *word)
{
    flush(rtf);
    if (is_one_of(word, "bin")) {
        rtf->at += min_int64(max_int(word->number, 0), rtf->end - rtf->at);
    } else if (is_one_of(word, "u")) {
        take_unicode(rtf, word->number);
    } else if (rtf->group->kind != GROUP_SKIPPED && !is_one_of(word, "*")) {
        rtf->fallback_left = 0;
        take_destination(rtf, word);
        take_setting(rtf, word);
        if (rtf->group->kind == GROUP_TEXT)
            take_layout(rtf, word);
    }
    rtf->is_optional = is_one_of(word, "*");
}

/* The bytes end with a NUL, at which each of these loops stops. */
static Word read_word(Rtf *rtf)
{
    Word word = {.name = {*rtf->at++}, .number = 1};
    if (!isalpha((unsigned char)word.name[0]))
        return word;
    for (size_t length = 1; isalpha((unsigned char)*rtf->at); rtf->at++)
        if (length < LONGEST_WORD)
            word.name[length++] = *rtf->at;
    if (isdigit((unsigned char)rtf->at[*rtf->at == '-'])) {
        char *after = NULL;
        word.number = (int)max_int64(INT32_MIN, min_int64(strtoll(rtf->at, &after, 10), INT32_MAX));
        rtf->at = after;
    }
    rtf->at += *rtf->at == ' ';
    return word;
}

static void take_control(Rtf *rtf)
{
    const char *at = rtf->at;
    if (at[0] == '\\' || at[0] == '{' || at[0] == '}') {
        take_byte(rtf, *rtf->at++);
    } else if (at[0] == '\'' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2])) {
        take_byte(rtf, (char)strtol((char[]){at[1], at[2], '\0'}, NULL, 16));
        rtf->at += 3;
    } else if (at < rtf->end) {
        const Word word = read_word(rtf);
        rtf->word_count++;
        take_word(rtf, &word);
    }
}

/* Returns whether the outermost group is closed, as it is not in a file that was cut short. */
static bool read_groups(Rtf *rtf)
{
    while (rtf->at < rtf->end && rtf->word_count <= MOST_WORDS) {
        const char byte = *rtf->at++;
        if (byte == '{' || byte == '}') {
            rtf->word_count++;
            flush(rtf);
            rtf->fallback_left = 0;
        }
        if (byte == '{') {
            if (++rtf->group == rtf->groups + DEEPEST)
                return false;
            *rtf->group = rtf->group[-1];
            rtf->group->ends_box = false;
        } else if (byte == '}') {
            if (rtf->group->ends_box)
                page_end_box(rtf->group->page);
            if (--rtf->group <= rtf->groups)
                return true;
        } else if (byte == '\\') {
            take_control(rtf);
        } else if (byte != '\r' && byte != '\n') {
            take_byte(rtf, byte);
        }
    }
    return false;
}

bool page_read_rtf(Page *page, const Buffer *bytes, Error *error)
{
    Rtf rtf = {.at = bytes->bytes,
               .end = bytes->bytes + bytes->length,
               .groups = {{page, .fallback_length = 1}},
               .code_page = DEFAULT_PAGE};
    rtf.group = rtf.groups;
    const bool ok = read_groups(&rtf);
    page_take_margins(page, &rtf.margins);
    free(rtf.fonts.at);
    buffer_free(&rtf.undecoded);
    return ok || fail(error, "document.damaged", NULL);
}
