//! Compiles lookups and loads them, so that all are timed by one program.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use libloading::Library;
use xshell::{Shell, cmd};

/// A cache folder beside this program, for what is slow to build.
pub struct Workshop {
    pub shell: Shell,
    root: PathBuf,
}

/// A loaded library whose function `sum` adds up a lookup over some code points.
pub struct Compiled {
    sum: extern "C" fn(*const u32, usize) -> u32,
    _library: Library,
}

impl Compiled {
    pub fn load(path: &Path) -> Result<Self> {
        // SAFETY: this program wrote the library, which runs nothing on loading and whose `sum` has this type.
        unsafe {
            let library = Library::new(path)?;
            Ok(Self { sum: *library.get(b"sum")?, _library: library })
        }
    }

    pub fn sum(&self, code_points: &[u32]) -> u32 {
        (self.sum)(code_points.as_ptr(), code_points.len())
    }
}

impl Workshop {
    pub fn new() -> Result<Self> {
        Ok(Self {
            shell: Shell::new()?,
            root: std::env::current_exe()?.with_file_name("emit-workshop"),
        })
    }

    /// The folder for `recipe`. Unless an earlier run filled it, `make` is run in it.
    pub fn made(
        &self,
        recipe: impl Hash,
        make: impl FnOnce(&Shell) -> Result<()>,
    ) -> Result<PathBuf> {
        let mut hasher = DefaultHasher::new();
        recipe.hash(&mut hasher);
        let folder = self.shell.create_dir(self.root.join(format!("{:016x}", hasher.finish())))?;
        let _inside = self.shell.push_dir(&folder);
        if !self.shell.path_exists("done") {
            make(&self.shell)?;
            self.shell.write_file("done", "")?;
        }
        Ok(folder)
    }

    /// Compiles `source`, which defines `lookup`, for timing.
    pub fn compile_c(&self, source: &str) -> Result<Compiled> {
        let program = format!(
            "{source}
            #include <stddef.h>
            uint32_t sum(const uint32_t *text, size_t length) {{
                uint32_t total = 0;
                for (size_t at = 0; at < length; at++) total += (uint32_t)lookup(text[at]);
                return total;
            }}\n"
        );
        let folder = self.made(&program, |shell| {
            shell.write_file("sum.c", &program)?;
            Ok(cmd!(shell, "cc -O2 -fPIC -shared sum.c -o sum.so").quiet().run()?)
        })?;
        Compiled::load(&folder.join("sum.so"))
    }

    /// The bytes of code and data of `lookup` in `source`, compiled for size.
    pub fn size_of_c(&self, source: &str) -> Result<f64> {
        let program =
            format!("{source}\nuint32_t get(uint32_t c) {{ return (uint32_t)lookup(c); }}\n");
        let folder = self.made(&program, |shell| {
            shell.write_file("get.c", &program)?;
            Ok(cmd!(shell, "cc -Os -fno-asynchronous-unwind-tables -c get.c").quiet().run()?)
        })?;
        let table = cmd!(self.shell, "size {folder}/get.o").read()?;
        // The columns of the second line are text, data, bss and their total.
        let total = table.lines().nth(1).and_then(|line| line.split_whitespace().nth(3));
        Ok(total.context("`size` printed no total")?.parse()?)
    }
}
