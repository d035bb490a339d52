//! The safe Rust interface: `cargo run --example safe_api`.

use twelvefold::{Context, Error, Kind, Rule};

fn main() -> Result<(), Error> {
    let mut ctx = Context::new(1_000_000_000)?;

    let mut row = [0; 8];
    ctx.stirling2_row(&mut row, 7)?;
    println!("S(7, k): {row:?}");

    let onto = ctx.balls_in_boxes(13, Kind::Distinct, 6, Kind::Distinct, Rule::AtLeastOne)?;
    println!("the last nine digits of the number of onto maps from 13 to 6: {onto}");

    // exp divides by 2, which this modulus does not allow.
    if let Err(error) = ctx.series_exp(&mut row, &[0, 1]) {
        println!("{:?}: {error}", error.kind());
    }
    Ok(())
}
