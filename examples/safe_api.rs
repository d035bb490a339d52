//! The Rust interface: `cargo run --example safe_api`.

use twelvefold::{Counting, Error, Kind, Rule};

fn main() -> Result<(), Error> {
    let mut c = Counting::new(998_244_353)?;
    println!("S(7, k): {:?}", c.stirling2_row(7)?);
    assert_eq!(c.stirling2_row(5)?, [0, 1, 15, 25, 10, 1]);
    assert_eq!(c.series_inv(&[1, 998_244_352], 3)?, [1, 1, 1]);
    assert_eq!(c.twelvefold(13, 6)?[0], 83_517_427);

    let mut c = Counting::new(1_000_000_000)?;
    let onto = c.balls_in_boxes(13, Kind::Distinct, 6, Kind::Distinct, Rule::AtLeastOne)?;
    println!("the last nine digits of the number of onto maps from 13 to 6: {onto}");

    // exp needs the inverse of 2, which this modulus lacks.
    if let Err(error) = c.series_exp(&[0, 1], 8) {
        println!("{:?}: {error}", error.kind());
    }
    Ok(())
}
