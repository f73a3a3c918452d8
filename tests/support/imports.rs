//! Which modules name which, read from the text of the source.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// The modules that lead back to themselves through others of the same folder. A folder counts as one
/// module, and a name that it re-exports is not followed to the file that defines it.
pub fn rings(sources: &[(PathBuf, String)], root: &Path) -> Vec<PathBuf> {
    let module_of = |file: &Path| match file.strip_prefix(root).unwrap().with_extension("") {
        module if module.ends_with("mod") => module.parent().unwrap().to_owned(),
        module => module,
    };
    let mut uses: BTreeMap<PathBuf, BTreeSet<PathBuf>> = BTreeMap::new();
    for (file, text) in sources {
        let module = module_of(file);
        let text = text.split("mod tests {").next().unwrap();
        for path in paths(text) {
            if let Some([from, to]) = siblings(&module, &resolve(&module, &path)) {
                uses.entry(from).or_default().insert(to);
            }
        }
    }
    let returns = |start: &&PathBuf| {
        let (mut reached, mut open) = (BTreeSet::new(), vec![*start]);
        while let Some(module) = open.pop() {
            let next = uses.get(module).into_iter().flatten();
            open.extend(next.filter(|&next| reached.insert(next)));
        }
        reached.contains(start)
    };
    uses.keys().filter(returns).cloned().collect()
}

/// Each path that starts at `crate` or `super`, with its braces multiplied out.
fn paths(text: &str) -> Vec<Vec<&str>> {
    let starts = text
        .match_indices("crate::")
        .chain(text.match_indices("super::"));
    let starts = starts.filter(|(start, _)| !text[..*start].ends_with([':', '`']));
    let mut paths = Vec::new();
    for (start, _) in starts {
        read_tree(&mut &text[start..], Vec::new(), &mut paths);
    }
    paths
}

fn read_tree<'a>(rest: &mut &'a str, mut path: Vec<&'a str>, paths: &mut Vec<Vec<&'a str>>) {
    if rest.starts_with('{') {
        while rest.starts_with(['{', ',']) {
            *rest = rest[1..].trim_start();
            read_tree(rest, path.clone(), paths);
            *rest = &rest[rest.find([',', '}']).unwrap()..];
        }
        *rest = &rest[1..];
        return;
    }
    let end = rest.find(|own: char| !own.is_alphanumeric() && own != '_');
    let (name, after) = rest.split_at(end.unwrap_or(rest.len()));
    path.push(name);
    *rest = after.strip_prefix("::").unwrap_or(after);
    match after.starts_with("::") {
        true => read_tree(rest, path, paths),
        false => paths.push(path),
    }
}

fn resolve(module: &Path, path: &[&str]) -> PathBuf {
    let mut resolved = module.to_owned();
    for &name in path {
        match name {
            "crate" => resolved.clear(),
            "super" => drop(resolved.pop()),
            _ => resolved.push(name),
        }
    }
    resolved
}

/// The two modules of one folder that hold these, unless one holds the other.
fn siblings(first: &Path, second: &Path) -> Option<[PathBuf; 2]> {
    let shared = first
        .iter()
        .zip(second)
        .position(|(one, other)| one != other)?;
    Some([first, second].map(|path| path.iter().take(shared + 1).collect()))
}
