//! A build of twelvefold, loaded as a shared library, so that two of them can race.

use crate::jobs::{Argument, Job};
use std::ffi::CStr;

/// Every parameter is an integer or a pointer, so one signature calls every function.
pub type Function = unsafe extern "C" fn(usize, usize, usize, usize, usize, usize, usize, usize) -> usize;

pub struct Library(libloading::Library);

impl Library {
    /// The one whose path is in this environment variable.
    pub fn load(variable: &str) -> Self {
        let path = std::env::var(variable).unwrap_or_else(|_| panic!("{variable} is not set: run `make compare`"));
        Self(unsafe { libloading::Library::new(path) }.expect("the library loads"))
    }

    /// A function with its arguments, ready to be called.
    pub fn bind(&self, name: &str, arguments: &[usize]) -> impl Fn() -> usize + use<> {
        let function = *unsafe { self.0.get::<Function>(name.as_bytes()) }.expect("the library has the function");
        let [a, b, c, d, e, f, g, h] = std::array::from_fn(|i| arguments.get(i).copied().unwrap_or(0));
        move || unsafe { function(a, b, c, d, e, f, g, h) }
    }

    pub fn succeeds(&self, name: &str, arguments: &[usize]) -> bool {
        self.bind(name, arguments)() as u32 == 0
    }

    /// Nothing, if this processor lacks the backend.
    pub fn context(&self, modulus: u64, backend: Option<&CStr>) -> Option<Context<'_>> {
        let mut context = Context {
            library: self,
            handle: 0,
        };
        assert!(self.succeeds("twf_ctx_new", &[&raw mut context.handle as usize, modulus as usize]));
        let set = |name: &CStr| self.succeeds("twf_ctx_set_backend", &[context.handle, name.as_ptr() as usize]);
        backend.is_none_or(set).then_some(context)
    }
}

pub struct Context<'l> {
    library: &'l Library,
    handle: usize,
}

/// One job's inputs and output, in one library's word size. The output is already paged in.
pub struct Buffers<Word> {
    pub a: Vec<Word>,
    pub b: Vec<Word>,
    twos: Vec<usize>,
    pub out: Vec<Word>,
}

impl<Word: From<u32> + Clone> Buffers<Word> {
    pub fn new(job: &Job, modulus: u64, len: usize) -> Self {
        let mut state = len as u64;
        let random = std::iter::repeat_with(|| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            ((state >> 24) % modulus) as u32
        });
        let a = std::iter::once(1).chain(random).take(len).map(Word::from).collect();
        let powers = std::iter::successors(Some(123_456 % modulus), |power| Some(power * 31 % modulus));
        let b = std::iter::once(0)
            .chain(powers)
            .take(len)
            .map(|term| Word::from(term as u32))
            .collect();
        Self {
            a,
            b,
            twos: vec![2; len / 2],
            out: vec![Word::from(1); (job.out_len)(len)],
        }
    }
}

impl Context<'_> {
    pub fn set_threads(&self, threads: usize) {
        assert!(self.library.succeeds("twf_ctx_set_threads", &[self.handle, threads]));
    }

    /// The call that does a job on these buffers.
    pub fn call<'a>(
        &'a self,
        job: &'a Job,
        Buffers { a, b, twos, out }: &'a mut Buffers<u32>,
    ) -> impl Fn() + Sync + 'a {
        let mut arguments = vec![self.handle, out.as_mut_ptr() as usize, out.len()];
        arguments.extend(job.arguments.iter().flat_map(|argument| match *argument {
            Argument::A => vec![a.as_ptr() as usize, a.len()],
            Argument::B => vec![b.as_ptr() as usize, b.len()],
            Argument::HalfOfB => vec![b.as_ptr() as usize, b.len() / 2],
            Argument::Twos => vec![twos.as_ptr() as usize, twos.len()],
            Argument::Last => vec![a.len() - 1],
            Argument::Number(x) => vec![x as usize],
        }));
        let call = self.library.bind(job.function, &arguments);
        move || assert_eq!(call() as u32, 0, "{} failed", job.name)
    }
}

impl Drop for Context<'_> {
    fn drop(&mut self) {
        self.library.bind("twf_ctx_free", &[self.handle])();
    }
}
