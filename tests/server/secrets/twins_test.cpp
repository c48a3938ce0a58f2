#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <map>
#include <set>
#include <string>
#include <thread>
#include <vector>

#include "api/table.hpp"
#include "server/endpoints.hpp"
#include "server/secrets/twin_campaigns.hpp"
#include "text/replace.hpp"

namespace starlane::testing {
namespace {

using api::Audience;
using ::testing::SizeIs;
using Values = std::map<std::string, std::string>;

/// What a player may try for a place: known, unexplored, hidden by name, by hex, by a slip of the
/// finger, a namesake of a hidden one, and those that secret and known events name or found.
constexpr std::array places_to_try{"Dun",   "Mist", "Xanadu",   "Home 0403", "Home 0404", "Xanadoo",
                                   "Wreck", "Holm", "Codename", "Lair",      "Newhope"};

/// By a parameter's name, the values to try. The first makes a sound request.
const std::map<std::string, Words, std::less<>>& values_to_try() {
  static const auto values = [] {
    std::map<std::string, Words, std::less<>> all{
        {"run",
         {"1", "2", "3", "4", "latest", "0", "t0", "1@020-1105", "1@300-1105", "1@today@Jarl",
          "1@"}},
        {"since", {"2", "1", "3", "4", "1@300-1105", "1@today@Xanadu"}},
        {"sector", {"Home"}},
        {"hex", {"0303", "0304", "0403", "0404", "0202", "0401", "A"}},
        {"part", {"A"}},
        {"accept", {"text/xml", "application/json"}},
        {"type", {"TabDelimited"}},
        {"routes", {"1"}},
        {"q", {"*", "xan", "like:zanadu", "alleg:Xa", "uwp:A*", "home 0403", "wreck", "home"}},
        {"allegiance", {"Im", "Zh", "Xa", "Khanate", "Xanadoo"}},
        {"only", {"Im", "Xa"}},
        {"max_danger", {"0", "2"}},
        {"jump", {"2", "1"}},
        {"max_jumps", {"5"}},
        {"limit", {"2"}},
        {"key", {"population", "gwp"}},
        {"date", {"100-1105", "300-1105", "today", "310-1104"}},
        {"seed", {"3"}},
        {"ship", {"Lucky Star"}},
        {"rules", {"cepheus"}},
        {"event", {"1"}},
        {"cargo", {"Textiles=10"}},
        {"page", {"subsectors.wiki", "Home Sector.sector.wiki"}},
        {"trial", {"t0"}},
        {"permit", {"0"}},
        {"upload", {"u0"}}};
    const auto add_places = [&](std::string_view first, std::initializer_list<const char*> names) {
      for (const char* name : names) {
        Words& places = all[name] = {std::string(first)};
        places.insert(places.end(), places_to_try.begin(), places_to_try.end());
      }
    };
    add_places("Tarn", {"from", "start", "name", "world", "near", "through", "at", "place"});
    all["known_at"] = {"party", "Jarl", "Xanadu", "Lair"};
    add_places("Jarl", {"to", "end", "via", "avoid", "bound_for"});
    return all;
  }();
  return values;
}

Words values_of(const api::Parameter& parameter) {
  if (!parameter.choices.empty()) return parameter.choices;
  if (parameter.name == "sector" && api::schema_of(parameter).kind == report::Schema::Kind::integer)
    return {"0"};
  if (const auto known = values_to_try().find(parameter.name); known != values_to_try().end())
    return known->second;
  return api::schema_of(parameter).kind == report::Schema::Kind::flag ? Words{"1"} : Words{};
}

std::string target_of(const server::Endpoint& endpoint, const Values& values) {
  std::string target = endpoint.pattern;
  std::string query;
  for (const auto& [name, value] : values) {
    if (const std::string step = '{' + name + '}'; target.find(step) != std::string::npos) {
      text::replace_all(target, step, percent_encoded(value));
    } else {
      query += fmt::format("{}{}={}", query.empty() ? '?' : '&', name, percent_encoded(value));
    }
  }
  return target + query;
}

/// A sound request, and each that differs from it in one parameter.
std::set<std::string> targets_for(const server::Endpoint& endpoint) {
  const api::Inquiry inquiry(endpoint.operation);
  const std::string id = endpoint.operation.id();
  // These take one of several sets of parameters, so none is marked as required.
  const std::set<std::string> needed = endpoint.is_traveller_maps()
                                           ? std::set<std::string>{"sector", "hex"}
                                       : endpoint.question().sheet_of.empty() && id != "sheets"
                                           ? std::set<std::string>{"from"}
                                           : std::set<std::string>{"from", "through"};
  Values sound;
  std::map<std::string, Words> variants;
  if (endpoint.pattern.find("{run}") != std::string::npos) {
    sound["run"] = "1";
    variants["run"] = values_to_try().at("run");
  }
  for (const api::Parameter& parameter : inquiry.parameters().all()) {
    const Words& values = variants[parameter.name] = values_of(parameter);
    const bool is_needed = parameter.required || endpoint.operation.has_in_path(parameter);
    if (values.empty()) {
      EXPECT_FALSE(is_needed) << id << ": add a value for `" << parameter.name << '`';
    } else if (is_needed || needed.contains(parameter.name)) {
      sound[parameter.name] = values.front();
    }
  }
  if (endpoint.operation.content() == api::Content::picture) {
    // Drawing is slow, and a sheet shows what the same question answers in JSON.
    const bool has_formats = variants.contains("as");
    variants = {{"run", {"1", "2", "3"}}};
    if (has_formats) {
      sound["as"] = "svg";
      variants["as"] = {"svg", "pdf"};
    }
    if (endpoint.is_traveller_maps()) {
      // The tile of subsector A.
      sound.insert({{"accept", "image/svg+xml"}, {"scale", "32"}, {"trade", "1"}, {"mains", "1"}});
      if (id == "map_tile") sound.insert({{"x", "0"}, {"y", "-5"}});
      variants = {{"run", {"2"}}};
    }
  }
  std::set<std::string> targets{target_of(endpoint, sound)};
  for (const auto& [name, values] : variants) {
    for (const std::string& value : values) {
      Values varied = sound;
      varied[name] = value;
      targets.insert(target_of(endpoint, varied));
    }
  }
  return targets;
}

std::string whole_of(const Heard& heard) {
  std::string whole = std::to_string(heard.status) + '\n';
  for (const auto& [name, value] : heard.headers) whole += fmt::format("{}: {}\n", name, value);
  return whole + heard.body;
}

class Twins : public ::testing::Test {
 protected:
  Twins() {
    for (TwinCampaign* each : all) each->serve();
    give_view("known");
  }

