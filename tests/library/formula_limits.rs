//! Any text gets a status, on a small stack, and a mistake is shown.

use crate::formulas::exactly;
use crate::rational::whole;
use crate::*;

fn on_a_small_stack(formula: String) -> Result<Vec<u32>, ErrorKind> {
    let expand = move || attempt(3, |out| Context::new(998_244_353)?.expand(out, &formula, &[], &[]));
    let thread = std::thread::Builder::new().stack_size(128 << 10).spawn(expand);
    thread.unwrap().join().unwrap()
}

#[test]
fn the_deepest_formulas_fit_128_kib() {
    let nested = |open: &str, close: &str, depth| format!("{}x{}", open.repeat(depth), close.repeat(depth));
    assert_eq!(on_a_small_stack(nested("(", ")", 99)), Ok(vec![0, 1, 0]));
    assert_eq!(on_a_small_stack(nested("x + 1 * sin(", ")", 99)), Ok(vec![0, 100, 0]));
    assert_eq!(on_a_small_stack(nested("Sum_{k=1..1} k * ", "", 99)), Ok(vec![0, 1, 0]));
    assert_eq!(
        on_a_small_stack(nested("Product_{k=1..1} (0 + k * ", ")", 49)),
        Ok(vec![0, 1, 0])
    );
    assert_eq!(
        on_a_small_stack(format!("A = x + x {}", nested("A(", ")", 98))),
        Ok(vec![0, 1, 1])
    );
    let numbers = nested("(0 + 1 * floor(", "))", 49).replace('x', "1");
    assert_eq!(on_a_small_stack(numbers), Ok(vec![1, 0, 0]));
}

#[test]
fn hostile_text_is_refused() {
    let too_large = [
        "(".repeat(1 << 20),
        "x^".repeat(1000) + "x",
        "x + ".repeat(1 << 19),
        "9^9^9^9".into(),
        "Sum_{i=1..10^9} Sum_{j=1..10^9} Sum_{k=1..10^9} x".into(),
    ];
    for formula in too_large {
        assert_eq!(on_a_small_stack(formula), Err(ErrorKind::TooLarge));
    }
    for formula in [
        "A = B; B = C; C = A",
        "Sum_{k>=1} x",
        "1 / (x - x)",
        "1 / (sin(x)^2 + cos(x)^2 - 1)",
        "",
    ] {
        assert_eq!(on_a_small_stack(formula.into()), Err(ErrorKind::Domain), "{formula}");
    }
    assert_eq!(on_a_small_stack("-".repeat(99) + "x"), Ok(vec![0, 998_244_352, 0]));
    assert_eq!(exactly("1 + x^(9^9^9)", 2), Ok(vec![whole(1), whole(0)]));
}

#[test]
fn a_mistake_is_shown_with_its_place_and_its_cure() {
    let cases = [
        ("1 / (1 - x", 11, "bracket"),
        ("1/2x", 4, "write"),
        ("exp(1 + x)", 1, "starts with x"),
        ("x + sine(x)", 5, "no function"),
        ("1 / x", 1, "negative power"),
        ("A' = A", 1, "A(0)"),
        ("2 A' = A; A(0) = 1", 1, "A' = ..."),
    ];
    for (formula, character, advice) in cases {
        let message = exactly(formula, 3).unwrap_err().to_string();
        let place = format!("at character {character} of \"{formula}\"");
        assert!(message.contains(&place) && message.contains(advice), "{message}");
    }
}
