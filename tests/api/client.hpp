#pragma once

#include <gmock/gmock.h>

#include <algorithm>
#include <deque>
#include <filesystem>
#include <functional>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "api/failure.hpp"
#include "api/operation.hpp"
#include "api/state/client_context.hpp"

namespace starlane::testing {

using nlohmann::json;

/// A front end with no socket and no thread. It does a workspace's jobs after each request.
class Client {
 public:
  struct Listener : campaign::Observer {
    void note(std::string_view sentence) override { notes.emplace_back(sentence); }
    bool wants_to_cancel() override { return has_left; }

    std::vector<std::string> notes;
    bool has_left = false;
  };

  /// The sample has few routes, so that it is soon computed.
  explicit Client(const std::vector<std::string>& settings = {},
                  const std::filesystem::path& database = "/dev/null/starlane.db")
      : workspace_(campaign_with(settings, database), {}, {},
                   [this](std::function<void()> job) { jobs_.push_back(std::move(job)); }) {}

  /// The answer, or else the error as a client gets it.
  json ask(std::string_view id, const api::Arguments& arguments = {}, api::PathSteps steps = {},
           const std::string& body = "") {
    const std::vector<api::Operation> operations = api::all_operations();
    api::Inquiry inquiry(
        operations.at(std::ranges::find(operations, id, &api::Operation::id) - operations.begin()));
    steps.try_emplace("run", run);
    std::string text;
    api::ClientContext context(workspace_, listener);
    context.body = body;
    context.output.write = [&](std::string_view more) { text += more; };
    try {
      inquiry.answer(steps, arguments, context);
    } catch (const Error&) {
      text = to_json(api::failure_of(std::current_exception(), "", inquiry.wording()),
                     inquiry.wording());
    }
    outcome = std::move(context.outcome);
    for (; !jobs_.empty(); jobs_.pop_front()) jobs_.front()();
    return json::accept(text) ? json::parse(text) : json(text);
  }

  /// Makes a trial of one sector, of which all later questions are asked.
  void load(const std::string& tabs) {
    const std::string upload = ask("begin_upload").at("id");
    ask("put_file", {}, {{"upload", upload}, {"name", "Home.tab"}}, tabs);
    run = ask("begin_trial", {}, {}, json{{"upload", upload}, {"min_btn", 8}}.dump()).at("id");
  }

  std::string run = "sample";
  Listener listener;
  api::Outcome outcome;

 private:
  static campaign::Campaign campaign_with(const std::vector<std::string>& settings,
                                          const std::filesystem::path& database) {
    campaign::Campaign campaign{.database = database, .threads = 1};
    campaign.settings.assign("trade.min_btn=20");
    for (const std::string& assignment : settings) campaign.settings.assign(assignment);
    return campaign;
  }

  std::deque<std::function<void()>> jobs_;
  api::Workspace workspace_;
};

/// A chain of worlds down the first column, with a gap of three parsecs before the last but one.
inline constexpr const char* home_sector =
    "Hex\tName\tUWP\tBases\tRemarks\tZone\tPBG\tAllegiance\n"
    "0101\tTarn\tA788999-C\tNS\tHi Cp\t\t503\tIm\n"
    "0102\tÉtain\tB564899-A\tS\tRi\tR\t402\tIm\n"
    "0103\tNew Tarnow\tA867A99-D\tN\tHi Ga\t\t101\tIm\n"
    "0106\tBrill\tC566777-9\t\tAg Ri\tA\t711\tZh\n"
    "0107\t\tX200???-?\t\tVa\tF\t000\tZh\n"
    "0201\tAsk\tE566500-5\t\tAg Ni\t\t200\tNa\n";

}  // namespace starlane::testing