  void give_view(const std::string& view) const {
    for (const TwinCampaign* each : all)
      EXPECT_EQ(each->ask(Audience::referee, "POST", "/api/v1/secrets/view?view=" + view).status,
                200);
  }

  /// What all three tell a player.
  Heard same_answer(const std::string& method, const std::string& target) const {
    Heard heard = plain.ask(Audience::player, method, target);
    for (const TwinCampaign* secretive : {&first, &second}) {
      EXPECT_EQ(whole_of(secretive->ask(Audience::player, method, target)), whole_of(heard))
          << method << ' ' << target << " betrays the "
          << (secretive == &first ? "first" : "second");
    }
    return heard;
  }

  std::set<std::string> printed_to_players(const Words& words) const {
    std::set<std::string> printed;
    for (const TwinCampaign* each : all) {
      const auto [status, out, err] = each->run(words + Words{"--as-player"});
      printed.insert(fmt::format("{}\n{}{}", status, out, err));
    }
    return printed;
  }

  TwinCampaign plain{Twin::without_secrets};
  TwinCampaign first{Twin::first};
  TwinCampaign second{Twin::second};
  std::array<TwinCampaign*, 3> all{&plain, &first, &second};
};

TEST_F(Twins, GiveAPlayerTheSameAnswerToEveryQuestionAndEveryRouteOfTravellerMap) {
  // These need a trial, and have a test of their own.
  const std::set<std::string> never_answered{"trial", "begin_permitted_trial"};
  std::int64_t requests = 0;
  std::int64_t telling = 0;
  for (const server::Endpoint& endpoint : server::all_endpoints()) {
    if (endpoint.family == server::Endpoint::Family::page) continue;
    const api::Question& question = endpoint.question();
    const std::string method(question.method);
    const std::set<std::string> targets = targets_for(endpoint);
    if (question.audience == Audience::referee) {
      EXPECT_EQ(same_answer(method, *targets.begin()).status, 403) << question.id;
      continue;
    }
    std::string answered;
    for (const std::string& target : targets) {
      if (same_answer(method, target).status == 200 && answered.empty()) answered = target;
      ++requests;
    }
    if (never_answered.contains(endpoint.operation.id())) continue;
    ASSERT_FALSE(answered.empty()) << "no request for " << endpoint.operation.id() << " was sound";
    if (first.ask(Audience::referee, method, answered).body !=
        plain.ask(Audience::referee, method, answered).body)
      ++telling;
  }
  RecordProperty("requests", std::to_string(requests));
  RecordProperty("telling", std::to_string(telling));
  EXPECT_GT(telling, 15) << "to the referee, the campaigns should differ";
}

TEST_F(Twins, GiveAPlayerTheSameNewsUnderEitherViewWhereverThePartyIs) {
  const auto answers = [&] {
    std::string bodies;
    for (const char* path : {"session", "campaign", "runs/latest", "runs/1", "runs/latest/gazette",
                             "runs/1/gazette", "runs/1/journey?from=Tarn&to=Fell"})
      bodies += same_answer("GET", std::string("/api/v1/") + path).body;
    return bodies;
  };
  std::set<std::string> seen{answers()};
  give_view("stored");
  seen.insert(answers());
  give_view("known");
  for (const char* party : {"", "Etain", "Mist", "Home 0403"}) {
    for (const TwinCampaign* each : all)
      each->must({"campaign", "set", "--party", party, "--today", "090-1105"});
    seen.insert(answers());
  }
  EXPECT_EQ(seen.size(), 6);
}

TEST_F(Twins, GiveAPlayerTheSameIfNoNewsHasComeAsIfThereWereNoTimeline) {
  plain.must({"timeline", "clear"});
  for (const TwinCampaign* each : all) {
    each->must({"campaign", "set", "--today", "003-1105"});
    each->must({"comms", "--forget", "--run", each->base_run});
  }
  for (const char* path :
       {"session", "runs/latest", "runs/1", "runs/1/gazette", "runs/1/journey?from=Tarn&to=Jarl"})
    EXPECT_EQ(same_answer("GET", std::string("/api/v1/") + path).status, 200) << path;
  EXPECT_THAT(printed_to_players({"route", "Tarn", "Jarl", "--date", "300-1105"}), SizeIs(1));
}

TEST_F(Twins, GiveTheSameHandoutWhoeverAsksAndOnAnyNumberOfThreads) {
  const Heard heard = plain.ask(Audience::referee, "POST", "/api/v1/runs/latest/handout",
                                std::string(page_without_engine));
  ASSERT_EQ(heard.status, 200) << heard.body;
  std::set<std::string> latest;
  std::set<std::string> other;
  for (int threads = 1; const TwinCampaign* each : all) {
    EXPECT_TRUE(each->ask(Audience::referee, "POST", "/api/v1/runs/latest/handout",
                          std::string(page_without_engine))
                    .body == heard.body);
    const Words handout{"handout", "--page", "page.html", "--threads", std::to_string(threads++)};
    each->must(handout + Words{"--set", "store.checkpoint_routes=" + std::to_string(threads)});
    latest.insert(read_file(each->folder / "handout.html"));
    each->must(handout + Words{"--run", each == &plain ? "2" : "3"});
    other.insert(read_file(each->folder / "handout.html"));
  }
  EXPECT_EQ(latest.size(), 1);
  EXPECT_EQ(other.size(), 1);
  EXPECT_TRUE(latest != other);
  EXPECT_TRUE(refused(first.run({"handout", "--page", "page.html", "--run", "2"}),
                      "the players may not see run 2"));
}

TEST_F(Twins, PrintTheSameAsAPlayer) {
  const std::vector<Words> commands{{"runs"},
                                    {"runs", "scenario", "2"},
                                    {"runs", "rules", "3"},
                                    {"runs", "check"},
                                    {"secrets"},
                                    {"notes"},
                                    {"campaign"},
                                    {"timeline"},
                                    {"gazette"},
                                    {"gazette", "Lair"},
                                    {"worlds", "--date", "300-1105"},
                                    {"port", "Tarn"},
                                    {"trade", "--date", "300-1105"},
                                    {"trade", "--run", "1", "--known-at", "Xanadu"},
                                    {"diff", "1", "2"},
                                    {"history", "Dun", "--run", "1"},
                                    {"history", "Xanadoo"},
                                    {"route", "Tarn", "Jarl"},
                                    {"wiki", "--format", "csv"},
                                    {"comms", "--run", "1", "--set", "comms.min_worlds=3"},
                                    {"trade", "--run", "1", "--close", "Tarn"},
                                    {"export", "--run", "2"},
                                    {"map", "--run", "1", "--as", "svg,xml"}};
  for (const Words& words : commands)
    EXPECT_THAT(printed_to_players(words), SizeIs(1)) << ::testing::PrintToString(words);
  for (const char* file : {"maps/Home.svg", "maps/metadata/Home.xml", "export/Home.sec",
                           "export/Home.xml", "export/scenario.toml", "wiki/subsectors.wiki"})
    EXPECT_EQ(read_file(first.folder / file), read_file(plain.folder / file)) << file;
}

TEST_F(Twins, ShowAPlayerTheSameWhatIf) {
  std::set<std::string> seen;
  for (const TwinCampaign* each : all) {
    const json order{{"run", each->base_run}, {"scenario", {{"close", {"Corve"}}}}};
    const json begun = each->ask(Audience::referee, "POST", "/api/v1/trials", order.dump()).value();
    const std::string id = begun.at("id");
    const std::string permit = "/api/v1/permits/" + begun.at("permit").get<std::string>();
    while (each->ask(Audience::player, "POST", permit).value().at("state") != "finished")
      std::this_thread::sleep_for(std::chrono::milliseconds(5));
    std::string answers;
    for (const std::string& target : {"trials/" + id, "runs/" + id,
                                      "runs/" + id + "/changes?since=1", "runs/" + id + "/atlas"}) {
      const Heard heard = each->ask(Audience::player, "GET", "/api/v1/" + target);
      EXPECT_EQ(heard.status, 200) << target << heard.body;
      answers += whole_of(heard);
    }
    text::replace_all(answers, id, "TRIAL");
    seen.insert(answers);
  }
  EXPECT_THAT(seen, SizeIs(1));
}

TEST(TableOfQuestions, LetsOnlyTheRefereeChangeTheCampaignAndNeverByGet) {
  // What else is no GET changes only the server's memory, or nothing.
  const std::set<std::string_view> topics_in_memory{"/generate", "/trials", "/permits", "/uploads"};
  for (const api::Question& question : api::all_questions()) {
    if (question.changes_campaign) {
      EXPECT_EQ(question.audience, Audience::referee) << question.id;
      EXPECT_TRUE(question.path.empty() || question.method != "GET") << question.id;
    } else if (question.method != "GET" && question.id != "handout" &&
               !question.id.starts_with("wiki")) {
      EXPECT_TRUE(topics_in_memory.contains(question.path.substr(0, question.path.find('/', 1))))
          << question.id << " must say that it changes the campaign";
    }
  }
}

}  // namespace
}  // namespace starlane::testing
