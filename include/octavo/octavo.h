/* Octavo for C, and for languages that call C. No exception crosses it. Strings are UTF-8, and the
 * JSON is that of the command. A book may be used from several threads at once. */
#ifndef OCTAVO_OCTAVO_H
#define OCTAVO_OCTAVO_H

#include <stddef.h>

#include "octavo/export.hpp"

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-use-using): this is C */
typedef struct octavo_book octavo_book;
/* The bytes that a call gives, or why it failed. Each one has to be freed. */
typedef struct octavo_result octavo_result;

typedef enum octavo_status {
  OCTAVO_OK = 0,
  OCTAVO_IO = 1,
  OCTAVO_NOT_EPUB = 2,
  OCTAVO_DAMAGED = 3,
  OCTAVO_NOT_FOUND = 4,
  OCTAVO_PROTECTED_BOOK = 5,
  OCTAVO_LIMIT_EXCEEDED = 6, /* Memory is a limit too. */
  OCTAVO_INVALID_ARGUMENT = 7,
  OCTAVO_INTERNAL = 8
} octavo_status;
/* NOLINTEND(modernize-use-using) */

OCTAVO_API const char* octavo_version(void);

/* These four take NULL, which is what a call returns when no memory is left. */
OCTAVO_API octavo_status octavo_result_status(const octavo_result* result);
/* The bytes, or else one line that names the cause. A NUL follows them. */
OCTAVO_API const char* octavo_result_data(const octavo_result* result);
OCTAVO_API size_t octavo_result_size(const octavo_result* result);
OCTAVO_API void octavo_result_free(octavo_result* result);

/* The verdict and the findings as JSON. An invalid book is OCTAVO_OK. `options` is NULL, or a JSON
 * object with any of "usage" and "strict" (booleans), "spec" ("3.3" or "3.4"), "ignore" (ids and
 * rule names) and "jobs". */
OCTAVO_API octavo_result* octavo_check(const char* path, const char* options);

/* Sets `*book`, to NULL on failure. `rendition` is the path of a package document, or NULL. */
OCTAVO_API octavo_result* octavo_open(const char* path, const char* rendition, octavo_book** book);
OCTAVO_API void octavo_close(octavo_book* book);

/* Metadata, spine and navigation as JSON. */
OCTAVO_API octavo_result* octavo_info(const octavo_book* book);
/* The bytes of a resource. Fonts come out de-obfuscated. */
OCTAVO_API octavo_result* octavo_read(const octavo_book* book, const char* path);
/* The plain text of a content document. */
OCTAVO_API octavo_result* octavo_text(const octavo_book* book, const char* path);

/* The chosen rendition as JSON. `preferences` is NULL, or a JSON object with any of "languages" and
 * "access_modes" (lists), "layout", "width", "height" and "features" (an object of strings). */
OCTAVO_API octavo_result* octavo_select(const octavo_book* book, const char* preferences);
/* Where a location of one rendition is in another, as JSON. */
OCTAVO_API octavo_result* octavo_map(const octavo_book* book, const char* location,
                                     const char* from, const char* to);

#ifdef __cplusplus
}
#endif

#endif
