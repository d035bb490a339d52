//! Runs the programs in `c_tests`, which `build.rs` compiled and listed.
#![allow(unsafe_code)]

use twelvefold as _;

macro_rules! c_programs {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            #[link(name = "c_tests", kind = "static")]
            unsafe extern "C" {
                fn $name() -> std::ffi::c_int;
            }
            assert_eq!(unsafe { $name() }, 0, "its failed checks are on standard error");
        }
    )*};
}

include!(concat!(env!("OUT_DIR"), "/c_programs.rs"));
