//! C and C++ text as tokens. It works on bytes, so comments and strings may be in any encoding that extends ASCII.

use std::ops::Range;

/// A token, or a whole line of the preprocessor.
#[derive(Clone)]
pub struct Token {
    pub span: Range<usize>,
    /// For a line of the preprocessor, its tokens after the `#`.
    pub directive: Option<Vec<Range<usize>>>,
}

pub fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$' || byte > 127
}

const LONG_OPERATORS: [&str; 23] = [
    "<<=", ">>=", "...", "::", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "+=", "-=", "*=",
    "/=", "%=", "&=", "|=", "^=",
];

/// Compilers take a bare CR for a line break, as well as LF and CRLF.
fn is_line_break(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

pub fn line_breaks(text: &[u8]) -> usize {
    let pairs = text.windows(2).filter(|pair| pair == b"\r\n").count();
    text.iter().filter(|&&byte| is_line_break(byte)).count() - pairs
}

/// The length of the backslash and line break that `rest` starts with. Spaces may come between them.
fn splice_len(rest: &[u8]) -> Option<usize> {
    let spaces = rest
        .strip_prefix(b"\\")?
        .iter()
        .take_while(|byte| b" \t".contains(byte))
        .count();
    match rest[1 + spaces..] {
        [b'\r', b'\n', ..] => Some(spaces + 3),
        [b'\r' | b'\n', ..] => Some(spaces + 2),
        _ => None,
    }
}

/// The length of `rest` up to and with the first `end` from `start` on, or else all of it.
fn len_through(rest: &[u8], start: usize, end: &[u8]) -> usize {
    let found = rest[start..].windows(end.len()).position(|window| window == end);
    found.map_or(rest.len(), |at| start + at + end.len())
}

/// The length of the space, comment or spliced line break that `rest` starts with.
fn blank_len(rest: &[u8]) -> Option<usize> {
    match rest {
        [b'/', b'*', ..] => Some(len_through(rest, 2, b"*/")),
        [b'/', b'/', ..] => {
            let mut len = 2;
            while len < rest.len() && !is_line_break(rest[len]) {
                len += splice_len(&rest[len..]).unwrap_or(1);
            }
            Some(len)
        }
        [b' ' | b'\t' | b'\x0B' | b'\x0C', ..] => Some(1),
        _ => splice_len(rest),
    }
}

/// The length of the literal or header name that `rest` starts with, which ends with `close` or with its line.
fn quoted_len(rest: &[u8], close: u8) -> usize {
    let mut len = 1;
    while len < rest.len() && !is_line_break(rest[len]) {
        match rest[len] {
            byte if byte == close => return len + 1,
            b'\\' => len += splice_len(&rest[len..]).unwrap_or(2),
            _ => len += 1,
        }
    }
    len.min(rest.len())
}

/// The length of a raw string, `R"delimiter(...)delimiter"`, whose first quote is at `quote`.
fn raw_string_len(rest: &[u8], quote: usize) -> usize {
    let body = len_through(rest, quote + 1, b"(");
    let delimiter = rest[quote + 1..body].strip_suffix(b"(").unwrap_or_default();
    len_through(rest, body, &[b")", delimiter, b"\""].concat())
}

fn token_len(rest: &[u8]) -> usize {
    const RAW_PREFIXES: [&[u8]; 5] = [b"R", b"LR", b"uR", b"UR", b"u8R"];
    let first = rest[0];
    if first == b'"' || first == b'\'' {
        return quoted_len(rest, first);
    }
    if !is_word(first) {
        let operator = LONG_OPERATORS
            .iter()
            .find(|operator| rest.starts_with(operator.as_bytes()));
        return operator.map_or(1, |operator| operator.len());
    }
    let continues = |byte: u8| is_word(byte) || first.is_ascii_digit() && b".'".contains(&byte);
    let len = rest.iter().take_while(|&&byte| continues(byte)).count();
    if rest.get(len) == Some(&b'"') && RAW_PREFIXES.contains(&&rest[..len]) {
        return raw_string_len(rest, len);
    }
    len
}

/// Whether a `<` after these words of a directive opens the name of a header.
fn expects_header_name(text: &[u8], words: &[Range<usize>]) -> bool {
    match words {
        [only] => &text[only.clone()] == b"include",
        [.., name, _] => &text[name.clone()] == b"__has_include",
        [] => false,
    }
}

/// The directive whose `#` is at `start`.
fn directive(text: &[u8], start: usize) -> Token {
    let mut words = vec![];
    let mut end = start + 1;
    let mut at = end;
    while at < text.len() && !is_line_break(text[at]) {
        let rest = &text[at..];
        if let Some(len) = blank_len(rest) {
            at += len;
            continue;
        }
        let is_header_name = rest[0] == b'<' && expects_header_name(text, &words);
        end = at
            + if is_header_name {
                quoted_len(rest, b'>')
            } else {
                token_len(rest)
            };
        words.push(at..end);
        at = end;
    }
    Token {
        span: start..end,
        directive: Some(words),
    }
}

pub fn tokens(text: &[u8]) -> Vec<Token> {
    let mut tokens = vec![];
    let mut starts_line = true;
    let mut at = 0;
    while at < text.len() {
        let rest = &text[at..];
        if let Some(len) = blank_len(rest) {
            at += len;
        } else if is_line_break(rest[0]) {
            at += 1;
            starts_line = true;
        } else {
            let token = match rest[0] {
                b'#' if starts_line => directive(text, at),
                _ => Token {
                    span: at..at + token_len(rest),
                    directive: None,
                },
            };
            at = token.span.end;
            starts_line = false;
            tokens.push(token);
        }
    }
    tokens
}

/// The tokens of our own text. A line of the preprocessor is one, with single spaces in it.
pub fn words(text: &str) -> Vec<String> {
    let spell = |token: Token| text[token.span].split_whitespace().collect::<Vec<_>>().join(" ");
    tokens(text.as_bytes()).into_iter().map(spell).collect()
}

/// Lines are at most this long, so that they survive a paste.
pub const LINE: usize = 120;

/// Joined lines have no indentation to be judged by.
pub const IGNORE_INDENTATION: &str = "#pragma GCC diagnostic ignored \"-Wmisleading-indentation\"";

/// Whether two tokens would be read otherwise with nothing between them.
fn needs_space(first: &str, second: &str) -> bool {
    let pair = [first, second].concat().into_bytes();
    let opens_comment = blank_len(&pair[first.len() - 1..]).is_some();
    let is_suffix = first.ends_with('"') && is_word(second.as_bytes()[0]);
    opens_comment || is_suffix || token_len(&pair) > first.len()
}

/// Our own tokens, with only the spaces that they need.
pub fn joined(words: &[String]) -> String {
    let mut text = String::new();
    let mut line_start = 0;
    for (i, word) in words.iter().enumerate() {
        if let Some(last) = words[..i].last() {
            let is_full = text.len() - line_start + word.len() >= LINE;
            if is_full || word.starts_with('#') || last.starts_with('#') {
                text.push('\n');
                line_start = text.len();
            } else if needs_space(last, word) {
                text.push(' ');
            }
        }
        text += word;
    }
    text + "\n"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_real_directives_are_found() {
        let text = b"/*\n#include <a>\n*/ # include <b//c> /* \x83\x5c\n */\n// \\\n#include <d>\n\
            auto s = R\"x(\n#include <e>\n)x\"; int n = 1'000; char c = '\"';\n#include \\\r\n \"f\"";
        let found: Vec<_> = tokens(text).into_iter().filter_map(|token| token.directive).collect();
        let names: Vec<_> = found.iter().map(|words| &text[words[1].clone()]).collect();
        assert_eq!(names, [&b"<b//c>"[..], b"\"f\""]);
    }

    #[test]
    fn a_bare_carriage_return_ends_a_line() {
        let text = b"// a\r#include <b>\r#define c \\\r d\r\n'\r#endif";
        let lengths: Vec<_> = tokens(text)
            .into_iter()
            .filter_map(|token| Some(token.directive?.len()))
            .collect();
        assert_eq!(lengths, [2, 3, 1]);
        assert_eq!(line_breaks(text), 5);
    }

    #[test]
    fn joining_keeps_tokens_apart() {
        let words = words("int x = a - -b / *p; // gone\n#if  A\nv<w<t> > y;");
        assert_eq!(joined(&words), "int x=a- -b/ *p;\n#if A\nv<w<t> >y;\n");
    }
}
