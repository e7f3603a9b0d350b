//! Whatever comes in, a word or a message comes out.

use proptest::prelude::*;

use super::*;
use crate::input::letters::Letters;
use crate::input::{FileFormat, SAVED_WORD, exact_text};
use crate::testing::{noise, seeded};

fn has_only_real_letters(record: &Record) -> bool {
    record
        .word
        .alphabet()
        .iter()
        .all(|name| !name.is_empty() && !name.contains(char::is_whitespace))
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn noise_in_a_file_gives_words_or_a_message(
        bytes in noise(&[
            ">", ">id ", ";", "# ", "\n", "\r", " ", "\t", ",", "[", "]", "'", "0 1\n", "1 1\n", "2 -5\n",
            "9223372036854775807 1\n", "acgt", "\\", "...", "\"", "word: ", "\x1b[m", "10 ", "@", "+", "ß", "\u{301}", "\u{feff}", "\u{a0}", "🇮", "\u{200d}", "\u{600}",
        ]),
        format in prop::option::of(prop::sample::select(<FileFormat as clap::ValueEnum>::value_variants())),
        lines in any::<bool>(),
    ) {
        match read_from(Cursor::new(bytes), FileOptions { format, lines, ..FileOptions::default() }) {
            Ok(records) => prop_assert!(!records.is_empty() && records.iter().all(has_only_real_letters)),
            Err(message) => prop_assert!(message.len() > 20),
        }
    }

    #[test]
    fn noise_as_a_morphism_gives_a_fixed_point_or_a_message(
        bytes in noise(&["a->a", "b->", "a", "b", "->", ",", " ", "[", "]", "[10]", ":", "{", "\"", "é", "\u{301}",
            "}", "(", ")", "^", "2", "_", "'", "=", "\\", r"\to ", r"\bar", r"\begin{array}{", "λ", "−", "*", ".", "²", "$",
        ]),
    ) {
        if let Ok(morphism) = String::from_utf8_lossy(&bytes).parse::<abelian_periods::Morphism>()
            && morphism.prolongable_power() == Ok(1)
            && let Ok(word) = morphism.fixed_point(40)
        {
            let image = morphism.apply(&word).unwrap();
            let shared = image.len().min(40);
            prop_assert_eq!(word.len(), 40);
            prop_assert!(image.spell(0..shared).eq(word.spell(0..shared)));
        }
    }

    #[test]
    fn noise_read_as_a_word_can_be_written_and_read_back(
        bytes in noise(&["a", "10", ",", " ", "[", "]", "'", "\"", "#", ">", "...", "\\", "\u{feff}", "\u{301}", "🇮", "\u{600}"]),
        letters in prop::sample::select(vec![Letters::Auto, Letters::Graphemes, Letters::Tokens]),
    ) {
        let word = Reading { letters, ..READING }.split(&String::from_utf8_lossy(&bytes)).unwrap().word;
        let (text, letters) = exact_text(&word);
        let file = format!("{SAVED_WORD}{} letters\n{text}\n", word.len());
        // With the flags that the explorer prints, and with none.
        for (format, letters) in [(Some(FileFormat::Plain), letters), (None, Letters::Auto)] {
            let options = FileOptions { format, encoding: Some("utf-8".to_owned()), ..FileOptions::default() };
            let records = read_as(file.as_bytes(), options, Reading { letters, ..READING }).unwrap();
            prop_assert_eq!(&records[0].word, &word);
        }
    }

    #[test]
    fn a_list_gives_back_its_items(
        items in prop::collection::vec("-?[0-9]{1,3}|[a-zé]{1,2}", 2..30),
        separator in "[,;] ?\n?",
        bracketed in any::<bool>(),
    ) {
        let list = items.join(&separator);
        let records = read(if bracketed { format!("[{list}]\n") } else { list }).unwrap();
        prop_assert_eq!(spelled(&records), [items.join("·")]);
    }
}
