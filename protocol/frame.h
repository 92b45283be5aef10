/* The base protocol: each message is a header, a blank line, and Content-Length bytes of body.
 *
 * A FrameReader takes bytes in pieces of any size and gives back bodies. After a bad header it
 * reports one fault and skips to the next Content-Length field. A zeroed reader is an empty one; it
 * owns a copy of the unread bytes until frame_reader_release. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

enum {
    FRAME_HEADER_LIMIT = 8 * 1024,
    FRAME_BODY_LIMIT = 512 * 1024 * 1024,
    /* Room for what frame_write_header writes. */
    FRAME_HEADER_ROOM = 48,
};

typedef struct FrameReader {
    char *bytes;
    size_t start; /* Bytes before this have been handed out or skipped. */
    size_t length;
    size_t capacity;
    bool is_lost; /* Looking for the next header after a bad one. */
} FrameReader;

typedef struct Frame {
    const char *fault; /* A static sentence if the frame is unusable, else NULL. */
    char *body;        /* The caller may change it. Valid until the reader is next fed. */
    size_t length;
} Frame;

/* Returns false if memory ran out. */
bool frame_reader_feed(FrameReader *reader, const char *bytes, size_t length);

/* Returns false if the next frame has not fully arrived. */
bool frame_reader_next(FrameReader *reader, Frame *frame);

void frame_reader_release(FrameReader *reader);

/* Writes the header for a body of `body_length` bytes, and returns its length. */
size_t frame_write_header(char header[FRAME_HEADER_ROOM], size_t body_length);
