#include "syntax/href.hpp"

#include <gtest/gtest.h>

#include "syntax/path.hpp"

namespace octavo {
namespace {

TEST(HrefResolution, LeadsToAPath) {
  struct Case {
    const char* url;
    const char* path;
    bool leaks = false;
  };
  for (const auto& [url, path, leaks] : {Case{"", "a/b/c.xhtml"},
                                         {" d%20e.png\n", "a/b/d e.png"},
                                         {"./x/../%2e%2e/d?q#f", "a/d"},
                                         {"..\\..\\d", "d"},
                                         {"..", "a/"},
                                         {"../../../d", "d", true},
                                         {"/d", "d", true}}) {
    const Href href = resolve_href("a/b/c.xhtml", url);
    EXPECT_TRUE(href.is_local()) << url;
    EXPECT_EQ(href.path, path) << url;
    EXPECT_EQ(href.leaks, leaks) << url;
  }
}

TEST(HrefResolution, GivesARemoteUrlOneSpelling) {
  const Href href = resolve_href("a", "HTTPS://Example.org:443/x/../y#%41");
  EXPECT_TRUE(href.is_remote());
  EXPECT_EQ(href.path, "https://example.org/y");
  EXPECT_EQ(href.fragment, "A");
  EXPECT_EQ(resolve_href("a", "//example.org/y").path, href.path);
}

TEST(HrefResolution, TakesOverWhatItsBaseIs) {
  EXPECT_EQ(resolve_href_against(resolve_href("", "https://example.org/a/b"), "../c#d").path,
            "https://example.org/c");
  EXPECT_TRUE(resolve_href_against(resolve_href("", "../a/"), "b").leaks);
}

TEST(HrefResolution, KnowsTheTypeOfADataUrl) {
  EXPECT_EQ(resolve_href("", "data:Image/PNG;base64,AA").data_media_type(), "image/png");
  EXPECT_EQ(resolve_href("", "data:,text").data_media_type(), "text/plain");
}

TEST(RelativeUrl, IsResolvedBackToItsTarget) {
  EXPECT_EQ(relative_url("a/b/c.xhtml", "a/d/e f.png"), "../d/e%20f.png");
  for (const char* to : {"a/b/c.xhtml", "a:b", "a/b/100%#?.png", "é/f"}) {
    EXPECT_EQ(resolve_href("a/b/c.xhtml", relative_url("a/b/c.xhtml", to)).path, to);
  }
}

}  // namespace
}  // namespace octavo
