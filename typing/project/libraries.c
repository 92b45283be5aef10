#include "typing/project/libraries.h"

#include "typing/support/words.h"

#include <string.h>

#define BASIS "$(SML_LIB)/basis/"
#define SMLNJ_LIB "$(SML_LIB)/smlnj-lib/"
#define ANCHORED(name) " $/" name " $" name "/" name

static const KnownLibrary KNOWN[] = {
    {BASIS "basis.mlb " BASIS "basis-1997.mlb " BASIS "basis-2002.mlb", BUILT_IN_BASIS, NULL},
    {BASIS "mlton.mlb", BUILT_IN_BASIS, "MLton"},
    {BASIS "sml-nj.mlb", BUILT_IN_BASIS, "SMLofNJ"},
    {BASIS "unsafe.mlb", BUILT_IN_BASIS, "Unsafe"},
    {BASIS "basis-none.mlb " BASIS "equal.mlb " BASIS "infixes.mlb " BASIS "overloads.mlb " BASIS
           "pervasive.mlb " BASIS "pervasive-exns.mlb " BASIS "pervasive-types.mlb " BASIS
           "pervasive-vals.mlb",
     BUILT_IN_BASIS, ""},
    {BASIS "c-types.mlb", BUILT_IN_MLTON_C_TYPES, NULL},
    {"$SMLNJ-BASIS/basis.cm $smlnj/basis/basis.cm" ANCHORED("basis.cm") ANCHORED("basis-2004.cm"),
     BUILT_IN_BASIS, NULL},
    /* These only install something in the compiler. */
    {"$smlnj-tdp/back-trace.cm $smlnj-tdp/coverage.cm $/grm-ext.cm $/lex-ext.cm $/burg-ext.cm "
     "$/nw-ext.cm $/asdl-ext.cm $/mlyacc-tool.cm $/mllex-tool.cm $/ml-ulex-tool.cm "
     "$/ml-antlr-tool.cm $/mlburg-tool.cm $/make-tool.cm $/shell-tool.cm $/noweb-tool.cm "
     "$/dir-tool.cm $/asdlgen-tool.cm",
     BUILT_IN_BASIS, ""},
    {"$smlnj/cm.cm $smlnj/cm/cm.cm $smlnj/cm/full.cm $smlnj/compiler/minimal.cm",
     BUILT_IN_SMLNJ_PROMPT, NULL},
    {SMLNJ_LIB "Util/smlnj-lib.mlb $SMLNJ-LIB/Util/smlnj-lib.cm "
               "$smlnj/smlnj-lib/smlnj-lib.cm" ANCHORED("smlnj-lib.cm"),
     BUILT_IN_SMLNJ_LIB, NULL},
    {"$(SML_LIB)/mlyacc-lib/mlyacc-lib.mlb $(SML_LIB)/ml-yacc-lib/ml-yacc-lib.mlb "
     "$SMLNJ-ML-YACC-LIB/ml-yacc-lib.cm $smlnj/ml-yacc/ml-yacc-lib.cm" ANCHORED("ml-yacc-lib.cm"),
     BUILT_IN_ML_YACC, NULL},
    {SMLNJ_LIB "JSON/json-lib.mlb $SMLNJ-LIB/JSON/json-lib.cm" ANCHORED("json-lib.cm"),
     BUILT_IN_SMLNJ_JSON, NULL},
    {SMLNJ_LIB "RegExp/regexp-lib.mlb $SMLNJ-LIB/RegExp/regexp-lib.cm" ANCHORED("regexp-lib.cm"),
     BUILT_IN_SMLNJ_REGEXP, NULL},
    {SMLNJ_LIB "PP/pp-lib.mlb " SMLNJ_LIB "PP/pp-extras-lib.mlb $SMLNJ-LIB/PP/pp-lib.cm "
               "$smlnj/smlnj-lib/pp-lib.cm" ANCHORED("pp-lib.cm") ANCHORED("pp-extras-lib.cm"),
     BUILT_IN_SMLNJ_PP, NULL},
};

/* The anchors of SML/NJ's standard installation. */
static const char ANCHORS[] =
    "smlnj smlnj-tdp cml cml-lib c mlrisc-tools SMLNJ-BASIS SMLNJ-LIB SMLNJ-ML-YACC-LIB "
    "SMLNJ-MLRISC SMLNJ-ASDL-LIB OTHER-MLRISC controls-lib.cm hash-cons-lib.cm html-lib.cm "
    "html4-lib.cm inet-lib.cm reactive-lib.cm sexp-lib.cm unix-lib.cm uuid-lib.cm xml-lib.cm "
    "ml-lpt-lib.cm ckit-lib.cm eXene.cm pickle-lib.cm pgraph.cm pgraph-util.cm asdl-lib.cm "
    "Control.cm Lib.cm Visual.cm MLRISC.cm MLTREE.cm Graphs.cm IA32.cm AMD64.cm SPARC.cm RA.cm "
    "Peephole.cm StagedAlloc.cm CCall.cm CCall-x86.cm CCall-x86-64.cm CCall-sparc.cm "
    "CCall-Vararg.cm";

/* The folders of SML_LIB in MLton, and in MPL and MLKit, which read the same files. */
static const char FOLDERS[] =
    "smlnj-lib cml mllpt-lib mlnlffi-lib mlrisc-lib ckit-lib mlyacc-lib ml-yacc-lib kitlib";

const KnownLibrary *libraries_find(const char *path) {
    for (size_t i = 0; path[0] == '$' && i < COUNT_OF(KNOWN); i++) {
        if (is_among(path, KNOWN[i].paths)) {
            return &KNOWN[i];
        }
    }
    return NULL;
}

/* Takes the first path off a list; NULL at its end. */
static const Name *next_path(Names *names, const char **paths) {
    const char *start = *paths + strspn(*paths, " ");
    *paths = start + strcspn(start, " ");
    return *start ? names_intern(names, start, (size_t)(*paths - start)) : NULL;
}

const char *libraries_correct(Names *names, const char *path) {
    Spelling spelling = spelling_start_strictly(names_intern_text(names, path));
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++) {
        const char *paths = KNOWN[i].paths;
        for (const Name *known; (known = next_path(names, &paths));) {
            spelling_consider(&spelling, known);
        }
    }
    return spelling.best ? spelling.best->text : NULL;
}

const char *libraries_path_of(Names *names, BuiltIn library, bool is_for_cm) {
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++) {
        const char *paths = KNOWN[i].library == library ? KNOWN[i].paths : "";
        for (const Name *known; (known = next_path(names, &paths));) {
            if (known->text[1] == (is_for_cm ? '/' : '(')) {
                return known->text;
            }
        }
    }
    return NULL;
}

static bool starts_with_arc(const char *path, const char *arcs) {
    char *arc = memory_copy_text(path, strcspn(path, "/"));
    bool is_listed = is_among(arc, arcs);
    free(arc);
    return is_listed;
}

Provenance libraries_provenance(const char *path) {
    static const char SML_LIB[] = "$(SML_LIB)/";
    if (!strncmp(path, BASIS, strlen(BASIS)) || is_among(path, "$cml/basis.cm")) {
        return PROVENANCE_BASIS;
    }
    bool is_listed = !strncmp(path, SML_LIB, strlen(SML_LIB))
                         ? starts_with_arc(path + strlen(SML_LIB), FOLDERS)
                         : path[0] == '$' && starts_with_arc(path + 1 + (path[1] == '/'), ANCHORS);
    return is_listed ? PROVENANCE_COMPILER : PROVENANCE_UNKNOWN;
}
