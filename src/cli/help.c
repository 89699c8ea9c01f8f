#include "cli/help.h"

#include "algorithms/registry.h"
#include "system/output.h"

enum { NAME_COLUMNS = 14, FLAG_COLUMNS = 24 };

static void add_paragraph(Buffer *out, const Voice *voice, const char *key)
{
    buffer_separate(out, "\n");
    buffer_add(out, catalog_text(voice->language, key));
    buffer_add(out, "\n");
}

/* A term that is too long for its column gets a line of its own. */
static void add_row(Buffer *out, const char *term, int columns, const char *meaning)
{
    if (text_columns(term) + 2 > columns)
        buffer_add_format(out, "  %s\n  %*s%s\n", term, columns, "", meaning);
    else
        buffer_add_format(out, "  %s%*s%s\n", term, columns - text_columns(term), "", meaning);
}

static const char *entry_of(const Voice *voice, const Command *command, const char *part)
{
    return catalog_findf(voice->language, "command.%s.%s", command->name, part);
}

/* A placeholder such as FILE is translated; choices such as en|hu are typed as they stand. */
static const char *value_name(const Voice *voice, const char *value)
{
    const char *translated = catalog_findf(voice->language, "placeholder.%s", value);
    return translated != NULL ? translated : value;
}

static void add_flags(Buffer *out, const Voice *voice, FlagSet flags)
{
    add_paragraph(out, voice, "help.flags");
    const Spellings all = flag_spellings();
    for (size_t i = 0; i < all.count; i++) {
        const FlagInfo *info = &all.at[i].info;
        const OptionInfo *option = all.at[i].option;
        if ((flags & FLAG_BIT(all.at[i].flag)) == 0)
            continue;
        Buffer term = {0};
        if (info->letter != 0)
            buffer_add_format(&term, "-%c, ", info->letter);
        buffer_add_format(&term, "--%s", info->name);
        if (option != NULL && option->kind == OPTION_IS_CHOICE)
            buffer_add_format(&term, " %s|%s", option->choices[0], option->choices[1]);
        else if (info->value != NULL)
            buffer_add_format(&term, " %s", value_name(voice, info->value));
        add_row(out, buffer_text(&term), FLAG_COLUMNS,
                catalog_findf(voice->language, "flag.%s", info->name));
        buffer_free(&term);
    }
}

static void add_algorithms(Buffer *out, const Voice *voice)
{
    add_paragraph(out, voice, "help.algorithms");
    for (size_t i = 0; i < algorithm_count(); i++)
        add_row(out, algorithm_at(i)->name, NAME_COLUMNS,
                algorithm_title(algorithm_at(i), voice->language));
}

static void add_overview(Buffer *out, const Voice *voice)
{
    add_paragraph(out, voice, "help.introduction");
    add_paragraph(out, voice, "help.commands");
    for (size_t i = 0; i < command_count(); i++)
        add_row(out, command_at(i)->name, NAME_COLUMNS, entry_of(voice, command_at(i), "summary"));
    add_algorithms(out, voice);
    add_flags(out, voice, COMMON_FLAGS);
    add_paragraph(out, voice, "help.examples");
    buffer_add_format(out, "%s\n", catalog_text(voice->language, "help.first_examples"));
    add_paragraph(out, voice, "help.more");
}

static void add_command(Buffer *out, const Voice *voice, const Command *command)
{
    buffer_add_format(out, "%s matchtrace %s %s\n\n%s\n",
                      catalog_text(voice->language, "help.usage"), command->name,
                      entry_of(voice, command, "operands"), entry_of(voice, command, "about"));
    if ((command->flags & FLAG_BIT(FLAG_PATTERN)) != 0)
        add_algorithms(out, voice);
    add_flags(out, voice, command->flags | COMMON_FLAGS);
    add_paragraph(out, voice, "help.examples");
    buffer_add_format(out, "%s\n", entry_of(voice, command, "examples"));
}

bool help_print(const Command *command, const Voice *voice, Error *error)
{
    Buffer help = {0};
    if (command != NULL)
        add_command(&help, voice, command);
    else
        add_overview(&help, voice);
    const bool ok = output_write_words(NULL, buffer_text(&help), voice->glyphs, error);
    buffer_free(&help);
    return ok;
}
