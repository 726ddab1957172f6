//! Writes inline flags where the options change.

use ucd_syntax::ast::Options;

use super::existing;
use super::writer::{InForce, Precedence, Result, Writer};
use crate::Level;
use crate::compose::node::{Operation, PartNode, Setting};
use crate::syntax::Flag;

impl InForce {
    pub(super) fn is_scalar_level(self) -> bool {
        self.options.is_on(Flag::ScalarLevel)
    }

    /// Applies the settings that wrap `node`, and returns the part inside them.
    fn enter<'n>(&mut self, mut node: &'n PartNode) -> &'n PartNode {
        while let PartNode::Compound(compound) = node
            && let (Operation::Set(setting), [body]) = (&compound.operation, &compound.children[..])
        {
            self.apply(*setting);
            node = body;
        }
        node
    }

    fn apply(&mut self, setting: Setting) {
        match setting {
            Setting::Flag(flag, yes) => self.options.set(flag, yes),
            Setting::Level(level) => self.options.set(Flag::ScalarLevel, level == Level::Scalar),
            Setting::DefaultGreed(greed) => self.default_greed = greed,
            Setting::AsciiOnly(classes, yes) => {
                let named =
                    Options::ASCII_FLAGS.into_iter().filter(|(_, it)| classes.contains(*it));
                named.for_each(|(flag, _)| self.options.set(flag, yes));
            }
        }
    }
}

impl<'n> Writer<'n> {
    /// Writes the outermost options as leading flags, and returns the part inside them. Only leading flags
    /// decide whether a match may start inside a grapheme cluster.
    pub(super) fn leading_options(&mut self, root: &'n PartNode) -> &'n PartNode {
        let body = self.in_force.enter(root);
        if sets_scalar_level_throughout(body) {
            self.in_force.apply(Setting::Level(Level::Scalar));
        }
        let change = self.in_force.options.change_from(Options::default());
        if !change.is_empty() {
            self.put(&format!("(?{change})"));
        }
        body
    }

    #[inline(never)]
    pub(super) fn with_options(&mut self, node: &'n PartNode, place: Precedence) -> Result {
        let outer = self.in_force;
        let body = self.in_force.enter(node);
        match self.in_force.options.change_from(outer.options).as_str() {
            "" => self.part(body, place)?,
            change => self.group(&format!("(?{change}:"), body)?,
        }
        self.in_force = outer;
        Ok(())
    }
}

/// Whether `node` is at scalar level whatever the level around it.
fn sets_scalar_level_throughout(node: &PartNode) -> bool {
    match node {
        PartNode::Existing(regex, _) => existing::starts_at_scalars(regex),
        PartNode::Compound(compound) => match compound.operation {
            Operation::Set(Setting::Level(level)) => level == Level::Scalar,
            _ => {
                let mut parts = compound.children.iter().filter(|it| !is_levelless(it)).peekable();
                parts.peek().is_some() && parts.all(sets_scalar_level_throughout)
            }
        },
        _ => false,
    }
}

/// Whether `node` matches the same at cluster and at scalar level.
fn is_levelless(node: &PartNode) -> bool {
    use crate::compose::Anchor::{LineEnd, LineStart, SearchStart, TextEnd, TextStart};
    matches!(node, PartNode::Anchor(TextStart | TextEnd | LineStart | LineEnd | SearchStart))
}
