//! Which files of a crate depend on which.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::syntax::{self, Body, Syntax};

/// No chain of re-exports is longer. It ends the search among globs that import each other.
const MOST_HOPS: usize = 8;

pub(crate) type Files<'c> = BTreeSet<&'c Path>;

#[derive(Clone, Copy, PartialEq)]
struct ModuleId(usize);

struct Module {
    file: PathBuf,
    parent: Option<ModuleId>,
    children: BTreeMap<String, ModuleId>,
    syntax: Syntax,
}

/// What a path names.
#[derive(Clone, Copy)]
enum Target {
    Module(ModuleId),
    ItemOf(ModuleId),
}

/// The modules of a crate, with its root first.
pub(crate) struct Crate(Vec<Module>);

/// Gives a file's text, if there is such a file.
type Read<'r> = &'r dyn Fn(&Path) -> Option<String>;

impl Crate {
    /// Reads the crate whose root is `lib.rs` or `main.rs`.
    pub(crate) fn load(read: Read) -> Self {
        let mut this = Self(Vec::new());
        this.add_file(["lib.rs", "main.rs"].map(PathBuf::from), Path::new(""), None, read);
        this
    }

    fn add_file(
        &mut self,
        candidates: [PathBuf; 2],
        folder: &Path,
        parent: Option<ModuleId>,
        read: Read,
    ) -> ModuleId {
        let found = candidates.iter().find_map(|file| Some((file, read(file)?)));
        let (file, text) = found.unwrap_or_else(|| panic!("none of {candidates:?} exists"));
        self.add(file, syntax::parse(&text), folder, parent, read)
    }

    fn add(
        &mut self,
        file: &Path,
        mut syntax: Syntax,
        folder: &Path,
        parent: Option<ModuleId>,
        read: Read,
    ) -> ModuleId {
        let (id, children) = (ModuleId(self.0.len()), std::mem::take(&mut syntax.children));
        self.0.push(Module { file: file.into(), parent, children: BTreeMap::new(), syntax });
        for (name, body) in children {
            let folder = folder.join(&name);
            let child = match body {
                Body::Inline(syntax) => self.add(file, syntax, &folder, Some(id), read),
                Body::File(path) => {
                    let own =
                        path.map_or(folder.with_extension("rs"), |it| file.with_file_name(it));
                    self.add_file([own, folder.join("mod.rs")], &folder, Some(id), read)
                }
            };
            self.0[id.0].children.insert(name, child);
        }
        id
    }

    /// What `path` names in the module `from`, unless that lies outside the crate.
    fn resolve(&self, from: ModuleId, path: &[String], hops: usize) -> Option<Target> {
        let mut target = Target::Module(from);
        for (index, name) in path.iter().enumerate() {
            let Target::Module(module) = target else { break };
            target = self.look_up(module, name, index + 1 < path.len(), hops)?;
        }
        Some(target)
    }

    /// A module and a function may share a name. Only the module can be a path's prefix.
    fn look_up(&self, id: ModuleId, name: &str, is_prefix: bool, hops: usize) -> Option<Target> {
        let (module, hops) = (&self.0[id.0], hops.checked_sub(1)?);
        let imports = |name| module.syntax.imports.iter().filter(move |it| it.name == name);
        let child = || module.children.get(name).copied().map(Target::Module);
        let item = || module.syntax.items.contains(name).then_some(Target::ItemOf(id));
        let imported = || imports(name).find_map(|it| self.resolve(id, &it.path, hops));
        let globbed = || {
            imports("*").filter(|glob| glob.path[0] != name).find_map(|glob| {
                let Target::Module(other) = self.resolve(id, &glob.path, hops)? else {
                    return None;
                };
                self.look_up(other, name, is_prefix, hops)
            })
        };
        match name {
            "crate" => Some(Target::Module(ModuleId(0))),
            "self" => Some(Target::Module(id)),
            "super" => module.parent.map(Target::Module),
            _ if is_prefix => child().or_else(imported).or_else(item).or_else(globbed),
            _ => item().or_else(imported).or_else(child).or_else(globbed),
        }
    }

    /// For each file, the others whose items it names. To re-export an item is not to use it.
    pub(crate) fn dependencies(&self) -> BTreeMap<&Path, Files<'_>> {
        let mut graph = BTreeMap::<_, Files>::new();
        for (index, Module { file, syntax, .. }) in self.0.iter().enumerate() {
            let imports = syntax.imports.iter().filter(|it| !it.is_reexport).map(|it| &it.path);
            let used = imports.chain(&syntax.mentions).filter_map(|path| {
                match self.resolve(ModuleId(index), path, MOST_HOPS)? {
                    Target::ItemOf(owner) => Some(&*self.0[owner.0].file),
                    Target::Module(_) => None,
                }
            });
            graph.entry(&**file).or_default().extend(used.filter(|other| other != file));
        }
        graph
    }

    /// For each file, all that it depends on, directly or not.
    pub(crate) fn closure(&self) -> BTreeMap<&Path, Files<'_>> {
        let graph = self.dependencies();
        let reach = |start| {
            let (mut seen, mut todo) = (Files::new(), vec![start]);
            while let Some(file) = todo.pop() {
                todo.extend(graph[file].iter().filter(|&&next| seen.insert(next)));
            }
            seen
        };
        graph.keys().map(|&file| (file, reach(file))).collect()
    }

    /// Each largest set of files that all depend on each other.
    pub(crate) fn circles(&self) -> BTreeSet<Files<'_>> {
        let closure = self.closure();
        let circles = closure.iter().map(|(file, reached)| {
            Files::from_iter(reached.iter().copied().filter(|other| closure[other].contains(file)))
        });
        circles.filter(|circle| !circle.is_empty()).collect()
    }

    /// The files that define an item with one of these names.
    pub(crate) fn homes(&self, names: &[&str]) -> Files<'_> {
        let is_home = |it: &&Module| names.iter().any(|&name| it.syntax.items.contains(name));
        self.0.iter().filter(is_home).map(|it| &*it.file).collect()
    }
}
