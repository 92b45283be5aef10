/* Where a path really leads, given the symbolic links on the way. The caller frees every result. */
#pragma once

/* As path_join and absolute_path, but a `..` after a link leaves the link's target, as it does for
 * the system. Other links stay in the path. */
char *links_resolve(const char *directory, const char *path);
char *links_resolve_absolute(const char *path);

/* The one name of a file that links give several. A file need not exist to have one. */
char *links_identity(const char *path);
