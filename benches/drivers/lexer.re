#include "digest.h"

/* The text ends at its only NUL, which no rule passes: the fastest way to use re2c. */
EXPORT Digest lex_text(const unsigned char *text, size_t len) {
    Digest digest = {0, 0};
    const unsigned char *YYCURSOR = text, *YYMARKER = text;
#define TOKEN(kind) add(&digest, kind, start - text, YYCURSOR - text); continue;
#define SKIP continue;
    for (;;) {
        const unsigned char *start = YYCURSOR;
        /*!re2c
re2c:define:YYCTYPE = "unsigned char";
re2c:yyfill:enable = 0;

@RULES@
* { digest.errors++; continue; }
[\x00] { return digest; }
        */
    }
}
