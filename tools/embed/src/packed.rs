//! An image compressed, with the code that unpacks it when the program starts: `unpack.c` and `start.c`.

use crate::Result;
use crate::image::{ALIGNMENT, CODE, Image, Patch, Place};
use crate::plain::{function, literal};
use crate::shorten;
use crate::tokens::{joined, words};
use lzma_rust2::{LzmaOptions, LzmaWriter};
use std::collections::BTreeSet;
use std::io::Write;

const PAGE: usize = 4096;

/// What `unpack.c` undoes.
fn pack(bytes: &[u8]) -> Result<String> {
    let options = LzmaOptions {
        lc: 3,
        lp: 0,
        pb: 0,
        nice_len: 64,
        dict_size: 1 << 22,
        ..LzmaOptions::with_preset(9)
    };
    let mut writer = LzmaWriter::new_no_header(vec![], &options, false)?;
    writer.write_all(&with_absolute_calls(bytes))?;
    Ok(base91(&writer.finish()?))
}

/// The branch filter of xz: calls to one function then look alike, and compress better.
fn with_absolute_calls(bytes: &[u8]) -> Vec<u8> {
    const CALL: u8 = 0xE8;
    let mut bytes = bytes.to_vec();
    let mut at = 0;
    while let Some([opcode, operand @ ..]) = bytes.get_mut(at..).and_then(|rest| rest.first_chunk_mut::<5>()) {
        if *opcode == CALL {
            *operand = u32::from_le_bytes(*operand).wrapping_add(at as u32).to_le_bytes();
            at += operand.len();
        }
        at += 1;
    }
    bytes
}

/// Two characters for 13 bits. None is a quote, a backslash or a question mark, so a string needs no escapes.
fn base91(bytes: &[u8]) -> String {
    const GROUP_BITS: u32 = 13;
    let digit = |value: u32| {
        let symbol = b'#' + value as u8;
        let symbol = if symbol >= b'?' { symbol + 1 } else { symbol };
        char::from(if symbol == b'\\' { b'!' } else { symbol })
    };
    let mut text = String::new();
    let mut pending = 0;
    let mut pending_bits = 0;
    for &byte in bytes.iter().chain(&[0; 3]) {
        pending |= u32::from(byte) << pending_bits;
        pending_bits += 8;
        if pending_bits >= GROUP_BITS {
            let group = pending % (1 << GROUP_BITS);
            text.extend([digit(group % 91), digit(group / 91)]);
            pending >>= GROUP_BITS;
            pending_bits -= GROUP_BITS;
        }
    }
    text
}

