#include <simdjson.h>

#include "digest.h"

/* The first stage alone: it checks UTF-8, and notes where each token starts. Its memory is kept
   from run to run. The digest is the number of tokens. */
extern "C" EXPORT Digest lex_text(const uint8_t *text, size_t len) {
    static simdjson::dom::parser parser;
    if (parser.capacity() < len && parser.allocate(len)) return {0, 1};
    auto &stages = *parser.implementation;
    if (stages.stage1(text, len, simdjson::stage1_mode::regular)) return {0, 1};
    return {stages.n_structural_indexes, 0};
}
