#include <dlfcn.h>

#include <stdexcept>
#include <utility>

#include "platform/shared_library.hpp"

namespace starlane::platform {

SharedLibrary::SharedLibrary(const char* file, std::string purpose)
    : file_(file), purpose_(std::move(purpose)), handle_(::dlopen(file, RTLD_LAZY)) {
  if (handle_ == nullptr) fail();
}

void* SharedLibrary::address_of(const char* name) const {
  void* const address = ::dlsym(handle_, name);
  if (address == nullptr) fail();
  return address;
}

void SharedLibrary::fail() const {
  const char* const cause = ::dlerror();
  throw std::runtime_error("the library " + file_ + " is needed " + purpose_ +
                           "; install it, or a newer one (" +
                           (cause != nullptr ? cause : "it cannot be used") + ')');
}

}  // namespace starlane::platform
