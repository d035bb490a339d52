//! Which nodes are numbers, and which need not be evaluated again for each value of an index.

use super::fault::{Fault::Mistake, Outcome};
use super::tree::{Loop, NodeId, Operation, Sort, Tree};
use crate::memory::collect;
use core::ops::Range;

/// Sorts these nodes, given which names are numbers. On a fault, `place` says where.
pub fn assign(tree: &mut Tree, nodes: Range<NodeId>, is_number: &[bool], place: &mut u32) -> Outcome {
    for id in nodes {
        let operation = tree.node(id).operation;
        *place = tree.node(id).place;
        tree.nodes[id as usize].sort = sort_of(tree, operation, is_number)?;
        if let Operation::Sum { start, end } | Operation::Product { start, end } = operation {
            let operands = &mut tree.operands[start as usize..end as usize];
            operands.sort_unstable_by_key(|operand| (tree.nodes[operand.node as usize].sort, operand.node));
        }
    }
    Ok(())
}

fn sort_of(tree: &Tree, operation: Operation, named_numbers: &[bool]) -> Outcome<Sort> {
    let sort = |node| tree.node(node).sort;
    let is_number = |node| sort(node) == Sort::Number;
    let has_only = |sorts: &[Sort]| tree.children(operation).all(|child| sorts.contains(&sort(child)));
    Ok(match operation {
        Operation::Variable => Sort::Monomial,
        Operation::Name { name, .. } if !named_numbers[name as usize] => Sort::Series,
        Operation::Name { argument: Some(_), .. } => {
            return Err(Mistake(
                "a bracket after a named number is ambiguous; write * before the bracket",
            ));
        }
        Operation::Name { primes: 1.., .. } => return Err(Mistake("this is a number, so write it without a prime")),
        Operation::Loop(Loop { first, last, .. }) if !is_number(first) || !last.is_none_or(is_number) => {
            return Err(Mistake(
                "the bounds of an index are integers; write them without the variable or a series",
            ));
        }
        Operation::Function(..) | Operation::Loop(Loop { last: None, .. }) => Sort::Series,
        _ if has_only(&[Sort::Number]) => Sort::Number,
        Operation::Arithmetic(..) | Operation::Binomial { .. } => {
            return Err(Mistake(
                "this takes numbers; write them without the variable or a series",
            ));
        }
        Operation::Product { .. } if has_only(&[Sort::Number, Sort::Monomial]) => Sort::Monomial,
        Operation::Power { base, exponent } if is_number(exponent) => sort(base),
        Operation::Sum { start, end } if end == start + 1 && has_only(&[Sort::Monomial]) => Sort::Monomial,
        _ => Sort::Series,
    })
}

/// Gives a place to keep its value to each largest part of a loop's term that mentions no index. Returns how many there are.
pub fn mark_invariants(tree: &mut Tree) -> Outcome<usize> {
    let mut count = 0;
    for parent in 0..tree.nodes.len() {
        let operation = tree.nodes[parent].operation;
        let repeats = tree.nodes[parent].indices != 0 || matches!(operation, Operation::Loop(_));
        if !repeats {
            continue;
        }
        for child in collect(tree.children(operation))? {
            let child = &mut tree.nodes[child as usize];
            let is_at_hand = matches!(
                child.operation,
                Operation::Literal(_)
                    | Operation::Variable
                    | Operation::Name {
                        primes: 0,
                        argument: None,
                        ..
                    }
            );
            if child.indices == 0 && !is_at_hand {
                child.kept_at = Some(count);
                count += 1;
            }
        }
    }
    Ok(count as usize)
}
