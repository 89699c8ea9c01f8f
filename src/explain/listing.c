#include "explain/listing.h"

#include "trace/variants.h"

#include <string.h>

static void add_part(Buffer *out, const Voice *voice, const Procedure *procedure, const char *part)
{
    const char *entry = procedure_entry(procedure, voice->language, "%s", part);
    Voice within = *voice;
    within.notation.procedure = procedure->name;
    procedure_add_code(out, &within, procedure, entry != NULL ? entry : "");
}

const OwnListing *listing_own(const Voice *voice, const Procedure *procedure)
{
    const OwnListing *own = voice->notation.listings;
    while (own != NULL && strcmp(own->procedure, procedure->name) != 0)
        own = own->earlier;
    return own;
}

uint32_t listing_lines_stood_for(const OwnListing *own)
{
    uint32_t lines = 0;
    for (size_t i = 0; i < own->lines.count; i++)
        lines |= own->lines.at[i].stands_for;
    return lines;
}

uint32_t listing_hidden_lines(const Voice *voice, const Problem *problem, Phase phase)
{
    uint32_t hidden = 0;
    for (size_t i = 0; i < problem->procedure_count; i++) {
        const Procedure *procedure = &problem->procedures[i];
        const OwnListing *own = procedure->phase == phase ? listing_own(voice, procedure) : NULL;
        for (int k = own != NULL ? listing_length(procedure) : 0; k-- > 0;)
            hidden |= LINE(procedure_first_line(procedure) + k) & ~listing_lines_stood_for(own);
    }
    return hidden;
}

Strings listing_lines(const Voice *voice, const Procedure *procedure)
{
    Buffer listing = {0};
    Strings lines = {0};
    add_part(&listing, voice, procedure, "listing");
    for (const char *rest = buffer_text(&listing); *rest != '\0';) {
        const size_t length = strcspn(rest, "\n");
        ARRAY_PUSH(&lines, copy_bytes(rest, length));
        rest += length + (rest[length] != '\0');
    }
    buffer_free(&listing);
    return lines;
}

int listing_length(const Procedure *procedure)
{
    Strings lines = listing_lines(&(Voice){0}, procedure);
    const int length = (int)lines.count;
    strings_free(&lines);
    return length;
}

void listing_add_heading(Buffer *out, const Voice *voice, const Procedure *procedure)
{
    add_part(out, voice, procedure, "heading");
}

void listing_add_line(Buffer *out, const Voice *voice, const Procedure *procedure, int line)
{
    Strings lines = listing_lines(voice, procedure);
    const int index = line - procedure_first_line(procedure);
    if (index >= 0 && index < (int)lines.count)
        buffer_add(out, lines.at[index]);
    strings_free(&lines);
}
