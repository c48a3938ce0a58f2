#pragma once

#include <curl/curl.h>

#include "base/late_function.hpp"

// libcurl, loaded when first used. Every function of it that is called is listed here.
namespace starlane::download {

inline constexpr const char* libcurl = "libcurl.so.4";

STARLANE_LATE(libcurl, curl_easy_cleanup);
STARLANE_LATE(libcurl, curl_easy_getinfo);
STARLANE_LATE(libcurl, curl_easy_init);
STARLANE_LATE(libcurl, curl_easy_perform);
STARLANE_LATE(libcurl, curl_easy_setopt);
STARLANE_LATE(libcurl, curl_easy_strerror);
STARLANE_LATE(libcurl, curl_slist_append);
STARLANE_LATE(libcurl, curl_slist_free_all);

}  // namespace starlane::download