/// C that defines the functions of the image. It follows a program with these `words` and `macros`.
pub fn source(image: &Image, needs_avx2: bool, taken: &BTreeSet<String>, macros: &BTreeSet<String>) -> Result<String> {
    // No address inside is small, so those can be the indices of imports.
    let code_size = (ALIGNMENT + image.segments[CODE].bytes.len()).next_multiple_of(PAGE);
    let starts = [ALIGNMENT, code_size];
    let mut bytes = vec![];
    let mut imports = vec![];
    let mut addresses = vec![];
    for (i, segment) in image.segments.iter().enumerate() {
        bytes.resize(starts[i], 0);
        bytes.extend(&segment.bytes);
        for (offset, patch) in &segment.patches {
            let at = starts[i] + offset;
            let (len, value) = match patch {
                Patch::Distance(offset) => (4, starts[1 - i] as i64 + offset - at as i64),
                Patch::Address(Place::Inside(home, offset)) => (8, starts[*home] as i64 + offset),
                Patch::Address(Place::Outside(name)) => {
                    imports.push(name.as_str());
                    (8, imports.len() as i64 - 1)
                }
            };
            bytes[at..][..len].copy_from_slice(&value.to_le_bytes()[..len]);
            addresses.extend((len == 8).then_some(at as u32));
        }
    }
    assert!(imports.len() <= ALIGNMENT);
    let list = bytes.len().next_multiple_of(4);
    bytes.resize(list, 0);
    bytes.extend(addresses.into_iter().chain([0]).flat_map(u32::to_le_bytes));

    let mut assembly = format!(
        ".globl twf_image,twf_imports;.pushsection .bss;.zero 1;.balign {PAGE};twf_image:.zero {};.popsection;\
         .pushsection .data;.balign 8;twf_imports:.quad {};.popsection",
        bytes.len(),
        imports.into_iter().chain(["0"]).collect::<Vec<_>>().join(",")
    );
    for (name, offset) in &image.functions {
        assembly += &format!(";{}", function(name, "twf_image", ALIGNMENT as i64 + offset));
    }
    let packed = format!("\n{}\n", literal(&pack(&bytes)?));
    let given = |word: String| match &*word {
        "LACKS_BACKEND" => if needs_avx2 {
            "!__builtin_cpu_supports(\"avx2\")"
        } else {
            "0"
        }
        .into(),
        "SIZE" => bytes.len().to_string(),
        "LIST" => list.to_string(),
        "CODE_SIZE" => code_size.to_string(),
        "PACKED" => packed.clone(),
        _ => word,
    };
    let mut code = words(concat!(include_str!("unpack.c"), include_str!("start.c")));
    let undefined: String = macros
        .iter()
        .filter(|&name| code.contains(name))
        .map(|name| format!("#undef {name}\n"))
        .collect();
    shorten::names(&mut code, taken, |_| false);
    shorten::by_macros(&mut code, taken);
    let code: Vec<_> = code
        .into_iter()
        .filter(|word| !word.starts_with("#undef"))
        .map(given)
        .collect();
    Ok(format!(
        "{undefined}__asm__(\n{});\n{}",
        literal(&assembly),
        joined(&code)
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scratch::{Scratch, run};
    use std::process::Command;

    const DRIVER: &str = r#"
#include <stdio.h>
#include <stdlib.h>
int main(int argc, char **argv) {
    static char text[1 << 22];
    static unsigned char out[1 << 21];
    if (argc != 3 || !fread(text, 1, sizeof text, fopen(argv[1], "r"))) return 1;
    unpack_(out + 1, (unsigned)atoi(argv[2]), text);
    fwrite(out + 1, 1, (size_t)atoi(argv[2]), stdout);
}
"#;

    /// Noise of every density, runs, repeats near and far, and real machine code.
    #[test]
    fn the_unpacker_undoes_the_crate() {
        let scratch = Scratch::new(&std::env::temp_dir()).unwrap();
        let source = scratch
            .write("driver.c", [include_str!("unpack.c"), DRIVER].concat().as_bytes())
            .unwrap();
        let binary = scratch.path("driver");
        run(
            "cc",
            Command::new("cc")
                .args(["-std=c99", "-Wall", "-Wextra", "-Werror", "-o"])
                .arg(&binary)
                .arg(source),
        )
        .unwrap();
        let mut state = 1_u64;
        let mut below = |bound: usize| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            (state >> 33) as usize % bound
        };
        let real = std::fs::read(std::env::current_exe().unwrap()).unwrap();
        let mut inputs = vec![
            vec![],
            vec![0xE8; 5],
            vec![0; 70_000],
            real[real.len() / 8..][..600_000].to_vec(),
        ];
        for _ in 0..200 {
            let len = 1 << below(16);
            let symbols = 1 + below(256);
            let reach = 1 << below(16);
            let mut input = vec![0xE8];
            while input.len() < len {
                let back = 1 + below(reach.min(input.len()));
                let longest = 1 << below(10);
                (0..below(longest)).for_each(|_| input.push(input[input.len() - back]));
                (0..below(9)).for_each(|_| input.push(255 - below(symbols) as u8));
            }
            inputs.push(input);
        }
        for input in inputs {
            let text = pack(&input).unwrap();
            assert!(
                text.bytes()
                    .all(|byte| byte.is_ascii_graphic() && !b"\"\\?".contains(&byte))
            );
            let path = scratch.write("text", text.as_bytes()).unwrap();
            let unpacked = run(
                "the driver",
                Command::new(&binary).arg(path).arg(input.len().to_string()),
            );
            assert!(unpacked.unwrap().stdout == input);
        }
    }
}
