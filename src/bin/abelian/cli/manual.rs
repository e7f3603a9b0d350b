//! `abelian completions` and `abelian man`

use anyhow::Result;
use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;

use super::output;

pub fn completions(mut command: Command, shell: Shell) -> Result<()> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "abelian", &mut script);
    output::print(&script)
}

/// One page for everything: clap_mangen would refer to a page for each command.
pub fn page(command: Command) -> Result<()> {
    let mut page = Vec::new();
    // The first help hides some minor flags, but a manual must have them all.
    let whole = Man::new(command.clone().mut_args(|flag| flag.hide(false)));
    whole.render_title(&mut page)?;
    whole.render_name_section(&mut page)?;
    whole.render_synopsis_section(&mut page)?;
    whole.render_description_section(&mut page)?;
    whole.render_options_section(&mut page)?;
    for subcommand in command.get_subcommands() {
        let about = subcommand.get_about().unwrap_or_default();
        let heading = subcommand.get_name().to_uppercase();
        page.extend(format!(".SH \"ABELIAN {heading}\"\n{about}.\n").bytes());
        // The flags of `explore` are those of the program itself, which are listed above.
        if subcommand.get_name() != "explore" {
            page.extend(own_options(subcommand)?.bytes());
        }
    }
    let examples = command.get_after_help().unwrap_or_default().to_string().replace('-', "\\-");
    let examples = examples.trim_start_matches("Examples:\n");
    page.extend(format!(".SH EXAMPLES\n.nf\n{examples}\n.fi\n").bytes());
    output::print(&page)
}

/// The entries for a command's flags, less the input flags that all commands share.
fn own_options(subcommand: &Command) -> Result<String> {
    let own = subcommand.clone().disable_help_flag(true).mut_args(|argument| {
        // Only the shared flags stand under a heading of their own in the help.
        let is_shared = argument.get_help_heading().is_some();
        argument.hide(is_shared)
    });
    let mut section = Vec::new();
    Man::new(own).render_options_section(&mut section)?;
    let section = String::from_utf8(section)?;
    // Each entry begins with `.TP`. What comes before the first is a heading that the page has
    // already.
    match section.find(".TP") {
        Some(first_entry) => Ok(section[first_entry..].to_owned()),
        None => Ok(String::new()),
    }
}
