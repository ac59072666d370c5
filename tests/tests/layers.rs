//! In each crate, no module names one above it, and no sibling folders import each other in a circle.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::{fs, path::Path};

/// The top-level modules of a crate, lowest first. Above them all are `lib.rs` and the program.
type Layers = &'static [&'static [&'static str]];

const CHECKER: Layers = &[
    &["prelude", "rule"],
    &["source", "parallel"],
    &["arithmetic"],
    &["algebra"],
    &["claims"],
    &["wording"],
    &["verify"],
];

const KERNEL: Layers = &[
    &["error"],
    &["limits"],
    &["ordered", "spool"],
    &["arithmetic"],
    &["algebra"],
    &["claims"],
    &["answer"],
    &["notation"],
    &["export"],
    &["api"],
];

/// A path from the crate's root, such as `["algebra", "ideal"]`.
type Module = Vec<String>;

/// The text of each file, by its path below `src`.
type Sources = BTreeMap<String, String>;

#[test]
fn the_kernel_keeps_its_layers() {
    assert_layered("kernel", KERNEL);
}

#[test]
fn the_checker_keeps_its_layers() {
    assert_layered("checker", CHECKER);
}

fn assert_layered(name: &str, layers: Layers) {
    let mut sources = Sources::new();
    read(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(name).join("src"),
        "",
        &mut sources,
    );
    sources.retain(|file, _| file != "lib.rs" && !file.starts_with("bin/"));
    let faults = faults(layers, &sources);
    assert!(faults.is_empty(), "{faults:#?}");
    for layer in layers.concat() {
        assert!(sources.keys().any(|file| module_of(file)[0] == layer), "{layer} is gone");
    }
}

fn read(folder: &Path, prefix: &str, sources: &mut Sources) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = format!("{prefix}{}", path.file_name().unwrap().to_str().unwrap());
        if path.is_dir() {
            read(&path, &format!("{name}/"), sources);
        } else if name.ends_with(".rs") {
            sources.insert(name, fs::read_to_string(path).unwrap());
        }
    }
}

fn module_of(file: &str) -> Module {
    file.trim_end_matches(".rs").trim_end_matches("/mod").split('/').map(Into::into).collect()
}

fn faults(layers: Layers, sources: &Sources) -> BTreeSet<String> {
    let height = |name: &String| layers.iter().position(|layer| layer.contains(&name.as_str()));
    let is_folder = |module: &[String]| {
        let prefix = format!("{}/", module.join("/"));
        sources.keys().any(|file| file.starts_with(&prefix))
    };
    let (mut faults, mut imports) = (BTreeSet::new(), BTreeSet::new());
    for (file, text) in sources {
        let module = module_of(file);
        let Some(own) = height(&module[0]) else {
            faults.insert(format!("{file} is in no layer"));
            continue;
        };
        for target in named(text.parse().unwrap(), &module) {
            // What is in no layer comes through `lib.rs`, which is above them all.
            if target.first().and_then(height).is_none_or(|other| other > own) {
                faults.insert(format!("{file} names crate::{}", target.join("::")));
            } else if let Some(fork) = module.iter().zip(&target).position(|(a, b)| a != b) {
                let (from, to) = (&module[..=fork], &target[..=fork]);
                if fork == 0 || is_folder(from) && is_folder(to) {
                    imports.insert((from.join("/"), to.join("/")));
                }
            }
        }
    }
    let circular = imports.iter().filter(|(from, to)| reaches(&imports, to, from));
    faults.extend(circular.map(|(from, to)| format!("{from} imports {to} in a circle")));
    faults
}

fn reaches(imports: &BTreeSet<(String, String)>, start: &str, goal: &str) -> bool {
    let (mut seen, mut pending) = (BTreeSet::new(), vec![start]);
    while let Some(next) = pending.pop() {
        if seen.insert(next) {
            pending.extend(imports.iter().filter(|(from, _)| from == next).map(|(_, to)| &**to));
        }
    }
    seen.contains(goal)
}

