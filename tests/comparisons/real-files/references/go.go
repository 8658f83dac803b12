// For each path on standard input, prints a line of JSON: the tokens that go/scanner gives for the
// file as [class, start, end] in bytes, or null if it finds an error.
package main

import (
	"bytes"
	"encoding/json"
	"go/scanner"
	"go/token"
	"io"
	"os"
	"strings"
)

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// The offset of the first `wanted` at or after `from`, or else the end.
func find(text []byte, from int, wanted byte) int {
	if found := bytes.IndexByte(text[from:], wanted); found >= 0 {
		return from + found
	}
	return len(text)
}

func tokens(text []byte) [][3]any {
	var lexer scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(text))
	lexer.Init(file, text, nil, 0)
	found := [][3]any{}
	for position, kind, lexeme := lexer.Scan(); kind != token.EOF; position, kind, lexeme = lexer.Scan() {
		class, start := kind.String(), file.Offset(position)
		end := start + len(lexeme)
		switch {
		case kind == token.SEMICOLON && lexeme == "\n":
			// Versions of Go put it before or after a comment, so only its line is compared.
			class, start = "automatic", find(text, start, '\n')
			end = start
		case kind.IsOperator():
			class, end = "operator", start+len(kind.String())
		case kind.IsKeyword():
			class = "keyword"
		case strings.HasPrefix(lexeme, "`"):
			// The scanner has dropped its carriage returns.
			end = find(text, start+1, '`') + 1
		}
		found = append(found, [3]any{class, start, end})
	}
	if lexer.ErrorCount > 0 {
		return nil
	}
	return found
}

func main() {
	paths, err := io.ReadAll(os.Stdin)
	check(err)
	for _, path := range strings.Split(string(paths), "\n") {
		text, err := os.ReadFile(path)
		check(err)
		check(json.NewEncoder(os.Stdout).Encode(tokens(text)))
	}
}
