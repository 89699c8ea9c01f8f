/* The release. The Makefile reads it from here for archives, packages and the man page. */
#ifndef BASE_VERSION_H
#define BASE_VERSION_H

#define MATCHTRACE_VERSION "1.2.0"

#endif
