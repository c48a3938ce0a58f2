#include "base/late_function.hpp"

#include <dlfcn.h>
#include <fmt/core.h>

#include "starlane/base/error.hpp"

namespace starlane {

void* load_symbol(const char* library, const char* name) {
  void* const handle = dlopen(library, RTLD_LAZY);
  void* const address = handle == nullptr ? nullptr : dlsym(handle, name);
  if (address == nullptr) {
    throw Error(
        fmt::format("this command needs the library {}; install it ({})", library, dlerror()));
  }
  return address;
}

}  // namespace starlane
