//! The table from which the boundary tests and the fuzzer call every function.

use crate::description::{Answer, Family, Function};
use crate::{NOTICE, c};

pub fn table(families: &[Family]) -> String {
    let functions: String = families
        .iter()
        .flat_map(|family| &family.functions)
        .map(entry)
        .collect();
    format!("// {NOTICE}\n\ntable! {{\n{functions}}}\n")
}

fn entry(function: &Function) -> String {
    let markers = &function.markers;
    let role = |parameter: c::CParameter| format!("(\"{}\", {})", parameter.name, parameter.role);
    let parameters: Vec<_> = c::parameters(function).into_iter().map(role).collect();
    let sample = |(name, sample): &(String, String)| format!("(\"{name}\", Sample::{sample})");
    let sample: Vec<_> = markers.sample.iter().map(sample).collect();
    let facts = [
        (function.answer == Answer::Twelve).then(|| "answers: 12".into()),
        markers.zero_outside.then(|| "is_zero_outside: true".into()),
        markers.bytes_per_term.map(|bytes| format!("bytes_per_term: {bytes}")),
        (!markers.length_matters.is_empty()).then(|| format!("length_matters: &{:?}", markers.length_matters)),
        (!sample.is_empty()).then(|| format!("sample: &[{}]", sample.join(", "))),
    ];
    let facts: Vec<String> = facts.into_iter().flatten().collect();
    format!(
        "    {} [{}] {{{}}}\n",
        function.c_name(),
        parameters.join(", "),
        facts.join(", ")
    )
}
