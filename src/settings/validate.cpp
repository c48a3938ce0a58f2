#include "settings/validate.hpp"

#include "settings/system.hpp"

namespace starlane::settings {

void validate(const Document& document) {
  read_threads(document);
}

}  // namespace starlane::settings
