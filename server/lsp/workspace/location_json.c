#include "server/lsp/workspace/location_json.h"

KnownFile *location_file(Inventory *inventory, Location location) {
    return inventory_at_path(inventory, location_source(location)->path);
}

Range location_range(KnownFile *file, Location location) {
    if (!file->has_text) {
        const Source *source = location_source(location);
        text_set(&file->text, source->text, source->length);
        file->has_text = true;
    }
    return text_range(&file->text, location_span(location));
}

json_t *location_encode(Inventory *inventory, Location location) {
    KnownFile *file = location_file(inventory, location);
    return json_pack("{ss so}", "uri", file->uri, "range",
                     range_to_json(location_range(file, location)));
}
