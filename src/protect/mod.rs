//! What `confusables_protect` needs that SQL cannot do. The rest is in `sql/`.

mod as_owner;
mod check;
mod exemption_indexes;
mod probe;
mod triggers;

pub use check::Reserved;
pub use exemption_indexes::ExemptionIndexes;