/// Every path in the code of `module` that starts with `crate` or `super`, from the root. Comments
/// and strings name nothing, and the bodies of macros do.
fn named(code: TokenStream, module: &[String]) -> Vec<Module> {
    let (tokens, mut paths) = (Vec::from_iter(code), Vec::new());
    let mut rest = &tokens[..];
    loop {
        rest = match rest {
            [] => return paths,
            [
                TokenTree::Ident(word),
                TokenTree::Ident(name),
                TokenTree::Group(body),
                later @ ..,
            ] if word == "mod" => {
                paths.extend(named(body.stream(), &[module, &[name.to_string()]].concat()));
                later
            }
            // Alone, these words are a visibility.
            [TokenTree::Ident(word), _, ..] if word == "crate" || word == "super" => {
                follow(rest, module.to_vec(), &mut paths)
            }
            [TokenTree::Group(group), later @ ..] => {
                paths.extend(named(group.stream(), module));
                later
            }
            [_, later @ ..] => later,
        }
    }
}

/// Continues `path` along `tokens`, adds each end that it reaches, and returns the tokens after it.
fn follow<'a>(
    tokens: &'a [TokenTree],
    mut path: Module,
    ends: &mut Vec<Module>,
) -> &'a [TokenTree] {
    match tokens {
        [TokenTree::Group(group), later @ ..] if group.delimiter() == Delimiter::Brace => {
            let members = Vec::from_iter(group.stream());
            for member in members.split(|token| is(token, ',')).filter(|each| !each.is_empty()) {
                follow(member, path.clone(), ends);
            }
            later
        }
        [TokenTree::Ident(word), later @ ..] => {
            match word.to_string().as_str() {
                "crate" => path.clear(),
                "super" => drop(path.pop()),
                "self" => {}
                name => path.push(name.into()),
            }
            match later {
                [first, second, more @ ..] if is(first, ':') && is(second, ':') => {
                    follow(more, path, ends)
                }
                _ => {
                    ends.push(path);
                    later
                }
            }
        }
        _ => {
            ends.push(path);
            tokens
        }
    }
}

fn is(token: &TokenTree, symbol: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == symbol)
}

/// The faults of a made-up crate.
fn faults_of(files: &[(&str, &str)]) -> Vec<String> {
    let sources = files.iter().map(|&(file, text)| (file.into(), text.into())).collect();
    faults(&[&["low", "twin"], &["middle"], &["high"]], &sources).into_iter().collect()
}

#[test]
fn every_way_of_naming_a_higher_module_is_found() {
    for (code, target) in [
        ("use crate::high::Thing;", "high::Thing"),
        ("use crate::{low, high};", "high"),
        ("use crate::{low::{a, b}, {high::{c::{self as d}}}};", "high::c"),
        ("use {std::fmt, crate::high::*};", "high"),
        ("use super::super::high;", "high"),
        ("use super::{other, super::high};", "high"),
        ("use self::super::super::high;", "high"),
        ("mod inner { use super::super::super::high; }", "high"),
        ("fn f() { g(crate :: high::h::<u8>()) }", "high::h"),
        ("macro_rules! m { () => { $crate::high::f() }; }", "high::f"),
        ("use crate::Reexported;", "Reexported"),
        ("use super::super::*;", ""),
        ("use crate as root;", ""),
    ] {
        let expected = format!("middle/file.rs names crate::{target}");
        assert_eq!(faults_of(&[("middle/file.rs", code)]), [expected], "{code}");
    }
    assert_eq!(faults_of(&[("middle/mod.rs", "use super::high;")]).len(), 1);
    assert_eq!(faults_of(&[("stray.rs", "")]), ["stray.rs is in no layer"]);
}

#[test]
fn lower_modules_comments_and_strings_are_allowed() {
    let code = r#"
        //! See [`crate::high`].
        use crate::{low::high, middle::other};
        use super::high; // A sibling, and not crate::high.
        pub(crate) const NAME: &str = "crate::high";
        mod tests { pub(super) use super::super::*; }
    "#;
    assert_eq!(faults_of(&[("middle/file.rs", code)]), [""; 0]);
}

#[test]
fn a_circle_is_found_within_a_layer_and_among_sibling_folders() {
    let twins = [("low.rs", "use crate::twin;"), ("twin.rs", "use crate::low;")];
    assert_eq!(faults_of(&twins)[0], "low imports twin in a circle");
    assert_eq!(faults_of(&twins[..1]), [""; 0]);
    let folders = [
        ("high/a/mod.rs", "use super::b::Thing;"),
        ("high/b/deep.rs", "use crate::high::c;"),
        ("high/c/deep.rs", "use super::super::a;"),
    ];
    assert_eq!(faults_of(&folders).len(), 3);
    assert_eq!(faults_of(&folders[..2]), [""; 0]);
}
