/* What the readers of ML Basis and CM files share: the plan under construction, and the project
 * files seen so far. Steps and diagnostics go to the plan's arena, and all else to `scratch`. */
#pragma once

#include "typing/core/scope.h"
#include "typing/project/project.h"
#include "typing/project/usage.h"

/* A sequence under construction. A zeroed one is empty. */
typedef struct Steps {
    Step *first;
    Step *last;
} Steps;

/* What it takes to import a project file, or an ML Basis expression. */
typedef struct ProjectFile {
    bool is_loading;
    uint32_t basis; /* The number under which the plan keeps it. */
    /* The names that matter while loading: an ML Basis file's bases, a CM file's modules. */
    const Environment *exports;
    unsigned libraries; /* A CM file passes on the built-in libraries with these bits. */
    bool is_group;      /* A CM file that is not a `Library`. */
} ProjectFile;

struct Loader {
    const ProjectHost *host;
    const Source *root;
    Plan *plan;
    Arena scratch;
    Table units; /* By Source. */
    Scope scope; /* Holds `exports`. Each file puts the floor above those of its importers. */
    Usage usage;
    size_t opened_names; /* Of bases, by all imports and `open`s so far. */
    unsigned depth;      /* Of phrases inside one another, across files. */
    /* The anchors that `bind` options have set for the CM file being read. */
    const struct AnchorBinding *anchors;
    struct PathMap *path_map; /* NULL until it has been looked for. */
    Table reported;  /* By Name, each library that is not there and each variable not set. */
    bool is_quiet;   /* What is being read is not the user's to mend. */
    bool forces_use; /* It is imported under the annotation forceUsed. */
};

/* Reads one kind of project file: adds its steps, and describes its exports in `unit`. */
typedef void Format(Loader *loader, const Source *source, Steps *steps, ProjectFile *unit);

Format *loader_format_of(const Source *source);

/* A member that is listed at `mention`, in the kind of file that `implied` goes with. */
Member *loader_new_member(Loader *loader, const Source *source, Location mention,
                          const Compiler *implied);

void loader_add(Loader *loader, Steps *steps, Step step);

/* Adds a STEP_UNKNOWN, unless the last step is one. */
void loader_add_unknown(Loader *loader, Steps *steps);

/* Adds a STEP_LOCAL that lets nothing of `hidden` out but `aliases`. */
void loader_add_filter(Loader *loader, Steps *steps, Steps hidden, const Alias *aliases);

/* Adds a STEP_CAPTURE, and returns its number. */
uint32_t loader_capture(Loader *loader, Steps *steps, Steps body, bool is_isolated);

PRINTF_LIKE(4, 5)
Diagnostic *loader_report(Loader *loader, DiagnosticCode code, Location location,
                          const char *format, ...);

/* Notes why the program cannot be run. Gives NULL if an earlier reason stands. */
PRINTF_LIKE(3, 4)
Diagnostic *loader_obstruct(Loader *loader, Location location, const char *format, ...);

/* Whether the compiler for that project file would generate or supply what is missing from it. */
bool loader_has_tools(const Loader *loader, Location mention);

/* Text that lasts until loading ends. */
PRINTF_LIKE(2, 3) const char *loader_text(Loader *loader, const char *format, ...);

/* Goes one level deeper, until loader_leave; or reports that it cannot, and returns false. */
bool loader_enter(Loader *loader, Location location);
void loader_leave(Loader *loader);

/* Reads the root, whose steps are the plan's own. */
void loader_read_root(Loader *loader, Format *format, const Source *root);

/* Captures a project file in `steps` unless that was done before. Returns NULL, with a diagnostic
 * at `mention`, for a file that imports itself or lies too deep. */
const ProjectFile *loader_import(Loader *loader, Format *format, const Source *source,
                                 Location mention, Steps *steps);
