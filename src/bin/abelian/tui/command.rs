//! Commands: what a key, a click, the command list or the page's script can ask for.
//!
//! The shell, the model and each view have their own enum of *actions*, whose variants hold their
//! arguments. Typed text becomes such a value here, so whoever carries it out never reads any.

use std::any::Any;

use anyhow::{Result, ensure};

/// An action that has been asked for. Its type says who carries it out.
pub struct Command {
    pub(super) action: Box<dyn Any>,
    pub need: Need,
}

impl Command {
    pub fn new(action: impl Any) -> Self {
        Self { action: Box::new(action), need: Need::Nothing }
    }

    /// The action, if it is of this type.
    pub fn action<A: Any + Clone>(&self) -> Option<A> {
        self.action.downcast_ref().cloned()
    }
}

/// What must be so for a command to be enabled.
#[derive(Clone, Copy)]
pub enum Need {
    Nothing,
    OpenLesson,
    Loading,
    /// The command gives a picture away, so a sheet that is marked later locks it.
    Pictures,
    /// The command names a period, so such a sheet locks it unless the step lists the periods.
    Periods,
}

/// Makes a command from what was typed after its name.
pub trait ReadsArgument: Sync {
    fn read(&self, argument: &str) -> Result<Command>;
}

/// An action with no argument stands for itself.
impl<A: Any + Clone + Sync> ReadsArgument for A {
    fn read(&self, argument: &str) -> Result<Command> {
        ensure!(argument.is_empty(), "this command takes no argument");
        Ok(Command::new(self.clone()))
    }
}

/// The parser of an argument, and the action that holds it: `Takes(parse_number, GoToRow)`.
pub struct Takes<T, A>(pub fn(&str) -> Result<T>, pub fn(T) -> A);

impl<T, A: Any> ReadsArgument for Takes<T, A> {
    fn read(&self, argument: &str) -> Result<Command> {
        let Self(parse, action) = self;
        Ok(Command::new(action(parse(argument)?)))
    }
}

/// As [`Takes`], for an argument that may be left out.
pub struct MayTake<T, A>(pub fn(&str) -> Result<T>, pub fn(Option<T>) -> A);

impl<T, A: Any> ReadsArgument for MayTake<T, A> {
    fn read(&self, argument: &str) -> Result<Command> {
        let Self(parse, action) = self;
        Ok(Command::new(action(if argument.is_empty() { None } else { Some(parse(argument)?) })))
    }
}
