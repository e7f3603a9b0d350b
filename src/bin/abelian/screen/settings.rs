//! A screen as text. A new setting is a field of the screen and an entry here.

use abelian_periods::search::Measure;
use abelian_periods::{Filter, Period};
use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use clap::builder::PossibleValue;
use serde::Deserialize;
use serde::de::value::{Error as NameError, StrDeserializer};

use super::cursor::Cursor;
use super::names::{ChartName, RunOrder, TRACED, ViewName, filter_choices, parse_traced};
use super::parts::Screen;
use crate::flag::Flag;
use crate::prose::alike::is_usual;
use crate::prose::{
    FilterNames, one_of, parse_filter, parse_letter, parse_number, parse_period, parse_pin,
};
use crate::search_flags::parse_measure;

/// One thing that can be said about a screen.
pub struct Setting {
    /// The name of the setting's flag, without the dashes, which is also its key in a lesson.
    pub name: &'static str,
    pub form: Form,
    /// What `--help` says of the setting, and gives as its default.
    pub help: &'static str,
    pub default: Option<&'static str>,
    /// The first version of lesson files whose steps may set it.
    pub in_lessons_since: u32,
    /// Changes the screen as the text says. A switch has no text.
    pub read: fn(&mut Screen, &str) -> Result<()>,
    /// The text that gives this screen again, if the shown view needs any.
    write: fn(&Screen) -> Option<String>,
}

