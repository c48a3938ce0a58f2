#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "api/state/open_run.hpp"
#include "campaign/observer.hpp"

namespace starlane::api {

/// Keeps the notes of some work, and leaves its progress and its cancelling to another observer.
class NoteRecorder final : public campaign::Observer {
 public:
  explicit NoteRecorder(campaign::Observer& outer) : outer_(outer) {}

  void note(std::string_view sentence) override { sentences.emplace_back(sentence); }
  void progress(std::string_view task, std::int64_t done, std::int64_t total) override {
    outer_.progress(task, done, total);
  }
  bool wants_to_cancel() override { return outer_.wants_to_cancel(); }

  std::vector<std::string> sentences;

 private:
  campaign::Observer& outer_;
};

/// As `run.cached`, for a `make` that takes an observer. Whoever uses the value hears its notes.
auto cached_with_notes(const OpenRun& run, const std::string& topic, campaign::Observer& observer,
                       auto make) {
  struct Noted {
    decltype(make(observer)) value;
    std::vector<std::string> notes;
    std::size_t bytes() const { return value->bytes(); }
  };
  const auto noted = run.cached(topic, [&] {
    NoteRecorder recorder(observer);
    auto value = make(recorder);
    return std::make_shared<Noted>(Noted{std::move(value), std::move(recorder.sentences)});
  });
  for (const std::string& sentence : noted->notes) observer.note(sentence);
  return noted->value;
}

}  // namespace starlane::api
