/* The sizes past which matchtrace refuses its input. docs/limits.md lists them for users. */
#ifndef BASE_LIMITS_H
#define BASE_LIMITS_H

enum {
    LIMIT_TEXT_SYMBOLS = 16 * 1024 * 1024,
    LIMIT_PATTERN_SYMBOLS = 4096,
    LIMIT_ALPHABET_SYMBOLS = 4096,
    LIMIT_SORTED_SUFFIXES = 5 * 1000 * 1000,
    LIMIT_KEPT_EVENTS = 20 * 1000 * 1000,
    LIMIT_COUNTED_EVENTS = 500 * 1000 * 1000,
    LIMIT_EXPORTED_SLIDES = 20 * 1000,
    LIMIT_STUDENTS = 20 * 1000,
    LIMIT_DOCUMENT_BYTES = 16 * 1024 * 1024,
    LIMIT_CLASS_FILE_BYTES = 128 * 1024 * 1024,
};

#endif
