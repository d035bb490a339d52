//! An image as assembler directives that hold nothing but data, for the user's assembler and linker to settle.

use crate::image::{ALIGNMENT, CODE, Image, Patch, Place, Segment};
use crate::tokens::{IGNORE_INDENTATION, LINE};

const LABELS: [&str; 2] = [".Ltwc", ".Ltwd"];
const SECTIONS: [&str; 2] = [".text", ".data"];

/// Base 64, in characters that may stand in a symbol's name. Judges limit the size of a source file, and this takes
/// 4 characters for 3 bytes where hexadecimal takes more than 6.
const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_.";

/// Teaches the assembler base 64: a symbol for the value of each digit, and the macro `twf64`, which shifts digits
/// into `.Ltwv` and emits a byte whenever `.Ltwn` counts eight bits. It skips the first character of its argument.
fn decoder() -> Vec<String> {
    let values = DIGITS
        .iter()
        .enumerate()
        .map(|(value, &digit)| format!(".set .Ltwq{},{value}", char::from(digit)));
    let body = r"
.macro twf64 digits
.set .Ltwv,0;.set .Ltwn,-6
.irpc digit,\digits
.set .Ltwv,(.Ltwv*64+.Ltwq\digit)&65535;.set .Ltwn,.Ltwn+6
.if .Ltwn>=8
.set .Ltwn,.Ltwn-8;.byte (.Ltwv>>.Ltwn)&255
.endif
.endr
.endm";
    values.chain(body.trim().lines().map(String::from)).collect()
}

fn spell_bytes(bytes: &[u8], lines: &mut Vec<String>) {
    for line in bytes.chunks(750) {
        let digits = line.chunks(3).flat_map(|group| {
            let bits = group
                .iter()
                .zip([16, 8, 0])
                .fold(0, |bits, (&byte, shift)| bits | usize::from(byte) << shift);
            (0..=group.len()).map(move |i| char::from(DIGITS[bits >> (18 - 6 * i) & 63]))
        });
        // The extra letter makes the argument a name, which an assembler takes as one token.
        lines.push("twf64 A".chars().chain(digits).collect());
    }
}

fn spell(segment: &Segment, other: &str, lines: &mut Vec<String>) {
    let mut done = 0;
    for (&offset, patch) in &segment.patches {
        spell_bytes(&segment.bytes[done..offset], lines);
        let (len, directive) = match patch {
            Patch::Address(Place::Inside(home, offset)) => (8, format!(".quad {}{offset:+}", LABELS[*home])),
            Patch::Address(Place::Outside(name)) => (8, format!(".quad {name}")),
            Patch::Distance(offset) => (4, format!(".long {other}{offset:+}-.")),
        };
        lines.push(directive);
        done = offset + len;
    }
    spell_bytes(&segment.bytes[done..], lines);
}

/// A top-level `__asm__` block that defines each function of the image, with `suffix` after its name.
pub fn source(image: &Image, suffix: &str) -> String {
    let mut lines = decoder();
    for (i, segment) in image.segments.iter().enumerate() {
        lines.push(format!(
            ".pushsection {};.balign {ALIGNMENT};{}:",
            SECTIONS[i], LABELS[i]
        ));
        spell(segment, LABELS[1 - i], &mut lines);
        lines.push(".popsection".into());
    }
    lines.push(".purgem twf64".into());
    lines.extend(
        image
            .functions
            .iter()
            .map(|(name, offset)| function(&format!("{name}{suffix}"), LABELS[CODE], *offset)),
    );
    format!("__asm__(\n{});\n", literal(&lines.join("\n")))
}

/// Machine code, with what it needs around it.
pub fn guarded(code: &str) -> String {
    format!(
        r#"/* twelvefold (MIT licence), compiled from its Rust source. */
#if !defined(__x86_64__) || !defined(__linux__) || defined(__ILP32__)
#error "this file carries machine code for x86-64 Linux"
#endif
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Woverlength-strings"
#pragma GCC diagnostic ignored "-Wshadow"
{IGNORE_INDENTATION}
{code}#pragma GCC diagnostic pop
"#
    )
}

/// The directives that put a function at this offset from a label.
pub fn function(name: &str, label: &str, offset: i64) -> String {
    format!(".globl {name};.type {name},@function;.set {name},{label}+{offset}")
}

/// A string of C, over lines of ordinary length.
pub fn literal(text: &str) -> String {
    let mut literal = String::from('"');
    let mut column = 1;
    for symbol in text.chars() {
        if column >= LINE - 2 {
            literal += "\"\n\"";
            column = 1;
        }
        let escaped = if "\n\\".contains(symbol) {
            symbol.escape_default().to_string()
        } else {
            symbol.into()
        };
        literal += &escaped;
        column += escaped.len();
    }
    literal + "\""
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bytes_are_spelt_as_in_rfc_4648_without_padding() {
        let mut lines = vec![];
        ["", "f", "fo", "foobar"]
            .into_iter()
            .for_each(|text| spell_bytes(text.as_bytes(), &mut lines));
        assert_eq!(lines, ["twf64 AZg", "twf64 AZm8", "twf64 AZm9vYmFy"]);
    }

    #[test]
    fn a_patch_replaces_its_bytes_and_sections_are_aligned() {
        let mut segment = Segment::default();
        let mut lines = vec![];
        assert_eq!((segment.append(&[1], 1, 1), segment.append(&[9; 5], 6, 2)), (0, 2));
        segment.patches.insert(2, Patch::Distance(3));
        spell(&segment, "x", &mut lines);
        assert_eq!(lines, ["twf64 AAQA", ".long x+3-.", "twf64 ACQA"]);
    }
}
