#include "tui/choices.h"

#include "algorithms/registry.h"
#include "base/catalog.h"
#include "lesson/lesson.h"

#include <string.h>

List choices_of_lessons(const Voice *voice)
{
    List list = {0};
    for (size_t i = 0; i < lesson_count(); i++) {
        Buffer title = {0};
        lesson_add_title(&title, voice, i);
        list_add(&list, buffer_text(&title), lesson_name(i));
        buffer_free(&title);
    }
    return list;
}

List choices_of_algorithms(Language language)
{
    List list = {0};
    for (size_t i = 0; i < algorithm_count(); i++)
        list_add(&list, algorithm_title(algorithm_at(i), language), algorithm_at(i)->name);
    return list;
}

List choices_of_examples(const Voice *voice)
{
    List list = {0};
    for (size_t i = 0; i < algorithm_count(); i++) {
        const Algorithm *algorithm = algorithm_at(i);
        Buffer input = {0};
        if (algorithm->example_pattern != NULL)
            SAY(&input, voice, "menu.example", STR("pattern", algorithm->example_pattern),
                STR("text", algorithm->example_text));
        else
            buffer_add(&input, algorithm->example_text);
        list_add(&list, algorithm_title(algorithm, voice->language), buffer_text(&input));
        buffer_free(&input);
    }
    return list;
}

const Algorithm *racer_at(size_t index)
{
    for (size_t i = 0; i < algorithm_count(); i++)
        if (algorithm_has_window(algorithm_at(i)) && index-- == 0)
            return algorithm_at(i);
    return NULL;
}

List choices_of_races(const Voice *voice)
{
    List list = {0};
    list_add(&list, catalog_text(voice->language, "menu.own"), "");
    for (size_t i = 0; racer_at(i) != NULL; i++) {
        Buffer input = {0};
        SAY(&input, voice, "menu.example", STR("pattern", racer_at(i)->example_pattern),
            STR("text", racer_at(i)->example_text));
        list_add(&list, buffer_text(&input), racer_at(i)->name);
        buffer_free(&input);
    }
    return list;
}

static void add_entry(Contents *contents, const Show *show, size_t slide, const char *title)
{
    Buffer number = {0};
    buffer_add_format(&number, "%4zu", show_cite(show, slide).number);
    list_add(&contents->list, title, buffer_text(&number));
    ARRAY_PUSH(&contents->slides, slide);
    buffer_free(&number);
}

/* A part with the title of its section needs no second entry. */
Contents choices_of_contents(const Show *show, size_t current, const Voice *voice)
{
    Contents contents = {0};
    Buffer title = {0};
    size_t section = 0;
    for (size_t slide = 0; slide < show_count(show); slide += show_part_at(show, slide).count) {
        const char *heading = "";
        if (section < show_section_count(show) && show_section(show, section).first == slide) {
            heading = show_section(show, section++).title;
            add_entry(&contents, show, slide, heading);
        }
        buffer_truncate(&title, 0);
        const char *indent = section > 0 ? "  " : "";
        buffer_add(&title, indent);
        show_add_slide_title(&title, voice, show, slide);
        if (strcmp(buffer_text(&title) + strlen(indent), heading) != 0)
            add_entry(&contents, show, slide, buffer_text(&title));
        if (slide <= current)
            contents.list.chosen = contents.list.items.count - 1;
    }
    buffer_free(&title);
    return contents;
}

void contents_free(Contents *contents)
{
    list_free(&contents->list);
    free(contents->slides.at);
}
