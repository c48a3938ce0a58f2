#include <string>

#include "server/served.hpp"

namespace starlane::testing {
namespace {

class HttpSemantics : public ServedTest {
 protected:
  HttpSemantics() { serve({"trade.min_btn=21"}); }

  Heard preflight(const std::string& target) const {
    return ask("OPTIONS", target, "",
               {{"origin", "http://other.example"},
                {"sec-fetch-site", "cross-site"},
                {"access-control-request-method", "GET"},
                {"access-control-request-headers", "authorization,x-requested-with"}});
  }
};

TEST_F(HttpSemantics, AllowNamesHeadWithGet) {
  EXPECT_EQ(ask("POST", "/api/v1/runs").headers.get("Allow"), "GET, HEAD");
  EXPECT_EQ(ask("PUT", "/api/v1/trials").headers.get("Allow"), "GET, HEAD, POST");
  EXPECT_EQ(get("/api/v1/uploads").headers.get("Allow"), "POST");
}

TEST_F(HttpSemantics, IfNoneMatchTakesAStarListsAndEitherKindOfTag) {
  const std::string weak(get("/").headers.get("ETag"));
  for (const std::string& held : Words{"*", weak, weak.substr(2), R"("a,b" , )" + weak}) {
    const Heard heard = ask("GET", "/", "", {{"if-none-match", "\"x\""}, {"if-none-match", held}});
    EXPECT_EQ(heard.status, 304) << held;
    EXPECT_EQ(heard.body, "");
    EXPECT_EQ(heard.headers.get("ETag"), weak);
  }
  for (const std::string& held : Words{"\"*\"", "\"a,*,b\"", "x" + weak, ""}) {
    EXPECT_EQ(ask("GET", "/", "", {{"if-none-match", held}}).status, 200) << held;
  }
  EXPECT_EQ(ask("GET", "/api/v1/runs", "", {{"if-none-match", "*"}}).status, 304);
  EXPECT_EQ(ask("GET", "/api/v1/runs/9", "", {{"if-none-match", "*"}}).status, 404);
  EXPECT_EQ(ask("GET", "/", "", {{"if-match", "*"}}).status, 200);
  EXPECT_EQ(ask("GET", "/", "", {{"if-match", weak}}).status, 412);
}

TEST_F(HttpSemantics, AChangeIsNotMadeIfItsConditionFails) {
  const std::string upload =
      "/api/v1/uploads/" + ask("POST", "/api/v1/uploads").value()["id"].get<std::string>();
  const std::string file = upload + "/files/a";
  EXPECT_EQ(ask("PUT", file, "1", {{"if-match", "*"}}).status, 412);
  EXPECT_EQ(ask("PUT", file, "22", {{"if-none-match", "*"}}).status, 200);
  EXPECT_EQ(ask("PUT", file, "333", {{"if-none-match", "*"}}).status, 412);
  EXPECT_EQ(ask("DELETE", file, "", {{"if-match", "\"x\""}}).status, 412);
  EXPECT_EQ(ask("PUT", upload + "/files/b", "1").value()["files"][0]["bytes"], 2);
}

TEST_F(HttpSemantics, GzipFollowsTheWeightsOfAcceptEncoding) {
  const auto coding_for = [&](const char* accepted) {
    return std::string(
        ask("GET", "/", "", {{"accept-encoding", accepted}}).headers.get("Content-Encoding"));
  };
  for (const char* yes : {"GZIP", "*", "x-gzip", "br;q=0, gzip ; q=0.5"}) {
    EXPECT_EQ(coding_for(yes), "gzip") << yes;
  }
  for (const char* no : {"", "*;q=0", "*, gzip;q=0.0", "notgzip"})
    EXPECT_EQ(coding_for(no), "") << no;
}

TEST_F(HttpSemantics, APreflightSucceedsOnlyWhereCrossOriginOpensTheRoute) {
  EXPECT_EQ(preflight("/api/search?q=a").status, 403);
  serve({"trade.min_btn=21", "serve.cross_origin=true"});
  for (const char* open : {"/api/search?q=a", "/API/Route", "/data/Any/0101/jump/2"}) {
    const Heard heard = preflight(open);
    EXPECT_EQ(heard.status, 204) << open;
    EXPECT_EQ(heard.headers.get("Access-Control-Allow-Origin"), "*");
    EXPECT_EQ(heard.headers.get("Access-Control-Allow-Methods"), "GET, HEAD");
    EXPECT_EQ(heard.headers.get("Access-Control-Allow-Headers"), "authorization,x-requested-with");
  }
  for (const char* closed : {"/api/v1/trials", "/api/v1/runs", "/"}) {
    const Heard heard = preflight(closed);
    EXPECT_EQ(heard.status, 403) << closed;
    EXPECT_EQ(heard.headers.get("Access-Control-Allow-Origin"), "");
  }
  EXPECT_EQ(ask("OPTIONS", "/api/search", "", {{"host", "other.example"}}).status, 403);
}

}  // namespace
}  // namespace starlane::testing
