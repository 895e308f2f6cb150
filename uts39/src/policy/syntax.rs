//! Reads and prints policies.

use super::{Policy, Preset};
use crate::RestrictionLevel;
use crate::message::{Quoted, Visible};
use crate::ucd::{IdentifierTypes, Script, ScriptSet, properties::IDENTIFIER_TYPE_NAMES};
use serde::de::IntoDeserializer;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

const MOST_BYTES: usize = 16 * 1024;

/// Why text is not a [`Policy`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InvalidPolicy {
    /// It is longer than 16 kB.
    TooLong,
    /// It names no preset, is not JSON, or has an unknown key or value. The text says which.
    Malformed(String),
}

/// A policy as it is written.
#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Written {
    base: Preset,
    #[serde(skip_serializing_if = "Option::is_none")]
    level: Option<RestrictionLevel>,
    #[serde(skip_serializing_if = "Option::is_none")]
    scripts: Option<Vec<String>>,
    #[serde(skip_serializing_if = "String::is_empty")]
    allow: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    deny: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    allow_types: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    joiners: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    min_length: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    max_length: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bare: Option<bool>,
}

impl Preset {
    /// Its level, whether it takes joiners, and its shortest and longest name.
    fn defaults(self) -> (RestrictionLevel, bool, u32, u32) {
        use RestrictionLevel::{HighlyRestrictive, MinimallyRestrictive, ModeratelyRestrictive};
        match self {
            Self::General => (MinimallyRestrictive, false, 0, u32::MAX),
            Self::Username => (HighlyRestrictive, true, 1, 256),
            Self::DisplayName => (ModeratelyRestrictive, true, 1, 256),
            Self::Email | Self::Domain => (HighlyRestrictive, false, 1, u32::MAX),
            Self::C26 => (ModeratelyRestrictive, false, 1, u32::MAX),
        }
    }
}

impl Written {
    fn read(text: &str) -> Result<Self, String> {
        if text.starts_with('{') {
            return serde_json::from_str(text).map_err(|error| Visible(&error.to_string()).to_string());
        }
        let base = Preset::deserialize(text.into_deserializer()).map_err(|_: serde::de::value::Error| {
            let presets = "general, username, display_name, email, domain and c26";
            format!("{} is neither a JSON object nor a preset; the presets are {presets}", Quoted(text))
        })?;
        Ok(Self { base, ..Self::default() })
    }

    fn compile(self) -> Result<Policy, String> {
        let (level, joiners, min_length, max_length) = self.base.defaults();
        let (min_length, max_length) = (self.min_length.unwrap_or(min_length), self.max_length.unwrap_or(max_length));
        if min_length > max_length {
            return Err(format!("min_length is {min_length}, which is more than the max_length of {max_length}"));
        }
        if self.bare.is_some() && self.base != Preset::Email {
            return Err("bare is for the base email only".to_owned());
        }
        let scripts = self.scripts.as_deref().map(script_set).transpose()?;
        let allow_types = identifier_types(&self.allow_types)?;
        let (allow, deny) = (sorted_characters(&self.allow), sorted_characters(&self.deny));
        let canonical = Self {
            scripts: scripts.map(|set| set.codes().into_iter().map(str::to_owned).collect()),
            allow: allow.iter().collect(),
            deny: deny.iter().collect(),
            allow_types: allow_types.names().map(str::to_owned).collect(),
            ..self
        };
        Ok(Policy {
            preset: canonical.base,
            level: canonical.level.unwrap_or(level),
            scripts,
            allow,
            deny,
            allow_types,
            joiners: canonical.joiners.unwrap_or(joiners),
            min_length: min_length as usize,
            max_length: max_length as usize,
            bare: canonical.bare == Some(true),
            text: canonical.print().map_err(|error| error.to_string())?,
        })
    }

    fn print(&self) -> serde_json::Result<String> {
        if *self == (Self { base: self.base, ..Self::default() }) {
            return Ok(serde_json::to_string(&self.base)?.replace('"', ""));
        }
        serde_json::to_string(self)
    }
}

fn script_set(names: &[String]) -> Result<ScriptSet, String> {
    let unknown = |name| {
        format!("unknown script {}; scripts are names or four-letter codes, such as Latin or Latn", Quoted(name))
    };
    names.iter().map(|name| Script::named(name).ok_or_else(|| unknown(name))).collect()
}

fn identifier_types(names: &[String]) -> Result<IdentifierTypes, String> {
    names.iter().try_fold(IdentifierTypes(0), |all, name| match IdentifierTypes::named(name) {
        Some(named) => Ok(all.union(named)),
        None => Err(format!("unknown type {}; the types are {}", Quoted(name), IDENTIFIER_TYPE_NAMES.join(", "))),
    })
}

fn sorted_characters(text: &str) -> Vec<char> {
    let mut chars: Vec<_> = text.chars().collect();
    chars.sort_unstable();
    chars.dedup();
    chars
}

impl FromStr for Policy {
    type Err = InvalidPolicy;

    fn from_str(text: &str) -> Result<Self, InvalidPolicy> {
        if text.len() > MOST_BYTES {
            return Err(InvalidPolicy::TooLong);
        }
        let policy = Written::read(text.trim_ascii()).and_then(Written::compile).map_err(InvalidPolicy::Malformed)?;
        // Printing adds the base, and whatever is printed must read back.
        if policy.text.len() > MOST_BYTES { Err(InvalidPolicy::TooLong) } else { Ok(policy) }
    }
}

impl fmt::Display for Policy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl fmt::Display for InvalidPolicy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLong => write!(f, "a policy may have at most {MOST_BYTES} bytes"),
            Self::Malformed(reason) => f.write_str(reason),
        }
    }
}

impl std::error::Error for InvalidPolicy {}
