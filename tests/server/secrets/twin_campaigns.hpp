#pragma once

#include <fmt/core.h>

#include <memory>
#include <string>

#include "cli/stored_runs.hpp"
#include "server/served.hpp"
#include "store/sqlite/database.hpp"

// Three campaigns on the sector Home, which players must not be able to tell apart. One has no
// secret: its files lack the hidden worlds, and know nothing of the unexplored one. The others have
// secrets of every kind, and not the same ones. Its timeline has only what the party has heard.
namespace starlane::testing {

enum class Twin { without_secrets, first, second };

inline std::string worlds_of(Twin twin) {
  const bool has_notes = twin == Twin::first;
  std::string tabs = fmt::format("Hex\tName\tUWP\tBases\tRemarks\tZone\tPBG\tAllegiance\tStars{}\n",
                                 has_notes ? "\tSpies\n# The way to Xanadu is by Corve" : "");
  const auto add = [&](std::string_view hex, std::string_view name, std::string_view facts) {
    tabs += fmt::format("{}\t{}\t{}\tG2 V{}\n", hex, name, facts, has_notes ? "\tOf Xanadu" : "");
  };
  add("0101", "Tarn", "A788999-C\tNS\tHi Cp\t\t503\tIm");
  add("0102", "Etain", "B564899-A\tS\tRi\t\t402\tIm");
  add("0201", "Ask", "C566700-9\t\tAg Ri\t\t201\tIm");
  add("0302", "Corve", "A867A99-D\tN\tHi Ga\t\t101\tIm");
  add("0303", "Dun",
      twin == Twin::first ? "C542566-8\t\tNi O:0403 Po\t\t101\tIm"
                          : "C542566-8\t\tNi Po\t\t101\tIm");
  add("0502", "Fell", "B6558A6-B\tN\tGa\tA\t311\tIm");
  add("0504", "Garth", "A9A5955-E\tK\tFl Hi In Cp\t\t412\tZh");
  add("0604", "Holm", "B666777-A\t\tAg Ri\t\t711\tZh");
  add("0605", "Ister", "C430644-9\t\tDe Na Ni Po\t\t210\tZh");
  add("0706", "Jarl", "A000986-F\tK\tAs Hi In Na\t\t822\tZh");
  switch (twin) {
    case Twin::without_secrets:
      add("0304", "Mist", "???????-?\t\t\t\t???\t--");
      break;
    case Twin::first:
      add("0304", "Mist", "A777A88-F\tN\tHi In\t\t924\tZh");
      add("0403", "Xanadu", "A788AA9-G\tNS\tHi Cp\t\t934\tXa");
      add("0202", "Holm", "B788899-C\tN\tRi\t\t404\tIm");  // It has a namesake.
      add("0401", "Wreck", "X000000-0\t\t{Anomaly}\t\t000\t--");
      break;
    case Twin::second:
      add("0304", "Mist", "X200000-0\t\tBa Va\tR\t000\tIm");
      add("0404", "Yonder", "B544999-D\tS\tHi In\t\t713\tIm");
      break;
  }
  return tabs;
}

inline std::string metadata_of(Twin twin) {
  const auto first_has = [&](std::string_view xml) { return twin == Twin::first ? xml : ""; };
  return fmt::format(
      R"(<Sector Abbreviation="Home" Tags="Test"><Name>Home</Name><X>0</X><Y>0</Y>
<Allegiances><Allegiance Code="Im">Imperium</Allegiance><Allegiance Code="Zh">Consulate</Allegiance>{}</Allegiances>
<Borders><Border Allegiance="Im">0101 0201 0302 0303 0202 0102 0101</Border>{}</Borders>
<Routes><Route Start="0101" End="0302"/>{}</Routes><Labels>{}</Labels></Sector>)",
      first_has(R"(<Allegiance Code="Xa">Khanate of Xanadu</Allegiance>)"),
      first_has(R"(<Border Allegiance="Xa">0403</Border>)"),
      first_has(R"(<Route Start="0302" End="0403"/>)"),
      first_has(R"(<Label Hex="0403">Pleasure dome</Label>)"));
}

/// The party is at Tarn, on 100-1105.
inline std::string timeline_of(Twin twin) {
  const auto only = [&](Twin owner, std::string_view toml) { return twin == owner ? toml : ""; };
  std::string toml(only(Twin::first, "title = 'The plot of the khan'\n"));
  const auto add = [&](std::string_view date, std::string_view title, std::string_view at,
                       std::string_view entries = "", std::string_view more = "") {
    toml += fmt::format("[[events]]\ndate = '{}'\ntitle = '{}'\n{}{}\n{}\n", date, title,
                        at.empty() ? "" : fmt::format("at = '{}'\n", at), entries, more);
  };
  if (twin == Twin::first) {
    add("300-1104", "A new name", "", "secret = true\nworlds.Ask.name = 'Codename'");
    add("301-1104", "A base is built", "Tarn",
        "secret = true\nworlds.'Home 0103' = {name = 'Lair', uwp = 'A000300-F'}");
    add("302-1104", "The khan is crowned", "Xanadu", "close = ['Ister']");
    add("303-1104", "Xanadu arms", "Tarn");
    add("304-1104", "A dome is raised", "", "worlds.Xanadu.starport = 'B'");
  }
  add("001-1105", "Holm changes hands", "Garth", "worlds.'Home 0604'.allegiance = 'Im'",
      only(Twin::second, "worlds.Yonder.allegiance = 'Zh'"));
  add("030-1105", "A strike", "Etain", "cut = [['Tarn', 'Corve']]",
      twin == Twin::first ? "close = ['Codename', 'Lair', 'Xanadu']\nworlds.Mist.starport = 'D'"
                          : "close = ['Ask']");
  add("040-1105", "A ship is lost at Mist", "Dun");
  add("050-1105", "A colony", "", "worlds.'Home 0203' = {name = 'Newhope', uwp = 'C565555-9'}");
  // Its title gives a secret away.
  add("060-1105", twin == Twin::second ? "Yonder and Fell closed" : "", "",
      twin == Twin::second ? "close = ['Yonder', 'Fell']" : "close = ['Fell']");
  if (twin == Twin::first) {
    add("070-1105", "The strike ends", "Tarn", "secret = true\nreopen = ['Home 0201']");
    add("099-1105", "Jarl falls", "Jarl", "remove = ['Ister']\nclose = ['Jarl', 'Corve']");
  }
  if (twin == Twin::second) {
    add("100-1105", "The border shuts", "Garth", "embargo = [['Im', 'Zh']]");
    add("101-1105", "Tarn burns", "Tarn", "close = ['Tarn', 'Dun']");
  }
  return toml;
}

