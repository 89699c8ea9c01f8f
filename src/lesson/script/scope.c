/* The names that a lesson's gaps and formulas can use. */
#include "lesson/script/context.h"

#include "trace/tables.h"
#include "trace/variants.h"

#include <stdio.h>
#include <string.h>

static Value look_up_answer(const Context *context, const Reference *reference)
{
    const Answers *answers = &context->example->answers;
    const Answer *answer = answers_find(answers, reference->name);
    if (answer == NULL)
        return UNKNOWN_VALUE;
    const Index first = context->is_written_from_zero ? 0 : answer->field->first_index;
    return answer_look_up(answers->problem, answer, first, reference, &context->stock->words);
}

static Value look_up_run(const Context *context, const Reference *reference)
{
    const Moment moment =
        moment_in_voice(&context->moment, &(Voice){.from_zero = context->is_written_from_zero});
    const Scope scope = moment_scope(&moment);
    const Value answer = look_up_answer(context, reference);
    if (answer.kind == VALUE_LIST || answer.kind == VALUE_WORD ||
        (answer.kind != VALUE_UNKNOWN && !context->is_moment_chosen))
        return answer;
    const Value of_moment = scope.look_up(scope.context, reference);
    if (of_moment.kind != VALUE_UNKNOWN || answer.kind != VALUE_UNKNOWN)
        return of_moment.kind != VALUE_UNKNOWN ? of_moment : answer;
    const Scope options = problem_scope(context->moment.problem);
    return strlen(reference->name) > 1 ? options.look_up(options.context, reference)
                                       : UNKNOWN_VALUE;
}

/* The reference with our name in the place of a teacher's. A whole table is its answer field. */
static Reference in_our_names(const Context *context, const Reference *reference)
{
    CourseNotation notation = context->voice->notation;
    notation.procedure = context->moment.procedure->name;
    const Naming *naming = notation_of_theirs(&notation, reference->name, strlen(reference->name));
    Reference ours = *reference;
    if (naming == NULL)
        return ours;
    const Algorithm *algorithm = context->moment.problem->algorithm;
    const int table = table_with_label(algorithm, naming->ours);
    const bool is_whole = table != NO_TABLE && (ours.subscript_count == 0 || ours.is_range);
    snprintf(ours.name, sizeof ours.name, "%s",
             is_whole ? algorithm->tables[table].name : naming->ours);
    return ours;
}

static Value look_up(const void *scope_context, const Reference *reference)
{
    const Context *context = scope_context;
    for (size_t i = context->definitions.count; reference->subscript_count == 0 && i-- > 0;) {
        const Definition *definition = &context->definitions.at[i];
        if (definition->value.kind != VALUE_UNKNOWN && !strcmp(definition->name, reference->name))
            return definition->value;
    }
    if (strcmp(reference->name, "zero") == 0)
        return value_number(context_is_shown_from_zero(context));
    if (context->example == NULL)
        return UNKNOWN_VALUE;
    const Value result = function_look_up(context->moment.problem, reference);
    const Reference ours = in_our_names(context, reference);
    return result.kind != VALUE_UNKNOWN ? result : look_up_run(context, &ours);
}

Scope context_scope(const Context *context)
{
    return (Scope){look_up, context};
}
