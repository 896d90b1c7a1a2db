//! The HTML report on two folders: one file, with its pictures inside.

use super::picture::Picture;
use anyhow::Result;
use base64::prelude::{BASE64_STANDARD, Engine};
use std::fmt::Write;

/// Past this size, files are listed without pictures, so that a browser can still open the report.
const MAX_BYTES_OF_PICTURES: usize = 64 << 20;

const HEAD: &str = r#"<!DOCTYPE html>
<html lang="en"><meta charset="utf-8"><title>planegl diff</title>
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<style>
body { font: 15px sans-serif; margin: 2em; overflow-wrap: anywhere }
h2 { font: bold 1.1em monospace; border-top: 1px solid #ccc; padding-top: 1em }
div { display: grid; grid-template-columns: repeat(3, minmax(0, max-content)); gap: 1em }
figure { margin: 0 }
img { max-width: 100%; min-width: 128px; image-rendering: pixelated; outline: 1px solid #ccc }
</style>
"#;

pub struct Figure {
    pub caption: &'static str,
    pub picture: Picture,
}

/// The HTML so far of its two sections.
#[derive(Default)]
pub struct Report {
    problems: String,
    matches: String,
}

impl Report {
    pub fn add_match(&mut self, name: &str) {
        self.matches += &format!("<li>{}</li>\n", escape(name));
    }

    pub fn add_problem(&mut self, name: &str, summary: &str, figures: &[Figure]) -> Result<()> {
        let html = &mut self.problems;
        writeln!(html, "<h2>{}</h2><p>{}</p><div>", escape(name), escape(summary))?;
        if html.len() > MAX_BYTES_OF_PICTURES {
            *html += "The report has no room for more pictures.";
        } else {
            for Figure { caption, picture } in figures {
                let data = BASE64_STANDARD.encode(picture.encode()?);
                write!(html, "<figure><figcaption>{caption}</figcaption>")?;
                writeln!(html, "<img alt=\"{caption}\" src=\"data:image/png;base64,{data}\"></figure>")?;
            }
        }
        writeln!(html, "</div>")?;
        Ok(())
    }

    pub fn html(&self, title: &str, subtitle: &str) -> String {
        let title = escape(title);
        let subtitle = escape(subtitle);
        let Self { problems, matches } = self;
        format!(
            "{HEAD}<h1>{title}</h1><p>{subtitle}</p>\n{problems}\
             <details><summary>Files that match</summary><ul>\n{matches}</ul></details></html>\n"
        )
    }
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
