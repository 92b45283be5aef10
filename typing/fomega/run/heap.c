#include "typing/fomega/run/heap.h"

enum { SLOT_VALUE, SLOT_OUTER, SLOT_SKIP };

static size_t size_of(const FwObject *object) {
    return sizeof(FwObject) + (object->form == FW_OBJECT_STRING ? (size_t)object->number
                                                                : object->count * sizeof(void *));
}

static FwObject *allocate(FwHeap *heap, FwObjectForm form, size_t size) {
    FwObject *object = arena_allocate(&heap->arena, size);
    heap->size += size;
    object->form = form;
    object->era = heap->era;
    return object;
}

FwObject *fw_object(FwHeap *heap, FwObjectForm form, uint32_t count) {
    FwObject *object = allocate(heap, form, sizeof(FwObject) + count * sizeof(void *));
    object->count = count;
    return object;
}

FwObject *fw_object_copy(FwHeap *heap, const FwObject *object) {
    heap->size += size_of(object);
    return arena_copy(&heap->arena, object, size_of(object));
}

FwObject *fw_number(FwHeap *heap, FwObjectForm form, int64_t number) {
    FwObject *object = fw_object(heap, form, 0);
    object->number = number;
    return object;
}

FwObject *fw_pair(FwHeap *heap, FwObjectForm form, FwObject *first, FwObject *second) {
    FwObject *object = fw_object(heap, form, 2);
    object->slots[0] = first;
    object->slots[1] = second;
    return object;
}

FwObject *fw_enclose(FwHeap *heap, FwObjectForm form, const FwTerm *term, FwObject *environment) {
    FwObject *object = fw_object(heap, form, 1);
    object->term = term;
    object->slots[FW_SLOT_ENVIRONMENT] = environment;
    return object;
}

FwObject *fw_string(FwHeap *heap, size_t length) {
    FwObject *string = allocate(heap, FW_OBJECT_STRING, sizeof(FwObject) + length);
    string->number = (int64_t)length;
    return string;
}

static uint32_t depth_of(const FwObject *environment) {
    return environment ? environment->depth : 0;
}

static FwObject *skip_from(FwObject *outer) {
    FwObject *skip = outer ? outer->slots[SLOT_SKIP] : NULL;
    if (skip && outer->depth - skip->depth == skip->depth - depth_of(skip->slots[SLOT_SKIP])) {
        return skip->slots[SLOT_SKIP];
    }
    return outer;
}

/* Scope is static, so a binder has the same depth in every environment. */
FwObject *fw_extend(FwHeap *heap, FwObject *environment, FwBinder *binder, FwObject *value) {
    FwObject *binding = fw_object(heap, FW_OBJECT_BINDING, 3);
    binding->binder = binder;
    binding->depth = binder->depth = depth_of(environment) + 1;
    binding->slots[SLOT_VALUE] = value;
    binding->slots[SLOT_OUTER] = environment;
    binding->slots[SLOT_SKIP] = skip_from(environment);
    return binding;
}

FwObject *fw_find(FwObject *environment, const FwBinder *binder) {
    while (environment && environment->depth > binder->depth) {
        FwObject *skip = environment->slots[SLOT_SKIP];
        environment = depth_of(skip) >= binder->depth ? skip : environment->slots[SLOT_OUTER];
    }
    return environment && environment->binder == binder ? environment : NULL;
}

void fw_heap_begin_collection(FwHeap *heap) {
    heap->old = heap->arena;
    heap->arena = (Arena){0};
    heap->size = 0;
}

void fw_heap_keep(FwHeap *heap, FwObject **root) {
    FwObject *object = *root;
    if (!object) {
        return;
    }
    if (object->form != FW_OBJECT_MOVED) {
        FwObject *copy = fw_object_copy(heap, object);
        object->form = FW_OBJECT_MOVED;
        object->moved = copy;
        if (copy->count) {
            VECTOR_PUSH(&heap->unscanned, copy);
        }
    }
    *root = object->moved;
}

void fw_heap_end_collection(FwHeap *heap) {
    while (heap->unscanned.count) {
        FwObject *object = heap->unscanned.items[--heap->unscanned.count];
        for (uint32_t index = 0; index < object->count; index++) {
            fw_heap_keep(heap, &object->slots[index]);
        }
    }
    arena_release(&heap->old);
}

void fw_heap_release(FwHeap *heap) {
    arena_release(&heap->arena);
    VECTOR_RELEASE(&heap->unscanned);
}
