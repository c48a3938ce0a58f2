#include <algorithm>
#include <random>
#include <set>
#include <string>
#include <vector>

#include "requests.hpp"
#include "server/endpoints.hpp"
#include "server/served.hpp"
#include "server/settings.hpp"
#include "store/sqlite/writer_lock.hpp"
#include "text/replace.hpp"

namespace starlane::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

using Safety = ServedTest;

TEST_F(Safety, ListensOnLoopbackAndIsSharedOnAnyOtherAddress) {
  const auto options_with = [&](const Words& settings) {
    return server::read_options(campaign_with(settings).settings);
  };
  EXPECT_EQ(options_with({}).address, "127.0.0.1");
  EXPECT_FALSE(options_with({"serve.address=::1"}).share);
  EXPECT_TRUE(options_with({"serve.address=0.0.0.0"}).share);
  EXPECT_EQ(options_with({"serve.share=true"}).address, "0.0.0.0");
  EXPECT_THROW(options_with({"serve.address=nowhere"}), Error);
}

TEST_F(Safety, RefusesAForeignHost) {
  serve_a_run({"serve.host_names=Table.example"});
  const auto status_for = [&](const std::string& host) {
    return ask("GET", "/api/v1/runs", "", {{"host", host}}).status;
  };
  for (const char* own :
       {"localhost", "LOCALHOST:1", "127.0.0.1:8642", "[::1]:8642", "table.example"})
    EXPECT_EQ(status_for(own), 200) << own;
  for (const char* foreign : {"evil.example", "localhost.evil.example:8642", "127.0.0.1.example",
                              "localhost:8642@evil.example", ":8642"})
    EXPECT_EQ(status_for(foreign), 403) << foreign;
  EXPECT_EQ(service->respond({"GET", "/"}).status, server::HttpStatus::forbidden);
  EXPECT_EQ(ask("GET", "/", "", {{"host", "localhost"}, {"host", "evil.example"}}).status, 403);
}

TEST_F(Safety, RefusesAChangeFromAnotherOrigin) {
  serve_a_run();
  const auto status_with = [&](const char* name, const char* value) {
    return ask("POST", "/api/v1/uploads", "", {{name, value}}).status;
  };
  EXPECT_EQ(status_with("origin", "http://localhost:8642"), 201);
  for (const char* other : {"http://evil.example", "http://localhost:8643", "null"})
    EXPECT_EQ(status_with("origin", other), 403) << other;
  EXPECT_EQ(status_with("sec-fetch-site", "same-site"), 403);

  const std::string open = "Access-Control-Allow-Origin";
  EXPECT_EQ(get("/api/search?q=a").headers.get(open), "");
  serve({"serve.cross_origin=true"});
  EXPECT_EQ(get("/api/search?q=a").headers.get(open), "*");
  EXPECT_EQ(get("/api/v1/session").headers.get(open), "");
}

TEST_F(Safety, PlayersLookAndOnlyTheRefereeChanges) {
  serve_a_run({"serve.share=true", "serve.address=127.0.0.1"});
  const std::string address = service->access().referee_address();
  const std::string secret = address.substr(address.find("?secret=") + 8);
  ASSERT_EQ(secret.size(), 32);
  const auto role_with = [&](const std::string& guess) {
    return ask("GET", "/api/v1/session", "", {{"authorization", "Bearer " + guess}})
        .value()["role"];
  };
  EXPECT_EQ(role_with(secret), "referee");
  for (const std::string& wrong :
       {secret.substr(1), secret + '0', std::string(32, '0'), std::string()})
    EXPECT_EQ(role_with(wrong), "player");
  EXPECT_THAT(get("/api/v1/session").body, Not(HasSubstr(secret)));
  EXPECT_EQ(get("/api/v1/runs/1/reports/ports").status, 200);
  for (const server::Endpoint& endpoint : server::all_endpoints()) {
    if (endpoint.question().method == "GET" || endpoint.pattern.ends_with("{permit}")) continue;
    EXPECT_EQ(ask(std::string(endpoint.question().method), endpoint.pattern).status, 403)
        << endpoint.pattern;
  }
  EXPECT_EQ(get("/api/v1/trials").status, 403);
  const Heard trial =
      ask("POST", "/api/v1/trials", closing(0).dump(), {{"authorization", "Bearer " + secret}});
  EXPECT_EQ(settled(trial.value()["id"])["state"], "finished");
  serve({"serve.share=true", "serve.address=127.0.0.1"});
  EXPECT_EQ(role_with(secret), "player");
}

