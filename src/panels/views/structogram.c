/* A listing as a structogram (Nassi–Shneiderman diagram), with the active box lit. */
#include "explain/outline.h"
#include "panels/panel.h"

static const Box *boxes_of(Forms *forms, const Node *node, int active_line);

/* A block without statements is one box that says so. */
static const Box *block_of(Forms *forms, const Node *first, int active_line)
{
    if (first != NULL)
        return boxes_of(forms, first, active_line);
    Box *skip = forms_allocate(forms, sizeof *skip);
    *skip = (Box){BOX_PLAIN, forms_say(forms, "view.structogram.skip", NULL), STYLE_DIM};
    return skip;
}

static const Box *boxes_of(Forms *forms, const Node *node, int active_line)
{
    static const BoxKind KINDS[] = {
        [NODE_STATEMENT] = BOX_PLAIN, [NODE_LOOP] = BOX_LOOP, [NODE_BRANCH] = BOX_BRANCH};
    if (node == NULL)
        return NULL;
    Box *box = forms_allocate(forms, sizeof *box);
    *box = (Box){KINDS[node->kind], forms_format(forms, "%s", buffer_text(&node->text)),
                 node->line == active_line ? STYLE_CURRENT : STYLE_PLAIN,
                 .next = boxes_of(forms, node->next, active_line)};
    if (node->kind != NODE_STATEMENT)
        box->body = block_of(forms, node->body, active_line);
    if (node->kind == NODE_BRANCH)
        box->otherwise = block_of(forms, node->otherwise, active_line);
    return box;
}

static void describe(Forms *forms, const Moment *moment)
{
    Outline outline;
    outline_read(&outline, forms->voice, moment->procedure);
    forms_add(forms, FORM_BOXES, "view.structogram")->boxes = block_of(
        forms, outline.first, moment_is_at_rest(moment) ? EVENT_NO_LINE : moment->event->line);
    outline_free(&outline);
}

const Panel VIEW_STRUCTOGRAM = {"structogram", describe};
