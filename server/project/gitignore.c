#include "server/project/gitignore.h"

#include "server/system/file_status.h"
#include "server/system/links.h"
#include "typing/support/path.h"

#include <stdlib.h>
#include <string.h>

struct Gitignore {
    const Gitignore *outer;
    const PathPattern *patterns;
    size_t start; /* Where, in a whole path, the part that they apply to begins. */
};

static bool holds(const char *directory, const char *name) {
    char *path = path_join(directory, name);
    bool is_there = file_exists(path);
    free(path);
    return is_there;
}

/* Only a file that exists is read, since an editor's reader goes on watching all that it tries. */
static void read_if_there(Reader reader, const char *path, Buffer *text) {
    if (file_exists(path) && reader.read(reader.context, path, text)) {
        buffer_release(text);
    }
}

static const PathPattern *add_file(Arena *arena, Reader reader, const PathPattern *earlier,
                                   const char *directory, const char *name) {
    char *path = path_join(directory, name);
    Buffer text = {0};
    read_if_there(reader, path, &text);
    if (text.length) {
        const char *origin = arena_copy_text(arena, path, strlen(path));
        earlier = path_patterns_add_lines(arena, earlier, origin, buffer_text(&text));
    }
    buffer_release(&text);
    free(path);
    return earlier;
}

/* The path that follows `label` in the directory's file `name`, or else `otherwise`. */
static char *follow_pointer(Reader reader, const char *directory, const char *name,
                            const char *label, const char *otherwise) {
    char *path = path_join(directory, name);
    Buffer text = {0};
    if (!file_is_directory(path)) {
        read_if_there(reader, path, &text);
    }
    buffer_truncate(&text, strcspn(buffer_text(&text), "\r\n"));
    bool points = text.length && !strncmp(buffer_text(&text), label, strlen(label));
    char *target =
        links_resolve(directory, points ? buffer_text(&text) + strlen(label) : otherwise);
    buffer_release(&text);
    free(path);
    return target;
}

/* In a submodule or a linked worktree, `.git` is a file that says where the directory is. */
static const PathPattern *read_private_patterns(Arena *arena, Reader reader, const char *top) {
    char *own = follow_pointer(reader, top, ".git", "gitdir: ", ".git");
    char *common = follow_pointer(reader, own, "commondir", "", ".");
    const PathPattern *patterns = add_file(arena, reader, NULL, common, "info/exclude");
    free(common);
    free(own);
    return patterns;
}

const Gitignore *gitignore_enter(Arena *arena, Reader reader, const Gitignore *outer,
                                 const char *directory) {
    const PathPattern *patterns = NULL;
    if (holds(directory, ".git")) {
        outer = NULL;
        patterns = read_private_patterns(arena, reader, directory);
    }
    patterns = add_file(arena, reader, patterns, directory, ".gitignore");
    if (!patterns) {
        return outer;
    }
    Gitignore *gitignore = ARENA_NEW(arena, Gitignore);
    *gitignore = (Gitignore){outer, patterns, directory[1] ? strlen(directory) + 1 : 1};
    return gitignore;
}

/* Returns false, having read nothing, if the directory is in no repository. */
static bool enter_from_top(Arena *arena, Reader reader, const char *directory,
                           const Gitignore **gitignore) {
    char *parent = path_parent(directory);
    bool is_in_repository = holds(directory, ".git") ||
                            (directory[1] && enter_from_top(arena, reader, parent, gitignore));
    if (is_in_repository) {
        *gitignore = gitignore_enter(arena, reader, *gitignore, directory);
    }
    free(parent);
    return is_in_repository;
}

const Gitignore *gitignore_start(Arena *arena, Reader reader, const char *directory) {
    const Gitignore *gitignore = NULL;
    return enter_from_top(arena, reader, directory, &gitignore)
               ? gitignore
               : gitignore_enter(arena, reader, NULL, directory);
}

const PathPattern *gitignore_find(const Gitignore *gitignore, const char *path, bool is_directory) {
    for (; gitignore; gitignore = gitignore->outer) {
        const PathPattern *last =
            path_patterns_find(gitignore->patterns, path + gitignore->start, is_directory);
        if (last) {
            return last->is_negated ? NULL : last;
        }
    }
    return NULL;
}

bool gitignore_is_named(const char *path) {
    const char *name = path_name(path);
    return !strcmp(name, ".gitignore") || !strcmp(name, "exclude");
}
