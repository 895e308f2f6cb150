//! What `confusables_protect` needs that SQL cannot do. The rest is in `sql/`.

mod appeal;
mod as_owner;
mod check;
mod exemption_indexes;
mod probe;
mod triggers;
mod write;

pub use check::Reserved;
pub use exemption_indexes::ExemptionIndexes;