/// What the text of a setting looks like.
#[derive(Clone, Copy)]
pub enum Form {
    Number,
    /// A number of 32 bits. The field is the least that is allowed.
    SmallNumber(i64),
    Pair,
    /// One of a list of names. The fields are what the help calls the value, and that list.
    Choice(&'static str, fn() -> Vec<PossibleValue>),
    /// A name that no list of choices holds.
    Name,
    Letter,
    Switch,
}

/// Every setting, in the order in which they are read. The view is first, since some others mean
/// different things in different views.
pub const ALL: &[Setting] = &[
    VIEW,
    PREFIX,
    PERIOD,
    PIN,
    ONLY,
    EQUIVALENCE,
    CELL,
    ZOOM,
    ALGORITHM,
    SORT,
    CHART,
    MEASURE,
    ALL_LETTERS,
    STEP,
    VALUE,
    UP_LETTER,
    MISPRINTS,
];

impl Screen {
    /// The flags that ask for this screen. What only a hidden view would show is left out.
    pub fn to_flags(&self) -> Vec<Flag> {
        let flag = |setting: &Setting| {
            (setting.write)(self).map(|text| match setting.form {
                Form::Switch => Flag::Switch(setting.name),
                _ => Flag::Valued(setting.name, text),
            })
        };
        ALL.iter().filter_map(flag).collect()
    }
}

pub const VIEW: Setting = Setting {
    name: "view",
    form: Form::Choice("VIEW", choices_of::<ViewName>),
    help: "The view to open",
    default: Some("explore"),
    in_lessons_since: 1,
    read: |screen, name| {
        screen.view = ViewName::deserialize(StrDeserializer::<NameError>::new(name))?;
        Ok(())
    },
    write: |screen| when(screen.view != ViewName::default(), screen.view.as_str()),
};

pub const PREFIX: Setting = Setting {
    name: "prefix",
    form: Form::Number,
    help: "The prefix to show",
    default: None,
    in_lessons_since: 1,
    read: |screen, text| {
        screen.prefix = Some(parse_number(text)?);
        Ok(())
    },
    write: |screen| Some(screen.prefix?.to_string()),
};

pub const PERIOD: Setting = Setting {
    name: "period",
    form: Form::Pair,
    help: "The period to select",
    default: None,
    in_lessons_since: 1,
    read: |screen, text| {
        screen.period = Some(parse_period(text)?);
        Ok(())
    },
    write: |screen| screen.period.map(|Period { h, p }| format!("{h},{p}")),
};

const PIN: Setting = Setting {
    name: "pin",
    form: Form::Pair,
    help: "A second period, to draw under the selected one",
    default: None,
    in_lessons_since: 3,
    read: |screen, text| {
        screen.pin = Some(parse_pin(text)?);
        Ok(())
    },
    write: |screen| {
        let Period { h, p } = screen.pin?;
        when(screen.view == ViewName::Explore, format!("{h},{p}"))
    },
};

const ONLY: Setting = Setting {
    name: "only",
    form: Form::Choice("KIND", filter_choices),
    help: "The periods to list",
    default: Some("all"),
    in_lessons_since: 1,
    read: |screen, name| {
        screen.only = parse_filter(name)?;
        Ok(())
    },
    write: |screen| when(screen.only != Filter::All, FilterNames::of(screen.only).flag),
};

pub const EQUIVALENCE: Setting = Setting {
    name: "equivalence",
    form: Form::Name,
    help: "When two blocks are alike: equal, 2-abelian, 3-abelian, …, abelian or additive \
           [default: abelian]",
    default: None,
    in_lessons_since: 3,
    read: |screen, name| {
        screen.equivalence = name.parse()?;
        Ok(())
    },
    write: |screen| {
        let is_needed = screen.view.takes_equivalence() && !is_usual(screen.equivalence);
        when(is_needed, screen.equivalence)
    },
};

pub const CELL: Setting = Setting {
    name: "cell",
    form: Form::Pair,
    help: "The cursor: a pair in the map or the trace, START-1,LENGTH among the factors, or \
           0,LENGTH in the profile",
    default: None,
    in_lessons_since: 1,
    read: |screen, text| {
        let Period { h: first, p: second } = parse_period(text)?;
        screen.set_cursor(Cursor::from_cell(screen.view, first, second));
        Ok(())
    },
    write: |screen| Some(screen.cursor()?.as_cell()),
};

const ZOOM: Setting = Setting {
    name: "zoom",
    form: Form::SmallNumber(0),
    help: "How many times to zoom in on the map",
    default: Some("0"),
    in_lessons_since: 3,
    read: |screen, text| {
        let zoom = text.parse()?;
        match screen.view {
            ViewName::Factors => screen.factors.zoom = zoom,
            ViewName::Profile => screen.profile.zoom = zoom,
            ViewName::Runs => screen.runs.zoom = zoom,
            _ => screen.map.zoom = zoom,
        }
        Ok(())
    },
    write: |screen| {
        let zoom = match screen.view {
            ViewName::Factors => screen.factors.zoom,
            ViewName::Profile => screen.profile.zoom,
            ViewName::Runs => screen.runs.zoom,
            ViewName::Explore | ViewName::Map => screen.map.zoom,
            _ => 0,
        };
        when(zoom > 0, zoom)
    },
};

const ALGORITHM: Setting = Setting {
    name: "algorithm",
    form: Form::Choice("NAME", || TRACED.iter().map(|traced| traced.name().into()).collect()),
    help: "The algorithm to trace",
    default: None,
    in_lessons_since: 1,
    read: |screen, name| {
        screen.trace.algorithm = parse_traced(name)?;
        Ok(())
    },
    write: |screen| when(screen.view == ViewName::Trace, screen.trace.algorithm),
};

const SORT: Setting = Setting {
    name: "sort",
    form: Form::Choice("KEY", choices_of::<RunOrder>),
    help: "The order of the list of runs",
    default: None,
    in_lessons_since: 3,
    read: |screen, name| {
        let orders = RunOrder::value_variants().iter().map(|&order| (order.as_str(), order));
        screen.runs.order = one_of(name, orders)?;
        Ok(())
    },
    write: |screen| {
        let order = screen.runs.order;
        when(screen.view == ViewName::Runs && order != RunOrder::default(), order.as_str())
    },
};

const CHART: Setting = Setting {
    name: "chart",
    form: Form::Choice("NAME", choices_of::<ChartName>),
    help: "The chart of the Profile view, where there is room for only one",
    default: None,
    in_lessons_since: 3,
    read: |screen, name| {
        let charts = ChartName::value_variants().iter().map(|&chart| (chart.as_str(), chart));
        screen.profile.chart = one_of(name, charts)?;
        Ok(())
    },
    write: |screen| {
        let chart = screen.profile.chart;
        when(screen.view == ViewName::Profile && chart != ChartName::default(), chart.as_str())
    },
};

const MEASURE: Setting = Setting {
    name: "measure",
    form: Form::Choice("NAME", || Measure::ALL.iter().map(|each| each.name().into()).collect()),
    help: "What the Search view measures",
    default: None,
    in_lessons_since: 3,
    read: |screen, name| {
        screen.search.measure = parse_measure(name)?;
        Ok(())
    },
    write: |screen| {
        let measure = screen.search.measure;
        when(screen.view == ViewName::Search && measure != Measure::default(), measure.name())
    },
};

const ALL_LETTERS: Setting = Setting {
    name: "all-letters",
    form: Form::Switch,
    help: "Keep the Search view to the words that use every letter",
    default: None,
    in_lessons_since: 3,
    read: |screen, _| {
        screen.search.all_letters = true;
        Ok(())
    },
    write: |screen| when(screen.view == ViewName::Search && screen.search.all_letters, ""),
};

const STEP: Setting = Setting {
    name: "step",
    form: Form::SmallNumber(1),
    help: "The step of the trace, or the row of the list of runs",
    default: Some("1"),
    in_lessons_since: 3,
    read: |screen, text| {
        let before = parse_number(text)?.checked_sub(1).context("steps are numbered from 1")?;
        match screen.view {
            ViewName::Runs => screen.runs.rank = before as u64,
            _ => screen.trace.step = before,
        }
        Ok(())
    },
    write: |screen| {
        let before = match screen.view {
            ViewName::Runs => screen.runs.rank,
            ViewName::Trace => screen.trace.step as u64,
            _ => 0,
        };
        when(before > 0, before + 1)
    },
};

pub const VALUE: Setting = Setting {
    name: "value",
    form: Form::Number,
    help: "The bar of the Search view to put the cursor on",
    default: None,
    in_lessons_since: 3,
    read: |screen, text| {
        screen.search.value = Some(parse_number(text)?);
        Ok(())
    },
    write: |screen| when(screen.view == ViewName::Search, screen.search.value?),
};

pub const UP_LETTER: Setting = Setting {
    name: "up-letter",
    form: Form::Letter,
    help: "The letter that is the step up of the lattice path",
    default: None,
    in_lessons_since: 3,
    read: |screen, text| {
        ensure!(!text.is_empty(), "give a letter of the word");
        screen.up_letter = Some(parse_letter(text));
        Ok(())
    },
    write: |screen| {
        let has_path = matches!(screen.view, ViewName::Profile | ViewName::Path);
        when(has_path, screen.up_letter.as_ref()?)
    },
};

pub const MISPRINTS: Setting = Setting {
    name: "misprints",
    form: Form::Switch,
    help: "Say where the traced algorithm differs from the paper's",
    default: None,
    in_lessons_since: 3,
    read: |screen, _| {
        screen.trace.shows_misprints = true;
        Ok(())
    },
    write: |screen| when(screen.view == ViewName::Trace && screen.trace.shows_misprints, ""),
};

fn when(is_needed: bool, value: impl ToString) -> Option<String> {
    if is_needed { Some(value.to_string()) } else { None }
}

fn choices_of<T: ValueEnum>() -> Vec<PossibleValue> {
    T::value_variants().iter().filter_map(T::to_possible_value).collect()
}
