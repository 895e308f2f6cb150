//! The PostgreSQL side of `pg_confusables`: types, functions and errors. The algorithms are in the `uts39` crate.

#[cfg(feature = "pg19")]
extern crate pgrx19 as pgrx;

#[macro_use]
mod boundary;
mod detection;
mod identifiers;
mod keys;
mod likeness;
mod namespace;
mod protect;
mod repeats;
mod script;
mod types;

pgrx::pg_module_magic!();

#[pgrx::pg_guard]
pub extern "C-unwind" fn _PG_init() {
    uts39::set_interrupt_hook(boundary::check_for_interrupts);
    protect::define_setting();
}
