//! Depth-first search among the names of a formula, without recursion.

use super::tree::NameId;
use crate::error::Result;
use crate::memory::{filled, push};
use alloc::vec::Vec;

#[derive(Clone, Copy, PartialEq)]
enum State {
    New,
    Open,
    Finished,
}

pub struct Search<'g> {
    /// The names that each one mentions.
    edges: &'g [Vec<NameId>],
    states: Vec<State>,
    /// The names that have been reached, each after those that it mentions, except around a circle.
    pub finished: Vec<NameId>,
    /// Whether a name closes a circle. Every circle has one that does.
    pub closes_circle: Vec<bool>,
}

impl<'g> Search<'g> {
    pub fn new(edges: &'g [Vec<NameId>]) -> Result<Self> {
        Ok(Self {
            edges,
            states: filled(State::New, edges.len())?,
            finished: Vec::new(),
            closes_circle: filled(false, edges.len())?,
        })
    }

    pub fn has_reached(&self, name: NameId) -> bool {
        self.states[name as usize] != State::New
    }

    /// Reaches all that this name depends on.
    pub fn visit(&mut self, root: NameId) -> Result<()> {
        let mut path = Vec::new();
        let mut next = Some(root);
        loop {
            match next.map(|name| (name, self.states[name as usize])) {
                Some((name, State::New)) => {
                    self.states[name as usize] = State::Open;
                    push(&mut path, (name, self.edges[name as usize].iter()))?;
                }
                Some((name, State::Open)) => self.closes_circle[name as usize] = true,
                Some((_, State::Finished)) => {}
                None => {
                    if let Some((name, _)) = path.pop() {
                        self.states[name as usize] = State::Finished;
                        push(&mut self.finished, name)?;
                    }
                }
            }
            match path.last_mut() {
                Some((_, rest)) => next = rest.next().copied(),
                None => return Ok(()),
            }
        }
    }
}
