#pragma once

#include <string>

namespace starlane::packaging {

/// The TypeScript types of all parameters and answers in the table of questions.
std::string page_types();

}  // namespace starlane::packaging
