//! Callouts: calls from a running search to the user's hook.

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

use ucd_engine::{CalloutState, Hook};
use ucd_syntax::{Callout as Written, GroupNames};

use crate::{CalloutAction, Captures, Haystack};

/// The state of a search at a callout, as passed to the hook of
/// [`RegexBuilder::callout`](crate::RegexBuilder::callout).
///
/// | Written | Has |
/// |---|---|
/// | `(?C)`, `(?C7)` | a [`number`](Self::number) |
/// | `(?C"text")` | a [`text`](Self::text) |
/// | `(*name[tag]{a,b})` | a [`name`](Self::name), and optionally a [`tag`](Self::tag) and [`arguments`](Self::arguments) |
/// | `(?{code}[tag]X)` | a [`text`](Self::text), and optionally a [`tag`](Self::tag) |
///
/// ```
/// use ucd_regex::{CalloutAction, RegexBuilder};
///
/// let regex = RegexBuilder::new(r"(\w+)(*longest[word]{3})")
///     .callout(|callout| {
///         assert_eq!((callout.name(), callout.tag()), (Some("longest"), Some("word")));
///         assert_eq!((callout.number(), callout.text()), (None, None));
///         assert!(!callout.is_backtracking() && callout.haystack() == "abcde");
///         match callout.position() <= callout.arguments()[0].parse().unwrap() {
///             true => CalloutAction::Continue,
///             false => CalloutAction::Fail,
///         }
///     })
///     .build()?;
/// assert_eq!(&regex.captures("abcde")?.unwrap()[1], "abc");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Callout<'a, H: Haystack + ?Sized = str> {
    written: &'a Written,
    haystack: &'a H,
    captures: Captures<'a, H>,
    is_backtracking: bool,
}

impl<'a, H: Haystack + ?Sized> Callout<'a, H> {
    /// Returns the 7 of `(?C7)`, or 0 for `(?C)`.
    pub fn number(&self) -> Option<u32> {
        match self.written {
            Written::Number(number) => Some(*number),
            _ => None,
        }
    }

    /// Returns the name of `(*name)`.
    pub fn name(&self) -> Option<&'a str> {
        match self.written {
            Written::Named { name, .. } => Some(name),
            _ => None,
        }
    }

    /// Returns the text of `(?C"text")`, or the code of `(?{code})`.
    pub fn text(&self) -> Option<&'a str> {
        match self.written {
            Written::Text(text) | Written::Contents { program: text, .. } => Some(text),
            _ => None,
        }
    }

    /// Returns the tag of `(*name[tag])` or `(?{code}[tag])`.
    pub fn tag(&self) -> Option<&'a str> {
        match self.written {
            Written::Named { tag, .. } | Written::Contents { tag, .. } => tag.as_deref(),
            _ => None,
        }
    }

    /// Returns the comma-separated arguments of `(*name{a,b})`.
    pub fn arguments(&self) -> &'a [String] {
        match self.written {
            Written::Named { arguments, .. } => arguments,
            _ => &[],
        }
    }

    /// Returns the text being searched.
    pub fn haystack(&self) -> &'a H {
        self.haystack
    }

    /// Returns the matcher's current byte offset in the haystack.
    pub fn position(&self) -> usize {
        self.captures.get_match().end()
    }

    /// Returns the groups captured so far, and the latest mark. Group 0 is the text matched so far.
    pub fn captures(&self) -> &Captures<'a, H> {
        &self.captures
    }

    /// Returns whether the matcher is backtracking past the callout.
    ///
    /// Only `(?{…}<)` and `(?{…}X)` are called in that direction. Backtracking then continues unless the hook
    /// returns [`CalloutAction::Stop`].
    pub fn is_backtracking(&self) -> bool {
        self.is_backtracking
    }
}

type Function = dyn Fn(CalloutState<'_>, &Arc<GroupNames>) -> CalloutAction + Send + Sync;

/// The user's callout function, with the type of its haystack erased.
#[derive(Clone)]
pub(crate) struct UserHook(Arc<Function>);

impl UserHook {
    pub(crate) fn new<H: Haystack + ?Sized>(
        function: impl Fn(&Callout<'_, H>) -> CalloutAction + Send + Sync + 'static,
    ) -> Self {
        Self::from_state(move |state, names| {
            function(&Callout {
                written: state.callout,
                haystack: H::from_text(state.text),
                captures: Captures::so_far(&state, names),
                is_backtracking: state.is_backtracking,
            })
        })
    }

    /// Wraps a function of the engine's raw state and the names of the groups.
    pub(crate) fn from_state(
        function: impl Fn(CalloutState<'_>, &Arc<GroupNames>) -> CalloutAction + Send + Sync + 'static,
    ) -> Self {
        Self(Arc::new(function))
    }

    /// Converts this into the engine's hook, for a pattern whose groups have these names.
    pub(crate) fn for_groups(&self, names: &Arc<GroupNames>) -> Hook {
        let (function, names) = (Arc::clone(&self.0), Arc::clone(names));
        Hook::new(move |state| function(state, &names))
    }
}

// A builder only stores the function, so a panic in it cannot leave the builder half changed.
impl UnwindSafe for UserHook {}
impl RefUnwindSafe for UserHook {}

impl fmt::Debug for UserHook {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Hook")
    }
}
