//! Any bytes through the bundler's tokenizer, which reads users' files.
#![no_main]

#[allow(dead_code)]
#[path = "../embed/src/tokens.rs"]
mod tokens;

use std::ops::Range;
use tokens::tokens;

/// The bundler cuts a file at these spans.
fn assert_in_order_within(whole: Range<usize>, spans: impl Iterator<Item = Range<usize>>) {
    let mut last_end = whole.start;
    for span in spans {
        assert!(last_end <= span.start && span.start < span.end && span.end <= whole.end);
        last_end = span.end;
    }
}

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let found = tokens(text);
    assert_in_order_within(0..text.len(), found.iter().map(|token| token.span.clone()));
    for token in &found {
        let words = token.directive.iter().flatten().cloned();
        assert_in_order_within(token.span.clone(), words);
    }

    // What comes after a token does not move it.
    if let Some((last, earlier)) = found.split_last() {
        let again = tokens(&text[..last.span.start]);
        assert!(
            again
                .iter()
                .map(|token| &token.span)
                .eq(earlier.iter().map(|token| &token.span))
        );
    }
});
