//! The usual mistakes in C++ get a first error that says what to write.

use crate::lite::rejection;

const START: &str = "
#include <twelvefold.hpp>
using mint = twf::modint998244353;
struct other { int value = 0; other(long long = 0); other operator+(other) const; other operator*(other) const; };
void use([[maybe_unused]] twf::fps<mint> f, [[maybe_unused]] twf::counting<mint> C) {";

#[test]
fn the_first_error_says_what_to_write() {
    let mistakes = [
        ("1 / f;", "inv"),
        ("f.pow(mint(2), 5);", "log"),
        ("C(mint(5), 2);", "val"),
        ("f.exp(mint(5));", "val"),
        ("mint(2).pow(mint(5));", "val"),
        ("twf::counting<other>().bell(5);", "modint_traits"),
        ("twf::fps<other>(3).inv();", "modint_traits"),
        ("twf::fps<other>{1, 2};", "modint_traits"),
    ];
    for (i, (mistake, advice)) in mistakes.into_iter().enumerate() {
        let complaint = rejection(&format!("mistake_{i}"), &format!("{START} {mistake} }}\n"), &[]);
        let first = complaint.lines().find(|line| line.contains("error")).unwrap();
        assert!(first.contains(advice), "{mistake} gives {first}");
    }
    for (i, (mistake, advice)) in mistakes[..2].iter().enumerate() {
        let start = START.replace("twelvefold.hpp", "twelvefold_lite.hpp");
        let complaint = rejection(&format!("lite_mistake_{i}"), &format!("{start} {mistake} }}\n"), &[]);
        let first = complaint.lines().find(|line| line.contains("error")).unwrap();
        assert!(first.contains(advice), "{mistake} gives {first}");
    }
    let complaint = rejection("no_exceptions", "#include <twelvefold.hpp>\n", &["-fno-exceptions"]);
    assert!(
        complaint
            .lines()
            .find(|line| line.contains("error"))
            .unwrap()
            .contains("without -fno-exceptions")
    );
}
