//! A flag for each setting of a screen.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;
use clap::{Arg, ArgAction, ArgMatches, Args, Command, Error, FromArgMatches, value_parser};

use super::parts::Screen;
use super::settings::{self, Form, Setting};

fn flag(setting: &'static Setting) -> Arg {
    let flag =
        Arg::new(setting.name).long(setting.name).help(setting.help).default_value(setting.default);
    // The text is tried now and read later, so that clap names the flag that is at fault.
    let tried = |text: &str| (setting.read)(&mut Screen::default(), text).map(|()| text.to_owned());
    match setting.form {
        Form::Number => flag.value_name("N").value_parser(tried),
        Form::SmallNumber(least) => {
            let number = value_parser!(u32).range(least..);
            flag.value_name("N").value_parser(number.map(|number| number.to_string()))
        }
        Form::Pair => flag.value_name("H,P").value_parser(tried),
        Form::Choice(called, choices) => {
            flag.value_name(called).value_parser(PossibleValuesParser::new(choices()))
        }
        Form::Name => flag.value_name("NAME").value_parser(tried),
        Form::Letter => flag.value_name("LETTER").allow_hyphen_values(true).value_parser(tried),
        Form::Switch => flag.action(ArgAction::SetTrue),
    }
}

impl Args for Screen {
    fn augment_args(command: Command) -> Command {
        command.args(settings::ALL.iter().map(flag))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Screen {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, Error> {
        let mut screen = Self::default();
        screen.update_from_arg_matches(matches)?;
        Ok(screen)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), Error> {
        for setting in settings::ALL {
            let text = match setting.form {
                Form::Switch => matches.get_flag(setting.name).then_some(""),
                _ => matches.get_one::<String>(setting.name).map(String::as_str),
            };
            if let Some(text) = text {
                (setting.read)(self, text)
                    .map_err(|error| Error::raw(ErrorKind::ValueValidation, error))?;
            }
        }
        Ok(())
    }
}
