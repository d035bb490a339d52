//! What is known of each function of `src/api/`. `parse.rs` reads it from there.

pub struct Family {
    /// That of its file.
    pub name: String,
    pub title: String,
    /// The lines of a doctest, fences included.
    pub example: Vec<String>,
    pub functions: Vec<Function>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Owner {
    /// A method that works modulo m.
    Context,
    /// A method that leaves exact integers in a list.
    Ints,
    /// A free function.
    Nobody,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Answer {
    Value,
    /// As many terms as the caller asks for.
    Terms,
    /// The same, of 64 bits.
    WideTerms,
    /// A value for each query.
    PerQuery,
    Table,
    Twelve,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    /// An integer that counts as itself, and is not meant to be negative.
    Natural,
    /// One that may be.
    Signed,
    /// An integer of which only the residue matters.
    Scalar,
    Kind,
    Rule,
    /// A side of the table that is the answer.
    Side,
    /// A 64-bit modulus, and terms modulo that.
    Word,
    Words,
    Residues,
    Integers,
    /// One integer for each answer.
    Queries,
    /// The sides of a series in several variables.
    Shape,
    Text,
    /// A list of exact fractions.
    Fractions,
    /// Each of these is two parameters in C: terms end to end, and then their lengths, or the width of a row.
    Polynomials,
    FractionLists,
    Rows,
}

impl Type {
    /// Whether it is one number.
    pub fn is_number(self) -> bool {
        use Type::*;
        matches!(self, Natural | Signed | Scalar | Kind | Rule | Side | Word)
    }
}

pub struct Parameter {
    pub name: String,
    pub of: Type,
    /// The parameters of the Rust method that it stands for: itself, or the two that it is made of.
    pub parts: Vec<String>,
}

/// A call of a function of `src/owned/lengths.rs`.
pub struct Length {
    pub function: String,
    pub arguments: Vec<String>,
    /// The comment of that function, with these arguments in it.
    pub text: String,
}

/// A function that gives many values of another at once.
pub struct Line {
    pub function: String,
    /// The parameter that runs along it. The others are its arguments.
    pub index: String,
    /// It takes as long as about this many of its last value.
    pub cost: u32,
}

/// What `#[cfg_attr(bindings, ...)]` declares. CONTRIBUTING.md explains each.
#[derive(Default)]
pub struct Markers {
    pub natural_length: Option<Length>,
    pub natural_shape: Option<[usize; 2]>,
    pub trimmed: bool,
    pub fractions: bool,
    pub twelve: bool,
    pub look_up: bool,
    pub entry_of: Vec<Line>,
    pub list_name: Option<String>,
    pub optional_list: bool,
    pub by_hand_in_rust: bool,
    pub by_hand_in_python: bool,
    pub zero_outside: bool,
    pub length_matters: Vec<String>,
    pub bytes_per_term: Option<usize>,
    /// Names of parameters, each with the Rust text of a `Sample` of the boundary tests.
    pub sample: Vec<(String, String)>,
}

/// A doc comment, in its parts.
pub struct Prose {
    pub meaning: String,
    /// The range, and perhaps the cost, each after its label.
    pub facts: Vec<String>,
    /// Those that not every function has.
    pub errors: String,
}

pub struct Function {
    pub name: String,
    pub owner: Owner,
    pub answer: Answer,
    /// Without `self`, `out` and `len`.
    pub parameters: Vec<Parameter>,
    pub prose: Prose,
    pub markers: Markers,
}

impl Function {
    pub fn c_name(&self) -> String {
        match self.owner {
            Owner::Ints => format!("twf_exact_{}", self.name),
            _ => format!("twf_{}", self.name),
        }
    }

    pub fn takes(&self, of: Type) -> bool {
        self.parameters.iter().any(|parameter| parameter.of == of)
    }

    /// Whether its caller may say how many terms are wanted.
    pub fn has_len(&self) -> bool {
        matches!(self.answer, Answer::Terms | Answer::WideTerms)
    }

    /// Whether its caller must.
    pub fn needs_len(&self) -> bool {
        self.has_len() && self.markers.natural_length.is_none()
    }

    /// The parameters other than the sides of a table that is the answer.
    pub fn inputs(&self) -> impl Iterator<Item = &Parameter> {
        self.parameters.iter().filter(|parameter| parameter.of != Type::Side)
    }

    /// What `spell` makes of each parameter.
    pub fn each(&self, spell: impl Fn(&str, Type) -> String) -> Vec<String> {
        let spell = |parameter: &Parameter| spell(&parameter.name, parameter.of);
        self.parameters.iter().map(spell).collect()
    }

    pub fn names(&self) -> Vec<String> {
        self.each(|name, _| name.into())
    }

    /// The parameter that this one of the Rust method belongs to.
    pub fn owner_of(&self, part: &str) -> Option<&Parameter> {
        let has_part = |parameter: &&Parameter| parameter.parts.iter().any(|own| own == part);
        self.parameters.iter().find(has_part)
    }
}

pub fn functions_of(families: &[Family], owner: Owner) -> impl Iterator<Item = &Function> {
    let all = families.iter().flat_map(|family| &family.functions);
    all.filter(move |function| function.owner == owner)
}
