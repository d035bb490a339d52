//! The C and C++ text around the machine code.

const C_HEADER: &str = include_str!("../../../include/twelvefold.h");
const INCLUDE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../include");
const CPP_ONLY: &str = "#if defined(__cplusplus) && __cplusplus >= 201703L\n";

/// Every function in the C header.
pub fn declared_functions() -> Vec<String> {
    let code = without_comments(C_HEADER);
    let before_brackets = code.lines().filter_map(|line| line.split_once('(')?.0.rsplit([' ', '*']).next());
    before_brackets.filter(|name| name.starts_with("twf_")).map(String::from).collect()
}

/// The C++ header with all that it includes of ours, each once.
fn cpp_layer() -> String {
    fn expand(path: &str, seen: &mut Vec<String>) -> String {
        let text = std::fs::read_to_string(format!("{INCLUDE}/{path}")).expect("the checkout has its headers");
        let each = |line: &str| match included_file(line).filter(|_| line.contains('"')) {
            Some(name) if seen.iter().any(|other| other == name) => String::new(),
            Some(name) => {
                seen.push(name.into());
                if name == "twelvefold.h" { C_HEADER.into() } else { expand(&format!("twelvefold/{name}"), seen) }
            }
            None => format!("{line}\n"),
        };
        text.lines().map(each).collect()
    }
    expand("twelvefold.hpp", &mut vec![])
}

pub fn single_header(machine_code: &str) -> String {
    format!(
        "/* twelvefold in one generated file, for x86-64 Linux. It carries the library as machine code.\n \
         * In exactly one source file, #define TWELVEFOLD_IMPLEMENTATION before including it. */\n\n\
         {CPP_ONLY}{}#else\n{}#endif\n\n\
         #if defined(TWELVEFOLD_IMPLEMENTATION) && !defined(TWELVEFOLD_IMPLEMENTED)\n\
         #define TWELVEFOLD_IMPLEMENTED\n{machine_code}#endif\n",
        cpp_layer(),
        without_comments(C_HEADER)
    )
}

/// `program`, with the text of the headers in place of the lines that include them. Nothing, if none does.
pub fn with_headers_inline(program: &str) -> Option<String> {
    let (mut text, mut found) = (String::new(), false);
    for line in program.trim_start_matches('\u{feff}').lines() {
        let (c, cpp) = (|| without_comments(C_HEADER), || without_comments(&cpp_layer()));
        // A header that comes twice is harmless, since each has its guard.
        text += &match included_file(line) {
            Some("twelvefold.h") => c(),
            Some("twelvefold.hpp") => cpp(),
            Some("twelvefold_single.h") => format!("{CPP_ONLY}{}#else\n{}#endif\n", cpp(), c()),
            _ => {
                text.extend([line, "\n"]);
                continue;
            }
        };
        found = true;
    }
    found.then_some(text)
}

/// The name of the file that this line includes, without its folder.
fn included_file(line: &str) -> Option<&str> {
    let path = line.trim_start().strip_prefix('#')?.trim_start().strip_prefix("include")?.trim_start();
    path.strip_prefix(['"', '<'])?.split(['"', '>']).next()?.rsplit('/').next()
}

/// Drops blank lines, and the lines of our own headers that are wholly comment.
fn without_comments(header: &str) -> String {
    let mut in_block = false;
    let is_code = |line: &&str| {
        let line = line.trim();
        let is_comment = in_block || line.starts_with("/*");
        in_block = is_comment && !line.ends_with("*/");
        !(is_comment || line.is_empty() || line.starts_with("//"))
    };
    header.lines().filter(is_code).flat_map(|line| [line, "\n"]).collect()
}

/// A top-level `__asm__` block.
pub fn asm_block(assembly: &[String]) -> String {
    let strings: String = assembly.iter().map(|line| format!("\"{}\\n\"\n", line.replace('\\', r"\\"))).collect();
    format!(
        "/* twelvefold (MIT licence), compiled from its Rust source. */\n\
         #if !defined(__x86_64__) || !defined(__linux__) || defined(__ILP32__)\n\
         #error \"this file carries machine code for x86-64 Linux\"\n#endif\n\
         #pragma GCC diagnostic push\n#pragma GCC diagnostic ignored \"-Woverlength-strings\"\n\
         __asm__(\n{strings});\n#pragma GCC diagnostic pop\n"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_include_is_recognised_however_it_is_spelt() {
        for line in
            ["#include \"twelvefold.h\"", " # include<twelvefold.h> // ours", "#include \"../include/twelvefold.h\""]
        {
            assert_eq!(included_file(line), Some("twelvefold.h"));
        }
        assert_eq!(included_file("// #include <twelvefold.h>"), None);
    }

    #[test]
    fn only_the_headers_that_a_program_includes_are_inlined() {
        let c = with_headers_inline("\u{feff}#include <twelvefold.h>\r\n#include <stdio.h>\r\nint x; // kept").unwrap();
        assert!(c.starts_with("#ifndef TWELVEFOLD_H\n") && c.ends_with("#include <stdio.h>\nint x; // kept\n"));
        assert!(!c.contains("namespace twf") && !c.contains("Range:"));
        let cpp = with_headers_inline("#include <twelvefold.hpp>").unwrap();
        assert!(cpp.contains("namespace twf") && !cpp.contains("#include \"twelvefold"));
        assert_eq!(with_headers_inline("#include <vector>"), None);
    }

    #[test]
    fn the_header_declares_the_released_functions() {
        let declared = declared_functions();
        for prototype in include_str!("../../../include/released.txt").lines().filter(|line| line.ends_with(");")) {
            assert!(declared.iter().any(|name| prototype.contains(&format!("{name}("))), "{prototype}");
        }
    }
}
