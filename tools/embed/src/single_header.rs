//! The whole library as one header: the C and C++ headers, and then all the machine code.

use crate::headers::{self, Header, Prototype};
use crate::library::{Library, Saving};
use crate::{Result, plain};

const INTRODUCTION: &str = "\
/* twelvefold in one generated file, for x86-64 Linux. It carries the library as machine code.
 * In exactly one source file, #define TWELVEFOLD_IMPLEMENTATION before including it. */";

pub fn text(library: &Library, without: &[Saving]) -> Result<String> {
    let prototypes = headers::prototypes()?;
    let names: Vec<_> = prototypes.iter().map(|prototype| prototype.name.clone()).collect();
    let mut code = plain::source(&library.image(without, &names)?, "_code");
    code.extend(prototypes.iter().map(wrapper));
    let code = plain::guarded(&code);

    let c = headers::text(Header::C)?;
    let cpp = headers::text(Header::Cpp)?.replace(&c, "");
    // The macros that the C++ header sets aside would upset the names of C's parameters too.
    let set_aside = lines_starting_with(&cpp, &["#pragma push_macro", "#undef"]);
    let put_back = lines_starting_with(&cpp, &["#pragma pop_macro"]);
    Ok(format!(
        "{INTRODUCTION}

{set_aside}
{c}
#if defined(__cplusplus) && __cplusplus >= 201703L
{cpp}#endif

#if defined(TWELVEFOLD_IMPLEMENTATION) && !defined(TWELVEFOLD_IMPLEMENTED)
#define TWELVEFOLD_IMPLEMENTED
{code}#endif

{put_back}"
    ))
}

/// A C function that calls the machine code, since link-time optimisation sees no symbol of an `__asm__`.
fn wrapper(prototype: &Prototype) -> String {
    let Prototype {
        result,
        name,
        parameters,
    } = prototype;
    let arguments = prototype.parameter_names().join(", ");
    let parameters = parameters.replace(", ", ",\n    ");
    let returns = if result == "void " { "" } else { "return " };
    format!(
        "extern __typeof__({name}) {name}_code __asm__(\"{name}_code\");
{result}{name}({parameters}) {{
    {returns}{name}_code({arguments});
}}
"
    )
}

fn lines_starting_with(text: &str, starts: &[&str]) -> String {
    let lines = text
        .lines()
        .filter(|line| starts.iter().any(|start| line.starts_with(start)));
    lines.flat_map(|line| [line, "\n"]).collect()
}
