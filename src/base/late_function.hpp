#pragma once

#include <atomic>

namespace starlane {

/// The address of `name` in a shared library or in one that it needs. Throws `Error` if there is
/// none.
void* load_symbol(const char* library, const char* name);

/// A function whose library is loaded at the first call, not when the program starts. The libraries
/// for maps and downloads bring sixty others, and loading them takes longer than most commands do.
template <class Function>
class LateFunction {
 public:
  constexpr LateFunction(const char* library, const char* name) noexcept
      : library_(library), name_(name) {}

  /// Makes this callable exactly like the function.
  operator Function*() const {
    if (address_ == nullptr) address_ = reinterpret_cast<Function*>(load_symbol(library_, name_));
    return address_;
  }

 private:
  const char* library_;
  const char* name_;
  mutable std::atomic<Function*> address_ = nullptr;
};

}  // namespace starlane

/// Hides the C function `name`, within the current namespace, behind a `LateFunction`. Elsewhere
/// than on Linux libraries have other names, and are linked as usual.
#ifdef __linux__
// NOLINTBEGIN(bugprone-macro-parentheses): `name` is being declared.
#define STARLANE_LATE(library, name) \
  inline constinit const ::starlane::LateFunction<decltype(::name)> name { library, #name }
// NOLINTEND(bugprone-macro-parentheses)
#else
#define STARLANE_LATE(library, name) using ::name
#endif
