//! `planegl diff`.

use crate::pictures::{encode, encode_rows, info, rgb_png};
use crate::test_folder::TestFolder;
use png::{BitDepth, ColorType};
use std::fs;

const GREYS: [u8; 4] = [0, 85, 170, 255];

/// A plain 2x2 picture of `GREYS`.
fn greys() -> Vec<u8> {
    rgb_png(2, &GREYS.map(|grey| [grey; 3]))
}

#[test]
fn every_kind_of_png_gives_the_same_picture() {
    use {BitDepth::*, ColorType::*};
    let mut palette = info(2, 2, Indexed, Four);
    palette.palette = Some([[255; 3], [170; 3], [85; 3], [0; 3]].as_flattened().to_vec().into());
    let mut interlaced = info(2, 2, Grayscale, Eight);
    interlaced.interlaced = true;
    let kinds = [
        encode(info(2, 2, Rgba, Eight), GREYS.map(|grey| [grey, grey, grey, 255]).as_flattened()),
        encode(info(2, 2, Rgb, Sixteen), GREYS.map(|grey| [grey; 6]).as_flattened()),
        encode(info(2, 2, Grayscale, Eight), &GREYS),
        encode(info(2, 2, Grayscale, Two), &[0b0001_0000, 0b1011_0000]),
        encode(info(2, 2, GrayscaleAlpha, Sixteen), GREYS.map(|grey| [grey, grey, 255, 255]).as_flattened()),
        encode(palette, &[0x32, 0x10]),
        // Three of the seven passes have pixels. Each row starts with 0, for no filter.
        encode_rows(interlaced, &[0, 0, 0, 85, 0, 170, 255]),
        [greys(), b"trailing bytes".to_vec()].concat(),
    ];
    let folder = TestFolder::new();
    folder.write("plain.png", greys());
    for (index, file) in kinds.iter().enumerate() {
        folder.write(&format!("{index}.png"), file);
        assert_eq!(folder.sh(&format!("planegl diff plain.png {index}.png")).expect(0, &[]).stdout, "");
    }
    assert!(!folder.path("planegl-diff.png").exists());
}

#[test]
fn alpha_and_the_low_bits_of_16_count_unless_excused() {
    let folder = TestFolder::new();
    let mut keyed = info(2, 2, ColorType::Grayscale, BitDepth::Eight);
    keyed.trns = Some(vec![0, 85].into());
    folder.write("plain.png", greys());
    folder.write("keyed.png", encode(keyed, &GREYS));
    let deep = info(2, 2, ColorType::Grayscale, BitDepth::Sixteen);
    folder.write("deep.png", encode(deep, &[0, 1, 85, 85, 170, 170, 255, 255]));
    for (name, excuse) in [("keyed.png", "--ignore-alpha"), ("deep.png", "--tolerance 1")] {
        folder.sh(&format!("planegl diff plain.png {name}")).expect(1, &["1 of 4 pixels"]);
        folder.sh(&format!("planegl diff plain.png {name} {excuse}")).expect(0, &[]);
    }
}

#[test]
fn tolerances_are_inclusive_and_the_picture_marks_what_is_past_them() {
    let folder = TestFolder::new();
    folder.write("a.png", rgb_png(2, &[[0; 3]; 4]));
    folder.write("b.png", rgb_png(2, &[[0; 3], [0, 3, 0], [0, 0, 10], [0; 3]]));
    let cases = [
        ("--tolerance 9", 1),
        ("--tolerance 10", 0),
        ("--max-pixels 1", 1),
        ("--max-pixels 2", 0),
        ("--max-pixels 49.9%", 1),
        ("--max-pixels 50%", 0),
        ("--max-pixels 0.5", 2),
        ("--max-pixels nan%", 2),
        ("--output ./a.png", 2),
    ];
    for (options, status) in cases {
        folder.sh(&format!("planegl diff a.png b.png {options}")).expect(status, &[]);
    }
    folder.sh("planegl diff a.png b.png --tolerance 3 -o out/marks.png").expect(1, &["(25.00%), by up to 10"]);
    folder.write("marks.png", rgb_png(2, &[[192; 3], [192; 3], [255, 0, 0], [192; 3]]));
    folder.sh("planegl diff marks.png out").expect(0, &[]);
}

#[test]
fn another_size_is_a_difference_whatever_the_tolerance() {
    let folder = TestFolder::new();
    folder.write("a.png", rgb_png(2, &[[0; 3]; 4]));
    folder.write("b.png", rgb_png(4, &[[0; 3]; 4]));
    folder.sh("planegl diff a.png b.png --max-pixels 100%").expect(1, &["4x1, not 2x2"]);
}

#[test]
fn a_bad_file_is_named_with_its_fault() {
    let folder = TestFolder::new();
    folder.write("good.png", greys());
    let files = [
        (Vec::new(), "empty"),
        (b"\xFF\xD8\xFF\xE0 JFIF".to_vec(), "not a PNG"),
        (b"version https://git-lfs.github.com/spec/v1\n".to_vec(), "Git LFS"),
        (greys()[..45].to_vec(), "damaged"),
        (encode_rows(info(100_000, 100_000, ColorType::Rgb, BitDepth::Eight), &[0]), "100000x100000"),
    ];
    for (contents, fault) in files {
        folder.write("bad.png", contents);
        folder.sh("planegl diff good.png bad.png").expect(2, &["bad.png", fault]);
    }
    folder.sh("planegl diff absent.png good.png").expect(2, &["absent.png", "No such file"]);
}

#[test]
fn folders_get_a_report_in_which_names_stay_text() {
    let folder = TestFolder::new();
    for name in ["a/same.PNG", "b/same.PNG", "a/deep/<b>&\"é.png", "a/lost.png"] {
        folder.write(name, greys());
    }
    folder.write("b/deep/<b>&\"é.png", rgb_png(2, &[[0; 3]; 4]));
    folder.write("b/._same.PNG", "resource fork");
    folder.write("b/notes.txt", "not compared");
    folder.sh("planegl diff a b").expect(1, &["1 of 3 pictures match", "b/lost.png is missing", "3 of 4 pixels"]);
    let report = fs::read_to_string(folder.path("planegl-diff.html")).unwrap();
    assert!(report.contains("deep/&lt;b&gt;&amp;&quot;é.png"));
    assert!(!report.contains("<b>"));
    // Three pictures for the files that differ and one for the lost file, all inside the report.
    assert_eq!(report.matches("src=").count(), 4);
    assert_eq!(report.matches("src=\"data:image/png;base64,iVBOR").count(), 4);

    folder.write("b/lost.png", "");
    folder.sh("planegl diff a b").expect(2, &["b/lost.png", "3 of 4 pixels"]);
}

#[test]
fn folders_without_pictures_do_not_pass() {
    TestFolder::new().sh("mkdir a b && planegl diff a b").expect(2, &["no PNG files"]);
}
