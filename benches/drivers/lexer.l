%option noyywrap nounput noinput 8bit never-interactive
%{
#include "digest.h"

static const char *unread, *limit;
static uint64_t end;

#define YY_DECL static Digest scan(Digest digest)
#define YY_USER_ACTION end += yyleng;
#define YY_INPUT(buffer, count, room) { \
    count = limit - unread < (room) ? limit - unread : (room); \
    memcpy(buffer, unread, count); \
    unread += count; \
}
#define yyterminate() return digest
#define TOKEN(kind) add(&digest, kind, end - yyleng, end);
#define SKIP ;
%}
%%
@RULES@
.|\n { digest.errors++; }
%%
EXPORT Digest lex_text(const char *text, size_t len) {
    unread = text;
    limit = text + len;
    end = 0;
    yyrestart(NULL);
    return scan((Digest){0, 0});
}
