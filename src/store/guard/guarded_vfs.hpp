#pragma once

#include <string>

#include "store/guard/file_state.hpp"

/// A layer between SQLite and the file system that refuses a page rather than deliver a wrong one.
/// These give the parameters of a URI that opens a database through it.
namespace starlane::store {

/// A damaged page fails as `SQLITE_CORRUPT`.
std::string guarded_vfs();

/// Likewise, for a reader that cannot take part in SQLite's locking, and so keeps no checkpoint
/// from overwriting what it reads. Once the file is not as in `state`, every read fails as
/// `SQLITE_IOERR_VNODE`. Commits that only lengthen the log do it no harm, and go unseen.
std::string guarded_vfs_without_locks(const FileState& state);

}  // namespace starlane::store
