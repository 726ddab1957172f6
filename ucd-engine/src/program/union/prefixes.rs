//! Lets the members of a union share what they begin with, as words do in a trie.
//!
//! Without that, a state of the DFA holds a thread for each member that has begun to match. For ten
//! thousand words that is hundreds, and the tables fill faster than they can be used.
//!
//! A *node* stands for some places in the members, of which any may go on. Those that make the same
//! test are grouped. The node is a choice with a branch for each group, which makes that test once and
//! jumps to the node of the places that follow. A place that is alone in its group needs no copy, and
//! its branch leads into the member itself. For `cat`, `cow` and `dog`:
//!
//! ```text
//!  0 Jump(13)     5 Char(c)     9 Char(d)    13 Choice 14,9
//!  1 Char(c)      6 Char(o)    10 Char(o)    14 Char(c)
//!  2 Char(a)      7 Char(w)    11 Char(g)    15 Jump(16)
//!  3 Char(t)      8 Match      12 Match      16 Choice 2,6
//!  4 Match
//! ```
//!
//! A set prefers no match to another and records no group, so the order of the branches is free, and
//! the members' own choices can be looked through. Equal lists of places are one node, which joins the
//! ways through `(?:GET|POST) /` again and closes loops. This is a subset construction, and could be
//! exponential, so it stops at a few times the size of the members, and leaves the rest as it is.

use std::collections::VecDeque;

use foldhash::HashMap;
use ucd_syntax::Greed;
use ucd_syntax::tree::{ClassId, Look};

use crate::collections::sort_and_dedup;
use crate::program::{Branch, Choice, Instruction, Loop, Pc, Program};

/// How many times each instruction of the members may be visited, on average.
const VISITS_PER_INSTRUCTION: usize = 4;

/// The nodes, numbered to follow the instructions and branches of the members. The first is the root.
pub(super) struct Prefixes {
    pub(super) instructions: Vec<Instruction>,
    pub(super) branches: Vec<Branch>,
}

/// An instruction that members can share: it continues with the next, and acts alike in any member.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Test {
    Char(char),
    Class(ClassId),
    Loop { class: ClassId, min: u32, max: Option<u32>, greed: Greed },
    Look(Look),
}

impl Test {
    fn of(instruction: &Instruction) -> Option<Self> {
        Some(match *instruction {
            Instruction::Char(c) => Self::Char(c),
            Instruction::Class(class) => Self::Class(class),
            Instruction::Loop(ref repeat) => {
                let Loop { class, min, max, greed, .. } = **repeat;
                Self::Loop { class, min, max, greed }
            }
            Instruction::Look(look) => Self::Look(look),
            _ => return None,
        })
    }

    fn instruction(self) -> Instruction {
        match self {
            Self::Char(c) => Instruction::Char(c),
            Self::Class(class) => Instruction::Class(class),
            Self::Loop { class, min, max, greed } => {
                Instruction::Loop(Box::new(Loop::new(class, min, max, greed)))
            }
            Self::Look(look) => Instruction::Look(look),
        }
    }
}

struct Factoring<'a> {
    members: &'a Program,
    prefixes: Prefixes,
    /// Where the node of each list of places begins.
    nodes: HashMap<Vec<Pc>, Pc>,
    /// The index of each unfilled jump, with the instructions that it must lead to. The queue makes
    /// this breadth-first, so that the visits are spent near the root, where most threads are.
    open_jumps: VecDeque<(usize, Vec<Pc>)>,
    visits_left: usize,
    /// The walk in which each instruction was last visited.
    visited: Vec<usize>,
    walk: usize,
}

pub(super) fn factor(members: &Program) -> Prefixes {
    let mut factoring = Factoring {
        members,
        prefixes: Prefixes { instructions: Vec::new(), branches: Vec::new() },
        nodes: HashMap::default(),
        open_jumps: VecDeque::new(),
        visits_left: members.instructions.len() * VISITS_PER_INSTRUCTION,
        visited: vec![0; members.instructions.len()],
        walk: 0,
    };
    factoring.node(members.members.clone());
    while let Some((jump, targets)) = factoring.open_jumps.pop_front() {
        let node = factoring.node(targets);
        factoring.prefixes.instructions[jump] = Instruction::Jump(node);
    }
    factoring.prefixes
}