TEST_F(Safety, NoPathIsTakenOrShown) {
  serve_a_run();
  for (const char* target :
       {"/starlane.db", "/../starlane.db", "/%2e%2e%2fstarlane.db", "//etc/passwd"})
    EXPECT_EQ(get(target).status, 404) << target;
  const std::string journey = "/api/v1/runs/1/journey?from=" + port(0) + "&to=" + port(1);
  for (const char* more : {"&db=x", "&set=ship.jump%3D3", "&map=x.pdf", "&weight=1%0Aship.jump%3D3",
                           "&starport=A%22%0Aship.jump%3D3"})
    EXPECT_EQ(get(journey + more).status, 400) << more;

  campaign::Campaign campaign = campaign_with({"store.wait_seconds=0"});
  campaign.settings.merge_file(folder.write("ship.toml", "[ship]\ntank = 4\nfuel_aboard = 4\n"));
  service = std::make_unique<server::Service>(campaign, std::nullopt, 0, [](std::string_view) {});
  std::vector<std::string> complaints{get(journey + "&tank=2").body};
  const std::string id = finished_trial(closing(0));
  {
    const store::LockedDatabase other_writer(campaign.database, store::Access::update);
    ask("POST", "/api/v1/trials/" + id + "/keep");
    complaints.push_back(settled(id).dump());
  }
  std::filesystem::remove(campaign.database);
  std::filesystem::create_directory(campaign.database);
  complaints.push_back(get("/api/v1/runs").body);
  EXPECT_THAT(complaints, ::testing::ElementsAre(HasSubstr("fuel_aboard"), HasSubstr("is writing"),
                                                 HasSubstr("not a database")));
  EXPECT_THAT(complaints, ::testing::Each(Not(HasSubstr(folder.path().filename().string()))));
}

TEST_F(Safety, EachLimitIsNamedWhenItIsPassed) {
  serve_a_run({"serve.repeats=2", "serve.search_states=2000", "serve.sheets=3",
               "serve.scenario_entries=1", "serve.page_rows=5"});
  const std::string journey = "/api/v1/runs/1/journey?from=" + port(0) + "&to=" + port(1);
  EXPECT_TRUE(is_refusal(get(journey + "&via=a&via=b&via=c"), 422, "serve.repeats"));
  EXPECT_TRUE(is_refusal(get(journey + "&tank=30&jump=6"), 422, "serve.search_states"));
  EXPECT_TRUE(is_refusal(get(journey + "&via=" + std::string(500, 'a')), 414, "400 bytes"));
  EXPECT_TRUE(is_refusal(get("/api/v1/runs/1/sheets?scope=subsector"), 422, "serve.sheets"));
  EXPECT_TRUE(is_refusal(get("/api/v1/runs/1/sheets?as=png&paper=a0"), 422, "pixels"));
  EXPECT_TRUE(is_refusal(get("/api/v1/runs/1/routes?limit=6"), 422, "serve.page_rows"));
  EXPECT_EQ(value_of("/api/v1/runs/1/routes").size(), 5);
  EXPECT_TRUE(
      is_refusal(ask("POST", "/api/v1/trials", json{{"scenario", {{"close", ports}}}}.dump()), 422,
                 "serve.scenario_entries"));
  EXPECT_EQ(value_of("/api/v1/session")["limits"]["sheets"], 3);
}

