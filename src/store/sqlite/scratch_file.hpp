#pragma once

#include <memory>
#include <string>

namespace starlane::store {

/// Holds a database that only this process can reach, for any number of connections. Its first few
/// megabytes are in memory. The rest go to a file without a name, so nothing is left however the
/// process ends.
///
/// It has no locks: one connection writes it, and the others only read once that one is done.
class ScratchFile {
 public:
  ScratchFile();
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  /// All its connections must have closed.
  ~ScratchFile();

  /// What SQLite opens it by. More parameters may follow an "&".
  std::string uri() const;

 private:
  class Vfs;
  std::unique_ptr<Vfs> vfs_;
};

}  // namespace starlane::store
