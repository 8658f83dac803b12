"""For each path on standard input, prints a line of JSON: the tokens that CPython gives for the
file as [class, start, end] in bytes, or null if it is not Python in UTF-8."""

import ast
import codecs
import io
import itertools
import json
import sys
import tokenize
import warnings

assert sys.version_info[:2] == (3, 11), "the reference is CPython 3.11, where an f-string is one token"
warnings.simplefilter("ignore")
UNSEEN = {tokenize.COMMENT, tokenize.NL, tokenize.ENCODING, tokenize.ENDMARKER}


def tokens(data):
    text = data.removeprefix(codecs.BOM_UTF8)
    lines = io.BytesIO(text).readlines() + [b""]
    starts = list(itertools.accumulate(map(len, lines), initial=len(data) - len(text)))

    def offset(row, column):
        return starts[row - 1] + len(lines[row - 1].decode()[:column].encode())

    for token in tokenize.tokenize(io.BytesIO(data).readline):
        if token.type not in UNSEEN:
            # `tokenize` counts the blanks as part of an INDENT. Under `layout` it is empty, after them.
            start = token.end if token.type == tokenize.INDENT else token.start
            yield tokenize.tok_name[token.type], offset(*start), offset(*token.end)


for path in sys.stdin.read().splitlines():
    with open(path, "rb") as file:
        data = file.read()
    try:
        data.decode()
        ast.parse(data)
    except (SyntaxError, ValueError):
        print("null")
    else:
        print(json.dumps(list(tokens(data))))