TEST_F(Safety, EveryReplyForbidsInlineAndForeignScripts) {
  serve_a_run();
  for (const char* target : {"/", "/api/v1/runs/<script>", "/api/route?start=<script>&end=x"}) {
    const Heard heard = get(target);
    const std::string policy(heard.headers.get("Content-Security-Policy"));
    EXPECT_THAT(policy, HasSubstr("default-src 'none'; script-src 'self';"));
    EXPECT_THAT(policy, Not(HasSubstr("unsafe")));
    EXPECT_EQ(heard.headers.get("X-Content-Type-Options"), "nosniff");
    EXPECT_EQ(heard.headers.get("Content-Type").starts_with("text/html"), heard.status == 200);
  }
}

TEST_F(Safety, MangledRequestsGetProperReplies) {
  const std::vector<std::string> seeds = [] {
    std::vector<std::string> all;
    for (const auto& file : std::filesystem::directory_iterator(source_dir() / "fuzz/requests"))
      all.push_back(read_file(file.path()));
    std::ranges::sort(all);
    return all;
  }();
  std::mt19937 random(17);
  for (const std::string& seed : seeds) {
    EXPECT_LT(fuzz::request(seed), 300) << seed;
    for (int round = 0; round < 40; ++round) {
      std::string mangled = seed;
      const std::string& other = seeds[random() % seeds.size()];
      mangled.replace(random() % seed.size(), random() % 4, other, random() % other.size(),
                      random() % 9);
      if (round % 4 == 0) mangled.insert(random() % mangled.size(), 1, static_cast<char>(random()));
      EXPECT_NO_THROW(fuzz::request(mangled)) << mangled;
    }
  }
}

/// Holds openapi.json against the server.
class Description : public ServedTest {
 protected:
  Description() {
    serve_a_run();
    document = value_of("/api/v1/openapi.json");
  }

  json resolved(const json& node) const {
    if (!node.contains("$ref")) return node;
    return document.at(json::json_pointer(node["$ref"].get<std::string>().substr(1)));
  }

  static bool is_of_type(const json& value, const json& type) {
    if (type.is_array())
      return std::ranges::any_of(type, [&](const json& one) { return is_of_type(value, one); });
    return type == "integer" ? value.is_number_integer() : type == value.type_name();
  }

  /// Empty if `value` fits. Where a schema lists properties, it must list all.
  std::string misfit(const json& value, const json& reference) const {
    const json schema = resolved(reference);
    if (schema.contains("anyOf")) {
      const auto fits = [&](const json& one) { return misfit(value, one).empty(); };
      return std::ranges::any_of(schema["anyOf"], fits) ? "" : "no choice fits " + value.dump();
    }
    if (!schema.contains("type")) return "";  // The page's own data.
    if (!is_of_type(value, schema["type"])) return value.dump() + " is no " + schema["type"].dump();
    if (schema.contains("enum") && std::ranges::count(schema["enum"], value) == 0)
      return value.dump() + " is not listed";
    std::string faults;
    for (const json& key : schema.value("required", json::array())) {
      if (!value.contains(key)) faults += key.dump() + " is missing";
    }
    for (const auto& [key, item] : value.items()) {
      if (schema.contains("items")) faults += misfit(item, schema["items"]);
      if (schema.contains("additionalProperties"))
        faults += misfit(item, schema["additionalProperties"]);
      if (!schema.contains("properties")) continue;
      const json& known = schema["properties"];
      faults += known.contains(key) ? misfit(item, known[key]) : key + " is not described";
    }
    return faults.substr(0, 500);
  }

