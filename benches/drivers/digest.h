/* The C twin of digest.rs. */
#include <stddef.h>
#include <stdint.h>

#define EXPORT __attribute__((visibility("default")))

typedef struct {
    uint64_t sum, errors;
} Digest;

static inline void add(Digest *digest, uint64_t kind, uint64_t start, uint64_t end) {
    digest->sum = (digest->sum << 5 | digest->sum >> 59) + (kind ^ start << 12 ^ end << 36);
}
