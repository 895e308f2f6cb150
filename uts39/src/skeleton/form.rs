//! The kinds of key.

/// Which differences a key ignores. The numbers are stored in every [`Skeleton`](crate::Skeleton).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Form {
    /// The `skeleton` of §4: as displayed in a left-to-right paragraph.
    Standard = 0,
    /// As displayed in a right-to-left paragraph.
    Rtl = 1,
    /// As displayed in a paragraph that takes the direction of its first strong character.
    FirstStrong = 2,
    /// The `internalSkeleton` of §4: no reordering.
    Internal = 3,
    /// The same letters in any case: `Admin`, `аDMIN`.
    Caseless = 4,
    /// The same shapes: `lemon`, `Iemon`, `Lem0n`.
    Visual = 5,
    /// [`Form::Visual`], with `i` and `l` as one.
    Strict = 6,
    /// [`Form::Strict`], and merely similar shapes too: `paypal`, `paypäl`, `pay_pal`, `ᴘᴀʏᴘᴀʟ`, `p4yp4l`.
    Loose = 7,
}

impl Form {
    /// Every form, in the order of their numbers.
    pub const ALL: &[Self] = &[
        Self::Standard,
        Self::Rtl,
        Self::FirstStrong,
        Self::Internal,
        Self::Caseless,
        Self::Visual,
        Self::Strict,
        Self::Loose,
    ];

    /// The name that SQL and the text of a skeleton use.
    pub fn name(self) -> &'static str {
        match self {
            Self::Standard => "standard",
            Self::Rtl => "rtl",
            Self::FirstStrong => "first_strong",
            Self::Internal => "internal",
            Self::Caseless => "caseless",
            Self::Visual => "visual",
            Self::Strict => "strict",
            Self::Loose => "loose",
        }
    }

    /// Whether it goes beyond the standard, by settling and tidying.
    #[inline]
    pub(crate) fn settles(self) -> bool {
        self >= Self::Caseless
    }

    /// The form with this [`name`](Self::name).
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|form| form.name() == name)
    }
}
