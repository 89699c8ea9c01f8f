#include "cli/present.h"

#include "base/output.h"
#include "export/text.h"

bool present(const Arguments *arguments, Show *show, size_t first, Error *error)
{
    Output output;
    const bool ok = output_open(&output, NULL, error) &&
                    output_finish(&output,
                                  export_text(output.stream, show, first, arguments->size,
                                              &arguments->voice, error),
                                  error);
    show_free(show);
    return ok;
}
