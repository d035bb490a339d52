//! The objects that C holds by pointer.

use super::failure::Message;
use crate::api::{Context, Ints, Online};

/// A modulus, with its scratch memory and tables: roots, factorials, and the triangles and sequences that repeated
/// calls for single values have paid for. A call that writes an array always computes it.
pub struct twf_ctx(Context, Message);

/// A product whose factors arrive a term at a time.
pub struct twf_online(Online, Message);

/// A list of exact integers.
pub struct twf_ints(Ints, Message);

/// An object of the safe interface, beside the message for its last error.
pub trait Handle: Sized {
    type Inner;
    /// What its parameter is called.
    const NAME: &str;

    fn new(inner: Self::Inner) -> Self;
    fn inner(&self) -> &Self::Inner;
    fn message(&self) -> &Message;
    fn parts(&mut self) -> (&mut Self::Inner, &mut Message);
}

macro_rules! handles {
    ($($Handle:ident($Inner:ty) = $name:literal;)*) => {$(
        impl Handle for $Handle {
            type Inner = $Inner;
            const NAME: &str = $name;

            fn new(inner: $Inner) -> Self {
                Self(inner, Message::EMPTY)
            }
            fn inner(&self) -> &$Inner {
                &self.0
            }
            fn message(&self) -> &Message {
                &self.1
            }
            fn parts(&mut self) -> (&mut $Inner, &mut Message) {
                (&mut self.0, &mut self.1)
            }
        }
    )*};
}

handles! {
    twf_ctx(Context) = "ctx";
    twf_online(Online) = "online";
    twf_ints(Ints) = "ints";
}