impl Factoring<'_> {
    /// Returns the first instruction of the node that can continue at any of `targets`.
    fn node(&mut self, targets: Vec<Pc>) -> Pc {
        if self.visits_left == 0 {
            return self.choice(&targets);
        }
        let places = self.places_from(targets);
        if let Some(&node) = self.nodes.get(&places) {
            return node;
        }
        let (shared, lone) = self.group(&places);
        // After the choice, each group has its test and a jump.
        let mut targets =
            Vec::from_iter((0..shared.len() as Pc).map(|it| self.here() + 1 + it * 2));
        targets.extend_from_slice(&lone);
        let node = self.choice(&targets);
        for (test, mut following) in shared {
            let instructions = &mut self.prefixes.instructions;
            instructions.push(test.instruction());
            // This becomes the jump, once the node that it leads to exists.
            instructions.push(Instruction::Fail);
            following.iter_mut().for_each(|pc| *pc += 1);
            self.open_jumps.push_back((instructions.len() - 1, following));
        }
        self.nodes.insert(places, node);
        node
    }

    /// Follows choices, jumps and saves from `unvisited`, and returns the instructions reached,
    /// sorted.
    fn places_from(&mut self, mut unvisited: Vec<Pc>) -> Vec<Pc> {
        self.walk += 1;
        let mut places = Vec::new();
        while let Some(pc) = unvisited.pop() {
            self.visits_left = self.visits_left.saturating_sub(1);
            if std::mem::replace(&mut self.visited[pc as usize], self.walk) == self.walk {
                continue;
            }
            match self.members.instructions[pc as usize] {
                Instruction::Choice(choice) => {
                    let branches = &self.members.branches[choice.range()];
                    unvisited.extend(branches.iter().map(|branch| branch.target));
                }
                Instruction::Jump(target) => unvisited.push(target),
                Instruction::Save(_) | Instruction::Unset(_) | Instruction::ResetStart => {
                    unvisited.push(pc + 1);
                }
                _ => places.push(pc),
            }
        }
        sort_and_dedup(&mut places);
        places
    }

    /// Returns each test that several of `places` make, with those places, and then the other
    /// places.
    fn group(&self, places: &[Pc]) -> (Vec<(Test, Vec<Pc>)>, Vec<Pc>) {
        let (mut groups, mut indexes, mut lone) = (Vec::new(), HashMap::default(), Vec::new());
        for &pc in places {
            let Some(test) = Test::of(&self.members.instructions[pc as usize]) else {
                lone.push(pc);
                continue;
            };
            let index = *indexes.entry(test).or_insert_with(|| {
                groups.push((test, Vec::new()));
                groups.len() - 1
            });
            groups[index].1.push(pc);
        }
        let mut shared = Vec::new();
        for (test, group) in groups {
            match group[..] {
                [only] => lone.push(only),
                _ => shared.push((test, group)),
            }
        }
        (shared, lone)
    }

    fn choice(&mut self, targets: &[Pc]) -> Pc {
        let (pc, Prefixes { instructions, branches }) = (self.here(), &mut self.prefixes);
        let first = (self.members.branches.len() + branches.len()) as u32;
        branches.extend(targets.iter().map(|&target| Branch::unguarded(target)));
        let end = (self.members.branches.len() + branches.len()) as u32;
        instructions.push(Instruction::Choice(Choice { first, end, dispatch: None }));
        pc
    }

    fn here(&self) -> Pc {
        (self.members.instructions.len() + self.prefixes.instructions.len()) as Pc
    }
}

impl Prefixes {
    /// Adds the nodes to the program that they were made from, and makes it begin at the root.
    pub(super) fn put_in(self, union: &mut Program) {
        let (root, first_branch) = (union.instructions.len() as Pc, union.branches.len());
        union.instructions[0] = Instruction::Jump(root);
        union.instructions.extend(self.instructions);
        union.branches.extend(self.branches);
        // A node mostly leads to later ones, whose guards its own are made from.
        for index in (first_branch..union.branches.len()).rev() {
            union.branches[index].guard = union.guard_of(union.branches[index].target);
        }
    }
}