  /// Makes the request, and checks its reply and which parameters the server takes.
  Heard check(const std::string& method, const std::string& pattern, const std::string& target,
              const std::string& body = "") {
    SCOPED_TRACE(method + ' ' + target);
    checked.insert(method + ' ' + pattern);
    const json& operation = document.at("paths").at(pattern).at(server::lower_case(method));
    if (pattern.starts_with("/api/v1/")) check_parameters(operation, method, target);
    Heard heard = ask(method, target, body);
    const json& responses = operation.at("responses");
    const json described =
        resolved(responses.at(heard.status < 400 ? std::to_string(heard.status) : "4XX"));
    if (heard.status == 204) return heard;
    const std::string_view type = heard.headers.get("Content-Type");
    const json& content = described.at("content").at(std::string(type.substr(0, type.find(';'))));
    EXPECT_NE(heard.body, "[]\n");
    if (content.contains("schema")) {
      EXPECT_EQ(misfit(heard.value(), content["schema"]), "");
    }
    return heard;
  }

  void check_parameters(const json& operation, const std::string& method,
                        const std::string& target) const {
    std::set<std::string> described;
    for (const json& parameter : operation.value("parameters", json::array())) {
      if (resolved(parameter)["in"] == "query") described.insert(resolved(parameter)["name"]);
    }
    const json refusal =
        ask(method, target + (target.find('?') == std::string::npos ? "?odd" : "&odd")).value();
    EXPECT_EQ(misfit(refusal, document["components"]["schemas"]["Failure"]), "");
    const std::string message = refusal["error"]["message"];
    std::set<std::string> taken;
    for (std::size_t at = message.find(':'); at != std::string::npos;
         at = message.find(',', at + 1)) {
      taken.insert(message.substr(at + 2, message.find(',', at + 1) - at - 2));
    }
    EXPECT_EQ(taken, described);
  }

  std::set<std::string> operations() const {
    std::set<std::string> all;
    for (const auto& [pattern, methods] : document["paths"].items()) {
      for (const auto& [method, operation] : methods.items()) {
        std::string name = method;
        for (char& letter : name) letter = static_cast<char>(letter - 'a' + 'A');
        all.insert(name.append(" ").append(pattern));
      }
    }
    return all;
  }

  json document;
  std::set<std::string> checked;
};

TEST_F(Description, HasTheServersEndpointsAndNoOthers) {
  std::set<std::string> served;
  for (const server::Endpoint& endpoint : server::all_endpoints()) {
    served.insert(std::string(endpoint.question().method) + ' ' + endpoint.pattern);
    const json& operation =
        document["paths"][endpoint.pattern][server::lower_case(endpoint.question().method)];
    EXPECT_EQ(operation.contains("security"),
              endpoint.question().audience == api::Audience::referee)
        << endpoint.pattern;
  }
  EXPECT_EQ(served, operations());
}

