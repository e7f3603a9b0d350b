//! Replacing a file in one step, while other explorers wait their turn.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use same_file::Handle;
use tempfile::NamedTempFile;

/// How often to wait for the lock. Another explorer holds it only for one write, which is soon over.
const LOCK_WAITS: usize = 200;
const LOCK_WAIT: Duration = Duration::from_millis(10);
/// Windows refuses to open a lock for the moment in which it is being removed.
const OPENING_WAITS: usize = 5;
/// How many symbolic links are followed in a row. Linux has the same limit.
const MOST_LINKS: usize = 40;

pub(super) fn check_writable(path: &Path) -> Result<()> {
    let path = behind_links(path)?;
    if let Ok(file) = fs::metadata(&path) {
        ensure!(!file.permissions().readonly(), "it is read-only");
    }
    check_folder_writable(path.parent().context("it is not a file's name")?)
}

/// Finds out, without changing anything, whether a new file could go in `folder`, which may have yet
/// to be made.
pub fn check_folder_writable(folder: &Path) -> Result<()> {
    let folder = std::path::absolute(folder)?;
    let nearest =
        folder.ancestors().find(|above| above.exists()).context("there is no such drive")?;
    new_file_in(nearest).map(drop)
}

pub(super) fn replace(path: &Path, compose: impl FnOnce() -> Result<String>) -> Result<()> {
    let path = behind_links(path)?;
    let (folder, name) = path.parent().zip(path.file_name()).context("it is not a file's name")?;
    fs::create_dir_all(folder)?;
    let _lock = Lock::take(folder.join(format!(".{}.lock", name.display())))?;
    let text = compose()?;
    let mut file = new_file_in(folder)?;
    file.write_all(text.as_bytes())?;
    if let Ok(old) = fs::metadata(&path) {
        ensure!(!old.permissions().readonly(), "it is read-only");
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file().sync_all()?;
    file.persist(&path).map_err(|failure| failure.error)?;
    // The new name survives a power cut only once its folder is written too. Windows and some
    // network drives cannot be asked to do that, and the file is saved all the same.
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

/// A temporary file with the permissions of any new file. One that tempfile made would be private.
fn new_file_in(folder: &Path) -> Result<NamedTempFile> {
    let file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path));
    file.with_context(|| format!("no file can be made in {}", folder.display()))
}

/// Where `path` leads, even if nothing is there yet. Writing there keeps a link a link.
fn behind_links(path: &Path) -> Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(target);
    }
    bail!("its links lead in a circle")
}

/// A locked file beside the one to replace. That one cannot itself be locked, because each save puts
/// a new file in its place.
struct Lock {
    path: PathBuf,
    _held: Handle,
}

impl Lock {
    /// Waits for the lock at `path`. Returns `None` if no lock can be had there, since saving
    /// without a lock is better than not saving.
    fn take(path: PathBuf) -> Result<Option<Self>> {
        let mut refusals = 0;
        for _ in 0..LOCK_WAITS {
            // Windows locks only a file that is open for reading or writing, not one for appending.
            let own =
                File::options().read(true).write(true).create(true).truncate(false).open(&path);
            let is_own = own.is_ok();
            // A lock file that another user has left behind can mostly still be read, and so
            // locked.
            let Ok(file) = own.or_else(|_| File::open(&path)) else {
                refusals += 1;
                if refusals == OPENING_WAITS {
                    return Ok(None);
                }
                std::thread::sleep(LOCK_WAIT);
                continue;
            };
            match file.try_lock() {
                Ok(()) => {
                    // The last holder may have removed the lock file since it was opened here.
                    let held = Handle::from_file(file)?;
                    if Handle::from_path(&path).is_ok_and(|named| named == held) {
                        return Ok(Some(Self { path, _held: held }));
                    }
                }
                Err(TryLockError::WouldBlock) => std::thread::sleep(LOCK_WAIT),
                Err(TryLockError::Error(error)) if !is_own || has_no_locks(&error) => {
                    return Ok(None);
                }
                Err(TryLockError::Error(error)) => {
                    return Err(error).context("it cannot be locked");
                }
            }
        }
        bail!("another explorer is holding it")
    }
}

impl Drop for Lock {
    /// Removes the lock file while it is still held, so that none is left to be handed in.
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
    }
}

/// Whether `error` says that the file system has no locks, as on some network drives.
fn has_no_locks(error: &io::Error) -> bool {
    #[cfg(unix)]
    if error.raw_os_error() == Some(nix::libc::ENOLCK) {
        return true;
    }
    // Windows says ERROR_INVALID_FUNCTION or ERROR_NOT_SUPPORTED.
    error.kind() == ErrorKind::Unsupported
        || cfg!(windows) && matches!(error.raw_os_error(), Some(1 | 50))
}
