<?php
// For each path on standard input, prints a line of JSON: the tokens that token_get_all gives for
// the file as [class, start, end] in bytes, or null if it is not PHP.

function classOf(string $name, string $lexeme): string
{
    return match ($name) {
        'T_INLINE_HTML', 'T_OPEN_TAG', 'T_CLOSE_TAG', 'T_WHITESPACE', 'T_COMMENT', 'T_DOC_COMMENT',
        'T_STRING', 'T_NAME_QUALIFIED', 'T_VARIABLE', 'T_LNUMBER', 'T_DNUMBER',
        'T_CONSTANT_ENCAPSED_STRING', 'T_START_HEREDOC', 'T_END_HEREDOC',
        'T_ENCAPSED_AND_WHITESPACE', 'T_CURLY_OPEN', 'T_STRING_VARNAME', 'T_BAD_CHARACTER' => $name,
        'T_OPEN_TAG_WITH_ECHO' => 'T_OPEN_TAG',
        'T_NAME_FULLY_QUALIFIED', 'T_NAME_RELATIVE' => 'T_NAME_QUALIFIED',
        'T_NUM_STRING' => 'T_LNUMBER',
        'T_DOLLAR_OPEN_CURLY_BRACES' => 'T_CURLY_OPEN',
        default => match (true) {
            str_ends_with($name, '_CAST') => 'cast',
            preg_match('/^\w\w/', $lexeme) === 1 => 'keyword',
            default => 'sign',
        },
    };
}

function tokens(string $text): ?array
{
    try {
        @token_get_all($text, TOKEN_PARSE);
    } catch (CompileError) {
        return null;
    }
    [$tokens, $at] = [[], 0];
    // Without the parser, which would turn some keywords into names.
    foreach (@token_get_all($text) as $token) {
        [$name, $lexeme] = is_array($token) ? [token_name($token[0]), $token[1]] : ['', $token];
        $tokens[] = [classOf($name, $lexeme), $at, $at + strlen($lexeme)];
        $at += strlen($lexeme);
    }
    return $tokens;
}

foreach (explode("\n", stream_get_contents(STDIN)) as $path) {
    echo json_encode(tokens(file_get_contents($path))), "\n";
}
