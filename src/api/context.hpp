#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/question.hpp"
#include "api/state/open_run.hpp"
#include "calendar/date.hpp"
#include "report/document/output.hpp"
#include "settings/entries.hpp"

namespace starlane::api {

class DatedRuns;
struct Workspace;

/// The day on which a request looks at its run, and from where.
struct View {
  bool is_dated = false;               ///< Otherwise no event has happened to the run.
  std::optional<calendar::Date> date;  ///< If none, the campaign's today.
  bool is_today = false;               ///< That was asked for by name.
  std::optional<std::string> known_at;
};

/// A setting that one request has changed.
struct SettingChange {
  std::string key;
  settings::Value value;
  std::string origin;  ///< What the user calls its parameter.
};

/// What there is to an answer beside its text.
struct Outcome {
  struct Picture {
    std::string name;
    std::string_view media_type;
    std::string bytes;
  };
  /// JSON that is the same whenever its key is, so that a front end may keep it ready to send.
  struct Lasting {
    std::string key;  ///< For the workspace's cache.
    std::function<std::string()> make;
  };

  bool negative = false;  ///< There is no such route, or a check found errors.
  std::string title;      ///< Of a table, if it is not the question's id.
  std::optional<std::size_t> total_rows;
  std::optional<std::int64_t> next_offset;  ///< If more rows follow.
  std::optional<Picture> picture;           ///< In place of the text,
  std::optional<Lasting> lasting;           ///< and so is this.
  /// The client would wait this long for a later answer to the same request.
  std::chrono::milliseconds patience{0};
};

/// What a front end lends to the function that answers one request.
class Context {
 public:
  Context(const campaign::Campaign& usual, campaign::Observer& listener)
      : audience(usual.audience), observer(listener), usual_(usual) {}
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  virtual ~Context() = default;

  /// The run of that id, or else the one that the request is about. Throws `Error`.
  virtual SharedRun open_run(std::optional<std::string_view> id) = 0;
  /// The same, after the events that the request's view has.
  SharedRun run(std::optional<std::string_view> id = std::nullopt);
  /// A run that the request names beside its own, as "1", "1@187-1107" or "1@187-1107@Regina".
  SharedRun other_run(std::string_view name);
  /// Takes such a name for that of the request's own run.
  void name_run(std::string_view name);
  /// The day of the request's view.
  calendar::Date date();
  virtual DatedRuns& dated_runs() = 0;

  /// A context in which to ask what a player would, of the run that players know by `id` or else of
  /// their latest. It has no output.
  virtual std::unique_ptr<Context> for_players(std::optional<std::string> id) = 0;

  /// What lasts from one request to the next. Only a question without a command may ask for it.
  virtual Workspace& workspace() = 0;

  /// For a person at a terminal: what the JSON says too, or what to type next.
  virtual void hint(std::string_view /*sentence*/) {}
  /// A command line of `words` on the same database and run, for a hint.
  virtual std::string command_line(const std::vector<std::string>& /*words*/) const { return {}; }

  /// With the settings of this request.
  const campaign::Campaign& campaign();
  const settings::Document& settings() { return campaign().settings; }
  void change_setting(SettingChange change);
  const std::vector<SettingChange>& changed_settings() const { return changes_; }
  /// As `settings().value(key)`, but without the cost of copying all settings.
  const settings::Value& setting(std::string_view key) const;
  bool flag(std::string_view key) const { return std::get<bool>(setting(key)); }

  bool is_command() const { return form == Form::command; }
  /// What the user calls a setting or a parameter: "--tank" or "`tank`" for "ship.tank".
  std::string control(std::string_view key) const { return output.control(key); }

  Form form = Form::command;
  std::optional<std::string> run_id;  ///< If the user named a run.
  View view;
  SharedRun run_before_events;  ///< Of the last call of `run`.
  const Audience audience;      ///< That of the campaign.
  std::string_view body;
  campaign::Observer& observer;
  report::Output output;
  /// Told whether the thing that a request is about to write exists. It may throw, to refuse.
  std::function<void(bool exists)> before_writing = [](bool) {};
  Outcome outcome;

 private:
  const campaign::Campaign& usual_;
  std::vector<SettingChange> changes_;
  std::optional<campaign::Campaign> changed_;
};

}  // namespace starlane::api
