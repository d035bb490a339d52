//! Takes each function's docstring from its comment in the C header.

use std::{env, error::Error, fs, path::Path};

const HEADER: &str = "../include/twelvefold.h";
const WORDING: [(&str, &str); 7] = [
    ("TWF_ERR_DOMAIN", "A ValueError"),
    ("TWF_ERR_MODULUS", "A ValueError"),
    ("TWF_", ""),
    ("twf_", ""),
    ("0 outside.", "0 for a negative n or k."),
    (" at `out[n * cols + k]`", " at `[n, k]`"),
    ("`", ""),
];

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={HEADER}");
    for entry in fs::read_to_string(HEADER)?.split("/**\n").skip(1) {
        let Some((comment, rest)) = entry.split_once(" */\ntwf_status twf_") else { continue };
        let text = comment.lines().map(|line| line.trim_start_matches([' ', '*'])).collect::<Vec<_>>().join("\n");
        let mut text = WORDING.iter().fold(text, |text, (old, new)| text.replace(old, new));
        if text.split(|symbol: char| !symbol.is_alphanumeric()).any(|word| word == "N" || word == "L") {
            text += "\n\nN is len, the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.";
        }
        let name = rest.split('(').next().unwrap_or_default();
        fs::write(Path::new(&env::var("OUT_DIR")?).join(name), text)?;
    }
    Ok(())
}
