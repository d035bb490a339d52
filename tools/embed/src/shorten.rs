//! Makes our own text shorter, at the cost of being readable.

use crate::tokens::{is_word, joined};
use std::collections::{BTreeMap, BTreeSet};

/// How often each word that is `wanted` occurs, commonest first.
fn counted(words: &[String], wanted: impl Fn(&str) -> bool) -> Vec<(String, usize)> {
    let mut counts = BTreeMap::new();
    let is_name = |word: &&String| is_word(word.as_bytes()[0]) && !word.starts_with(char::is_numeric);
    words
        .iter()
        .filter(is_name)
        .filter(|word| wanted(word))
        .for_each(|word| *counts.entry(word.clone()).or_default() += 1);
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    counts
}

/// Names of two characters that neither the user nor the system has: a capital, then a small letter.
fn unused(words: &[String], taken: &BTreeSet<String>) -> impl Iterator<Item = String> + use<> {
    let all = ('A'..='Z').flat_map(|first| ('a'..='z').map(move |second| String::from_iter([first, second])));
    all.filter(|name| !taken.contains(name) && !words.contains(name))
        .collect::<Vec<_>>()
        .into_iter()
}

fn replace(words: &mut [String], old: &str, new: &str) {
    words
        .iter_mut()
        .filter(|word| *word == old)
        .for_each(|word| *word = new.into());
}

/// Renames what only this text knows: each word that ends with an underscore, and each of those that it `declares` and
/// never looks up in another's scope.
pub fn names(words: &mut [String], taken: &BTreeSet<String>, declares: impl Fn(&str) -> bool) {
    let is_foreign = |three: &[String]| {
        [".", "->"].contains(&&*three[1]) || three[1] == "::" && three[0] != "detail" && three[0] != "Calls"
    };
    let foreign: BTreeSet<_> = words
        .windows(3)
        .filter(|three| is_foreign(three))
        .map(|three| three[2].clone())
        .collect();
    let is_private = |word: &str| word.ends_with('_') && !word.starts_with('_');
    let is_ours = |word: &str| is_private(word) || declares(word) && !foreign.contains(word) && !taken.contains(word);
    for ((old, _), new) in counted(words, |word| word.len() > 2 && is_ours(word))
        .into_iter()
        .zip(unused(words, taken))
    {
        replace(words, &old, &new);
    }
}

/// Puts a macro in place of each word that is long and common enough to pay for one.
pub fn by_macros(words: &mut Vec<String>, taken: &BTreeSet<String>) {
    let pays = |(word, count): &(String, usize)| {
        word.len().saturating_sub(2) * count > "#define Aa \r\n#undef Aa\r\n".len() + word.len()
    };
    for ((old, _), new) in counted(words, |_| true)
        .into_iter()
        .filter(pays)
        .zip(unused(words, taken))
    {
        let first = words.iter().position(|word| *word == old).unwrap_or(0);
        replace(words, &old, &new);
        words.insert(
            words[..first]
                .iter()
                .rposition(|word| word.starts_with('#'))
                .map_or(0, |line| line + 1),
            format!("#define {new} {old}"),
        );
        words.push(format!("#undef {new}"));
    }
}

/// Replaces each error message by one word. That about MODULUS stays, since only a bundle can cause it.
pub fn messages(words: &mut [String]) {
    const REFUSED: &str = "\"refused\"";
    for word in words {
        if word.starts_with('"') && word.contains(' ') && word.len() > REFUSED.len() && !word.contains("MODULUS") {
            *word = REFUSED.into();
        }
    }
}

/// Replaces each run of words between directives by a macro, and returns the definitions of those.
pub fn into_macros(words: &mut Vec<String>, prefix: &str) -> String {
    let is_directive = |word: &String| word.starts_with('#');
    let mut definitions = String::new();
    let mut shortened = vec![];
    for (i, run) in words.chunk_by(|a, b| is_directive(a) == is_directive(b)).enumerate() {
        if is_directive(&run[0]) {
            shortened.extend_from_slice(run);
        } else {
            let body = joined(run).trim_end().replace('\n', " \\\n");
            definitions += &format!("#define {prefix}_{i} \\\n{body}\n");
            shortened.push(format!("{prefix}_{i}"));
        }
    }
    *words = shortened;
    definitions
}
