//! The declarations of the C header that have been released, and so may never change.

use crate::c::declarations;
use crate::{Result, read};

pub const FILE: &str = "include/released.txt";
const HEADER: &str = "include/twelvefold.h";

pub fn check() -> Result<()> {
    let header = read(HEADER)?;
    let declared = declarations(&header);
    match declarations(&read(FILE)?).iter().find(|line| !declared.contains(line)) {
        Some(line) => Err(format!("{FILE}: this was released, and may not change: {line}")),
        None => Ok(()),
    }
}

/// The list, with whatever the header has gained.
pub fn with_the_header() -> Result<String> {
    let header = read(HEADER)?;
    let list = read(FILE)?;
    let listed = declarations(&list);
    let added = declarations(&header).into_iter().filter(|line| !listed.contains(line));
    Ok(added.fold(list.clone(), |list, line| list + line + "\n"))
}
