/* What matchtrace is measured against. Each takes a file's name, and returns seconds. */
#ifndef BENCH_BASELINES_H
#define BENCH_BASELINES_H

#include <stddef.h>

#define BENCH_PATTERN "ababaabb"

/* For the text in the file: KMP's events as one cJSON tree, built and printed. */
double baseline_write_tree(const char *path);

/* A trace, read and parsed as one cJSON tree. */
double baseline_parse_tree(const char *path);

/* KMP's loop on the text in the file, without events; reading the file is not counted. */
double baseline_loop(const char *path);

#endif
