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

/// The length of a backslash with its line break, if `rest` starts with one.
fn splice(rest: &[u8]) -> Option<usize> {
    [&b"\\\n"[..], b"\\\r\n"].into_iter().find(|splice| rest.starts_with(splice)).map(<[u8]>::len)
}

/// The length of `rest` up to and with the first `end` from `start` on.
fn through(rest: &[u8], start: usize, end: &[u8]) -> usize {
    rest[start..].windows(end.len()).position(|window| window == end).map_or(rest.len(), |at| start + at + end.len())
}

/// The length of the space, comment or spliced line break that `rest` starts with.
fn blank(rest: &[u8]) -> Option<usize> {
    if rest.starts_with(b"/*") {
        return Some(through(rest, 2, b"*/"));
    } else if rest.starts_with(b"//") {
        let mut len = 2;
        while rest.get(len).is_some_and(|&byte| byte != b'\n') {
            len += splice(&rest[len..]).unwrap_or(1);
        }
        return Some(len);
    }
    splice(rest).or((rest[0] != b'\n' && rest[0].is_ascii_whitespace()).then_some(1))
}

fn token_len(rest: &[u8]) -> usize {
    if let quote @ (b'"' | b'\'') = rest[0] {
        let mut len = 1;
        while rest.get(len).is_some_and(|&byte| byte != quote && byte != b'\n') {
            len += splice(&rest[len..]).unwrap_or(1 + usize::from(rest[len] == b'\\'));
        }
        return rest.len().min(len + usize::from(rest.get(len) == Some(&quote)));
    } else if !is_word(rest[0]) {
        return LONG_OPERATORS
            .iter()
            .find(|operator| rest.starts_with(operator.as_bytes()))
            .map_or(1, |long| long.len());
    }
    let is_number = rest[0].is_ascii_digit();
    let len = rest.iter().take_while(|&&byte| is_word(byte) || is_number && b".'".contains(&byte)).count();
    if rest.get(len) == Some(&b'"') && [&b"R"[..], b"LR", b"uR", b"UR", b"u8R"].contains(&&rest[..len]) {
        let open = through(rest, len, b"(");
        return through(rest, open, &[b")", &rest[len + 1..(open - 1).max(len + 1)], b"\""].concat());
    }
    len
}

pub fn tokens(text: &[u8]) -> Vec<Token> {
    let (mut tokens, mut at, mut starts_line, mut in_directive) = (Vec::<Token>::new(), 0, true, false);
    while at < text.len() {
        let rest = &text[at..];
        if let Some(len) = blank(rest) {
            at += len;
            continue;
        } else if rest[0] == b'\n' {
            (at, starts_line, in_directive) = (at + 1, true, false);
            continue;
        }
        let open = tokens
            .last_mut()
            .filter(|_| in_directive)
            .and_then(|last| Some((&mut last.span, last.directive.as_mut()?)));
        if let Some((span, words)) = open {
            let is_header = rest[0] == b'<' && matches!(&words[..], [only] if &text[only.clone()] == b"include");
            span.end = at + if is_header { through(rest, 0, b">") } else { token_len(rest) };
            words.push(at..span.end);
        } else {
            in_directive = starts_line && rest[0] == b'#';
            tokens.push(Token { span: at..at + token_len(rest), directive: in_directive.then(Vec::new) });
        }
        (at, starts_line) = (tokens.last().map_or(at, |last| last.span.end), false);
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

/// Our own tokens, with only the spaces that they need.
pub fn joined(words: &[String]) -> String {
    let (mut text, mut line, mut last) = (String::new(), 0, "");
    for word in words {
        let pair = format!("{last}{word}");
        let merges = !last.is_empty()
            && (blank(&pair.as_bytes()[last.len() - 1..]).is_some() || token_len(pair.as_bytes()) > last.len());
        let is_suffix = last.ends_with('"') && is_word(word.as_bytes()[0]);
        if line > 0 && (word.starts_with('#') || last.starts_with('#') || line + word.len() >= LINE) {
            text.push('\n');
            line = 0;
        } else if merges || is_suffix {
            text.push(' ');
            line += 1;
        }
        text += word;
        (line, last) = (line + word.len(), word);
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
    fn joining_keeps_tokens_apart() {
        let words = words("int x = a - -b / *p; // gone\n#if  A\nv<w<t> > y;");
        assert_eq!(joined(&words), "int x=a- -b/ *p;\n#if A\nv<w<t> >y;\n");
    }
}