/// One of the three, in a folder of its own. To players it has runs 1 and 2.
class TwinCampaign {
 public:
  explicit TwinCampaign(Twin twin) {
    folder.write("Home.tab", worlds_of(twin));
    folder.write("Home.xml", metadata_of(twin));
    folder.write("page.html", page_without_engine);
    const Words base{"trade", "Home.tab", "Home.xml", "--min-btn", "10"};
    if (twin == Twin::second) must(base + Words{"--private", "--label", "A draft"});
    must(base + Words{"--label", "Peace"});
    base_run = twin == Twin::second ? "2" : "1";
    must({"comms", "--jump", "3", "--set", "comms.min_worlds=3"});
    const Words what_if{"trade", "--run", base_run};
    if (twin == Twin::first) {
      must(what_if + Words{"--close", "Tarn", "--label", "The invasion"});
      must({"runs", "private", "2"});
    }
    must(what_if +
         Words{"--close", "Etain", "--cut", "Corve", "Dun", "--edit", "Fell", "allegiance=Zh",
               "--paint", "Im", "Home 0202"} +
         secret_changes(twin));
    if (twin == Twin::first) must(what_if + Words{"--close", "Jarl", "--private"});
    must({"note", "Tarn", "The duke is hiring."});
    must({"note", "Mist", "No ship has come back."});
    must({"campaign", "set", "--seed", "7", "--today", "100-1105", "--party", "Tarn"});
    folder.write("timeline.toml", timeline_of(twin));
    must({"timeline", "load", "timeline.toml", "--run", base_run});
    must({"ships", "save", "Lucky Star", "--like", "far-trader", "--hold", "60"});
    keep_secrets(twin);
    // The three were not made in the same second.
    store::open_database(database(), store::Access::update)
        .execute("UPDATE runs SET started = '2025-01-01 00:00:00'");
  }

  std::filesystem::path database() const { return folder / "starlane.db"; }

  Outcome run(const Words& words) const { return Process(folder.path(), words).wait(); }

  void must(const Words& words) const {
    const Outcome outcome = run(words);
    EXPECT_EQ(outcome.status, 0) << ::testing::PrintToString(words) << outcome.err;
  }

  void serve() {
    campaign::Campaign campaign{.database = database(), .threads = 1};
    // The sample has few routes then, and is soon computed.
    for (const char* setting :
         {"serve.share=true", "serve.address=127.0.0.1", "trade.min_btn=22", "comms.min_worlds=3"})
      campaign.settings.assign(setting);
    service_ =
        std::make_unique<server::Service>(campaign, std::nullopt, 8642, [](std::string_view) {});
  }

  Heard ask(api::Audience audience, const std::string& method, const std::string& target,
            const std::string& body = "", server::Headers headers = {}) const {
    headers.emplace_back("host", "localhost:8642");
    const std::string address = service_->access().referee_address();
    if (audience == api::Audience::referee)
      headers.emplace_back("authorization", "Bearer " + address.substr(address.find('=') + 1));
    const server::Reply reply = service_->respond({method, target, headers, body});
    return {static_cast<int>(reply.status), reply.headers, reply.body ? *reply.body : ""};
  }

  TempDir folder;
  std::string base_run;  ///< The referee's number for the players' run 1.

 private:
  static Words secret_changes(Twin twin) {
    if (twin == Twin::without_secrets) return {};
    if (twin == Twin::second)
      return {"--edit", "Yonder", "allegiance=Zh", "--cut", "Yonder", "Dun"};
    return {"--close", "Xanadu",   "--embargo",  "Xa",          "Im",
            "--edit",  "Mist",     "starport=E", "--label",     "Xanadu closed",
            "--chart", "Xanadu",   "Dun",        "--map-label", "Xanadu",
            "Dome",    "--polity", "Xa",         "colour=teal"};
  }

  void keep_secrets(Twin twin) const {
    if (twin == Twin::without_secrets) return;
    const std::string hidden = twin == Twin::first ? "Xanadu" : "Yonder";
    must({"secrets", "hide", hidden});
    if (twin == Twin::first) must({"secrets", "hide", "Home 0202", "Wreck"});
    must({"secrets", "unexplored", "Mist"});
    must({"note", hidden, "It is for all, but not yet."});
    must({"note", "Tarn", "The duke is from " + hidden, "--private"});
  }

  std::unique_ptr<server::Service> service_;
};

}  // namespace starlane::testing
