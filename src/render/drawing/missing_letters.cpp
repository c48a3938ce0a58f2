#include "render/drawing/missing_letters.hpp"

#include <utility>
#include <vector>

#include "render/drawing/fonts.hpp"
#include "render/drawing/letters.hpp"
#include "render/drawing/typesetter.hpp"
#include "text/numbers.hpp"
#include "text/printable.hpp"

namespace starlane::render {

void MissingLetters::look_at(const Scene& scene) {
  if (std::string warning = unused_families_warning(scene.font); !warning.empty()) {
    const std::scoped_lock lock(mutex_);
    unused_families_ = std::move(warning);
  }
  for (const Text& text : scene.texts) {
    if (!typeset(text, scene.font).lacks_letters) continue;
    const std::scoped_lock lock(mutex_);
    texts_.insert(drawable(text.text));
  }
}

void MissingLetters::report(const Warn& warn) const {
  const std::scoped_lock lock(mutex_);
  if (!unused_families_.empty()) warn(unused_families_);
  if (texts_.empty()) return;
  std::vector<std::string> quoted;
  for (const std::string& words : texts_) text::append_quoted(quoted.emplace_back(), words);
  warn(missing_letters_warning(text::short_list(quoted, 3)));
}

}  // namespace starlane::render
