/* The files of assets/ other than the catalogs, compiled into the program. */
#ifndef BASE_ASSETS_H
#define BASE_ASSETS_H

typedef struct {
    const char *path; /* below assets/ */
    const char *text;
} Asset;

/* Generated; sorted by path, and ended by a NULL path. */
extern const Asset ASSETS[];

/* The file's text, or NULL. */
const char *asset_find(const char *path);

#endif