TEST_F(Description, FitsEveryOperation) {
  for (const char* path : {"/", "/api/v1/openapi.json", "/api/v1/session", "/api/v1/runs"})
    check("GET", path, path);
  check("GET", "/{file}", "/leaflet.css");
  checked.insert("GET /{folder}/{file}");  // The same handler, of which `Answers` asks every file.

  const std::string trials = "/api/v1/trials";
  const std::string id = check("POST", trials, trials, closing(2).dump()).value()["id"];
  settled(id);
  check("GET", trials, trials);
  const std::string ends = "?from=" + port(0) + "&to=" + port(1);
  const std::string here = "?world=" + port(0);
  const std::string home = percent_encoded(galaxy.sectors().back().name);
  const std::vector<std::pair<std::string, Words>> of_a_run{
      {"", {""}},
      {"/atlas", {""}},
      {"/atlas/details/", {"0"}},
      {"/atlas/changes", {"?since=1"}},
      {"/atlas/routes", {ends}},
      {"/journey", {ends + "&jump=4", ends + "&jump=1&starport=A", ends + "&jump=4&format=csv"}},
      {"/journey/sheet", {ends + "&jump=4&as=svg"}},
      {"/reach", {"?jump=4&from=" + port(0)}},
      {"/reach/sheet", {"?as=svg&from=" + port(0)}},
      {"/market/sheet", {"?as=svg&from=" + port(0)}},
      {"/news/sheet", {"?as=svg&weeks=2&from=" + port(0)}},
      {"/worlds", {"?limit=3", "?limit=3&near=" + port(0)}},
      {"/market", {"?jump=4&from=" + port(0)}},
      {"/atlas/margins", {"?jump=4&buying=1&from=" + port(0)}},
      {"/voyage", {ends + "&jump=4&max_jumps=14", ends + "&jump=4&max_jumps=0"}},
      {"/voyage/sheet", {ends + "&jump=4&max_jumps=14&as=svg"}},
      {"/circuits", {"?max_jumps=3&limit=2"}},
      {"/circuits/sheet", {"?max_jumps=3&rank=2&as=svg"}},
      {"/world", {"?name=" + port(0)}},
      {"/routes", {"?limit=3", "?limit=3&stops=1", "?limit=3&legs=1"}},
      {"/reports/",
       {"sectors", "subsectors", "families", "worlds?limit=3", "links?limit=3", "owners",
        "profiles"}},
      {"/figures", {"?name=" + port(0)}},
      {"/figures/", {"resource_units", "credits"}},
      {"/changes", {"?since=1&limit=3"}},
      {"/changes/",
       {"worlds?since=1&limit=3", "links?since=1&limit=3", "pairs?since=1&limit=3",
        "causes?since=1"}},
      {"/comms", {"", "?list=polities", "?format=csv"}},
      {"/news", {"?limit=3&from=" + port(0)}},
      {"/atlas/couriers", {""}},
      {"/atlas/news", {"?weeks=2&from=" + port(0)}},
      {"/goods", {here}},
      {"/outlets", {here + "&cargo=Textiles%3D10&jump=4"}},
      {"/port", {here}},
      {"/port/sheet", {here + "&as=svg"}},
      {"/captain", {here + "&ship=far-trader"}},
      {"/arrivals", {here + "&limit=3"}},
      {"/encounter", {here}},
      {"/traffic", {here}},
      {"/hunt", {"?jump=4&from=" + port(0)}},
      {"/wiki", {"?page=summary.wiki"}},
      {"/wiki/archive", {"?page=summary.wiki"}},
      {"/wiki/index", {""}},
      {"/export", {""}},
      {"/reroll", {"?seed=1&place=" + port(0)}},
      {"/passage", {ends}},
      {"/passage/sheet", {ends + "&as=svg"}},
      {"/booklet", {"?sector=" + home}},
      {"/tabletop", {"?area=" + home + "+A"}},
      {"/tabletop/sheet", {"?hex_pixels=40&area=" + home + "+A"}},
      {"/sheets", {"?scope=region"}}};
  const std::string trial = "/api/v1/runs/" + id;
  for (const auto& [path, endings] : of_a_run) {
    std::string pattern = "/api/v1/runs/{run}" + path;
    if (path.ends_with('/'))
      pattern =
          document["paths"].get_ref<json::object_t&>().upper_bound(pattern.append("{"))->first;
    for (const std::string& ending : endings) check("GET", pattern, (trial + path).append(ending));
  }
  check("POST", trials + "/{trial}/keep", trials + '/' + id + "/keep");
  settled(id);
  check("GET", trials + "/{trial}", trials + '/' + id);
  check("DELETE", trials + "/{trial}", trials + '/' + id);

  const std::string uploads = "/api/v1/uploads";
  const std::string upload =
      uploads + '/' + check("POST", uploads, uploads).value()["id"].get<std::string>();
  check("PUT", uploads + "/{upload}/files/{name}", upload + "/files/a.tab",
        "Hex\tUWP\n0101\tA788999-C\n0102\tx\n");
  check("PATCH", uploads + "/{upload}", upload, R"({"positions": {"a": [1, 2]}})");
  check("GET", uploads + "/{upload}", upload);
  check("POST", uploads + "/{upload}/download", upload + "/download");  // It names no sector.
  check("DELETE", uploads + "/{upload}/files/{name}", upload + "/files/a.tab");
  check("DELETE", uploads + "/{upload}", upload);

  const std::string data = "/data/" + percent_encoded(galaxy.sectors().front().name) + '/' +
                           to_string(local_hex(galaxy.worlds().front().hex));
  check("POST", "/api/v1/permits/{permit}", "/api/v1/permits/unknown");
  check("GET", "/api/route", "/api/route?jump=4&start=" + port(0) + "&end=" + port(1));
  check("GET", "/api/jumpworlds", "/api/jumpworlds?x=9&y=-30");
  check("GET", "/api/coordinates", "/api/coordinates?x=9&y=-30");
  check("GET", "/api/search", "/api/search?q=*");
  check("GET", "/data/{sector}/{hex}", data);
  check("GET", "/data/{sector}/{hex}/jump/{jump}", data + "/jump/3");
  for (const server::Endpoint& endpoint : server::all_endpoints()) {
    if (!endpoint.is_traveller_maps() || checked.contains("GET " + endpoint.pattern)) continue;
    std::string path = endpoint.pattern;
    text::replace_all(path, "{sector}", home);
    text::replace_all(path, "{hex}/tab", "A/tab");
    text::replace_all(path, "{hex}", "0101");
    text::replace_all(path, "{part}", "A");
    text::replace_all(path, "{jump}", "1");
    path += "?scale=2&accept=application/json&sector=" + home;
    EXPECT_EQ(check("GET", endpoint.pattern, path).status, 200) << path;
  }

  const auto check_at = [&](const std::string& method, const std::string& path,
                            const std::string& query = "", const std::string& body = "") {
    check(method, "/api/v1" + path, "/api/v1" + path + query, body);
  };
  check_at("GET", "/generate");
  check_at("POST", "/generate", "?seed=1&subsector=A");
  check_at("POST", "/ships", "?name=Lucky&like=far-trader");
  check_at("GET", "/ships");
  check_at("DELETE", "/ships", "?name=Lucky");
  check_at("POST", "/book", "?name=book.toml", "market.freight = 700");
  check_at("GET", "/book");
  check_at("DELETE", "/book");

  check_at("PUT", "/timeline", "?run=1", "[[events]]\ndate = '001-1100'\ntitle = 'Peace'");
  check_at("PATCH", "/timeline", "?title=History");
  check_at("POST", "/timeline/events", "?title=War&at=" + port(0));
  check("PATCH", "/api/v1/timeline/events/{event}", "/api/v1/timeline/events/2?news=secret");
  check("GET", "/api/v1/runs/{run}/gazette", "/api/v1/runs/1/gazette?known_at=" + port(0));
  check("DELETE", "/api/v1/timeline/events/{event}", "/api/v1/timeline/events/2");
  check_at("GET", "/timeline");
  check_at("GET", "/timeline/file");
  check_at("DELETE", "/timeline");

  const auto change_run = [&](const std::string& path, const std::string& query,
                              const std::string& body = "") {
    check("POST", "/api/v1/runs/{run}" + path, "/api/v1/runs/1" + path + query, body);
  };
  change_run("/note", "?world=" + port(0), R"({"text": "A note"})");
  check("GET", "/api/v1/runs/{run}/notes", "/api/v1/runs/1/notes");
  for (const char* path : {"/wiki", "/wiki/archive"})
    change_run(path, "?page=summary.wiki", R"({"templates": {"summary": "<%worlds%>"}})");
  check_at("GET", "/wiki/templates");
  change_run("/handout", "", std::string(page_without_engine));
  for (const char* path : {"/secrets/reveal", "/secrets/unexplored", "/secrets/hide"})
    change_run(path, "?world=" + port(0));
  for (const char* path : {"/public", "/private"}) change_run(path, "");
  check_at("POST", "/secrets/view", "?view=known");
  check_at("GET", "/secrets");
  check_at("POST", "/campaign", "?seed=5");
  check_at("GET", "/campaign");
  EXPECT_THAT(checked, ::testing::ContainerEq(operations()));
}

}  // namespace
}  // namespace starlane::testing
