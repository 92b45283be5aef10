/* Everything that a run makes: values, environments and the frames of continuations. All have one
 * layout, so one copying collector serves. Only a cell ever changes.
 *
 * A zeroed heap is an empty one. Its holder ends with fw_heap_release. */
#pragma once

#include "typing/fomega/syntax/tree.h"
#include "typing/support/vector.h"

/* After each form: what its header holds, and then its slots. */
typedef enum FwObjectForm {
    FW_OBJECT_INTEGER, /* number. The first four are in the order of FwLiteralForm. */
    FW_OBJECT_BOOLEAN, /* number */
    FW_OBJECT_STRING,  /* number, and that many bytes */
    FW_OBJECT_UNIT,
    FW_OBJECT_CLOSURE,      /* term, an abstraction; environment */
    FW_OBJECT_GENERIC,      /* term, a /\ whose body has run; its value, the placeholder */
    FW_OBJECT_CONSTANT,     /* binder. A declared exception is told by its address. */
    FW_OBJECT_INSTANCE,     /* Only in traces. A constant or continuation, a type */
    FW_OBJECT_CONSTRUCTED,  /* constructor, argument */
    FW_OBJECT_RECORD,       /* term; the fields in the order written */
    FW_OBJECT_CELL,         /* number; contents */
    FW_OBJECT_PROMPT,       /* number */
    FW_OBJECT_CONTINUATION, /* term, a callcc; environment, frames */
    FW_OBJECT_SEGMENT,      /* term, a cupto; environment, frames from the outermost */
    FW_OBJECT_SUSPENSION,   /* term, an argument passed by name; environment */
    FW_OBJECT_TYPE,         /* Only in traces. type; environment */
    FW_OBJECT_PLACEHOLDER,  /* binder, of a /\ that is being run beneath */
    FW_OBJECT_FINISHED,     /* field, of a record under way; its value, those before it */
    FW_OBJECT_BINDING,      /* binder; value, outer environment, a further one to skip to */
    /* Frames: term; environment, what is held, the next frame. After each, its context. */
    FW_FRAME_OPERAND,    /* The term, with a hole for its operand. */
    FW_FRAME_ARGUMENT,   /* held [], or held + [] */
    FW_FRAME_CALL,       /* [] held */
    FW_FRAME_LET,        /* let x = [] in M */
    FW_FRAME_GENERALIZE, /* /\u. [], holding the placeholder */
    FW_FRAME_FIELD,      /* (held, [], M) */
    FW_FRAME_HANDLER,    /* [] handle [arms] */
    FW_FRAME_MARK,       /* set held in [] */
    FW_FRAME_SITE,       /* [], whose value the run reports for the variable that is the term */
    FW_OBJECT_MOVED,     /* Only during a collection. */
} FwObjectForm;

enum { FW_SLOT_ENVIRONMENT, FW_SLOT_HELD, FW_SLOT_NEXT };

typedef struct FwObject {
    FwObjectForm form;
    uint32_t count; /* Of slots, any of which may be NULL. */
    /* The length of a list. For a placeholder, the count of effects before it was made, and for
     * a generic value, the count since. */
    uint32_t depth;
    uint32_t era; /* How many placeholders had been made before it. */
    union {
        int64_t number;
        const FwTerm *term;
        const FwBinder *binder;
        const FwType *type;
        const FwField *field;
        struct FwObject *moved;
    };
    struct FwObject *slots[];
} FwObject;

typedef struct FwHeap {
    Arena arena;
    size_t size; /* Bytes in objects, dead or alive. */
    uint32_t era;
    /* During a collection. */
    Arena old;
    VECTOR(FwObject *) unscanned;
} FwHeap;

/* Allocation never collects, so objects stay where they are throughout a step of the machine. */
FwObject *fw_object(FwHeap *heap, FwObjectForm form, uint32_t count);
FwObject *fw_object_copy(FwHeap *heap, const FwObject *object);
FwObject *fw_number(FwHeap *heap, FwObjectForm form, int64_t number);
FwObject *fw_pair(FwHeap *heap, FwObjectForm form, FwObject *first, FwObject *second);

/* An object of a term and an environment. */
FwObject *fw_enclose(FwHeap *heap, FwObjectForm form, const FwTerm *term, FwObject *environment);

/* The caller fills in the bytes. */
FwObject *fw_string(FwHeap *heap, size_t length);

static inline char *fw_string_bytes(const FwObject *string) {
    return (char *)string->slots;
}

/* Looks through the types that a constant or continuation has been given. */
static inline FwObject *fw_without_types(FwObject *object) {
    while (object->form == FW_OBJECT_INSTANCE) {
        object = object->slots[0];
    }
    return object;
}

/* Environments are lists with skip pointers (Myers, 1983): extending takes constant time, and
 * finding takes logarithmic. NULL is the empty one. */
FwObject *fw_extend(FwHeap *heap, FwObject *environment, FwBinder *binder, FwObject *value);

/* The part of the environment that starts with this binder, or NULL. */
FwObject *fw_find(FwObject *environment, const FwBinder *binder);

/* A collection keeps what the roots reach, and updates the roots. */
void fw_heap_begin_collection(FwHeap *heap);
void fw_heap_keep(FwHeap *heap, FwObject **root);
void fw_heap_end_collection(FwHeap *heap);

void fw_heap_release(FwHeap *heap);
