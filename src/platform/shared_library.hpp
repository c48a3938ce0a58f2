#pragma once

#include <string>

namespace starlane::platform {

/// A library that is loaded while the program runs, and then stays. Loading libcurl and Cairo, with
/// the fifty libraries that they need, takes longer than many a command that uses neither.
class SharedLibrary {
 public:
  /// `file` is a name such as "libcurl.so.4". `purpose` is for the message, such as "to download".
  /// Throws `std::runtime_error` if it cannot be loaded.
  SharedLibrary(const char* file, std::string purpose);

  /// Throws likewise if it has none of that name.
  template <class Function>
  Function* function(const char* name) const {
    return reinterpret_cast<Function*>(address_of(name));
  }

 private:
  void* address_of(const char* name) const;
  [[noreturn]] void fail() const;

  std::string file_;
  std::string purpose_;
  void* handle_;
};

}  // namespace starlane::platform
