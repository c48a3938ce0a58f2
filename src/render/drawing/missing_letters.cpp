#include "render/drawing/missing_letters.hpp"

#include <fmt/core.h>

#include <vector>

#include "render/drawing/letters.hpp"
#include "render/drawing/typesetter.hpp"
#include "text/numbers.hpp"
#include "text/printable.hpp"

namespace starlane::render {

void MissingLetters::look_at(const Scene& scene) {
  for (const Text& text : scene.texts) {
    if (!typeset(text, scene.font).lacks_letters) continue;
    const std::scoped_lock lock(mutex_);
    texts_.insert(drawable(text.text));
  }
}

void MissingLetters::report(const Warn& warn) const {
  const std::scoped_lock lock(mutex_);
  if (texts_.empty()) return;
  std::vector<std::string> quoted;
  for (const std::string& words : texts_) text::append_quoted(quoted.emplace_back(), words);
  warn(fmt::format(
      "No installed font has all the letters of {}, so some are drawn as boxes; install a font "
      "for their script, such as one of the Noto family",
      text::short_list(quoted, 3)));
}

}  // namespace starlane::render
