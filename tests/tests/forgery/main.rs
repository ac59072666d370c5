//! Certificates that the checker must refuse, and small ones that it must accept.
//! `tests/frozen/README.md` has the commands.

mod corpus;
mod draft;
mod forged;
mod groups;
mod memory;
mod mutation;
mod oracle;
mod reference;
mod registry;
mod rule_index;
mod samples;
mod spec;
mod values;
