#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "report/document/schema.hpp"
#include "scenario/scenario.hpp"
#include "starlane/hex/hex.hpp"
#include "wiki/templates/sources.hpp"

/// The JSON that requests bring. An empty body is an empty object. Each function throws `Error` for
/// an unknown key or a value of the wrong shape.
namespace starlane::api {

struct TrialRequest {
  std::optional<std::string> run;
  std::optional<std::string> upload;
  std::optional<scenario::Scenario> scenario;
  std::optional<std::string> label;
  std::map<std::string, int> rules;  ///< By their keys under `[trade]`.
};

TrialRequest read_trial_request(std::string_view body);
report::Schema trial_request_schema();

/// For keeping a trial.
struct KeepRequest {
  std::optional<std::string> label;
  std::optional<bool> is_private;
};

KeepRequest read_keep_request(std::string_view body);
report::Schema keep_request_schema();

/// The text of a note on a world.
std::string read_note_text(std::string_view body);
report::Schema note_text_schema();

/// Wiki templates, by name.
wiki::Sources read_wiki_templates(std::string_view body);
report::Schema wiki_templates_schema();

/// The body of a request to add or change an event.
std::optional<scenario::Scenario> read_event_changes(std::string_view body);
report::Schema event_changes_schema();

struct UploadChanges {
  std::optional<std::map<std::string, SectorPosition>> positions;
  std::optional<std::map<std::string, std::vector<std::string>>> columns;
  std::optional<bool> skip_bad_lines;
  std::optional<bool> derive_trade_codes;
};

UploadChanges read_upload_changes(std::string_view body);
report::Schema upload_changes_schema();

}  // namespace starlane::api
