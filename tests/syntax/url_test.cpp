#include "syntax/url.hpp"

#include <cstdlib>
#include <filesystem>
#include <string>
#include <utility>

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include "support/files.hpp"

namespace octavo {
namespace {

std::string serialized_url(std::string_view input, std::string_view base) {
  const auto base_url = parse_url(base).url;
  const auto url = parse_url(input, base_url ? &*base_url : nullptr).url;
  return url ? url->serialize() : "failure";
}

TEST(Url, ResolvesAndNormalises) {
  const std::pair<const char*, const char*> cases[] = {
      {"", "https://example.org/a/b?q"},
      {"#f", "https://example.org/a/b?q#f"},
      {"?r", "https://example.org/a/b?r"},
      {"c d", "https://example.org/a/c%20d"},
      {"../../%2E%2e/c/.", "https://example.org/c/"},
      {"\\c", "https://example.org/c"},
      {"//u:p@Example.NET:443", "https://u:p@example.net/"},
      {"HTTP://0x7f.1:81", "http://127.0.0.1:81/"},
      {"http://[1:0:0:2:0:0:1.2.3.4]", "http://[1::2:0:0:102:304]/"},
      {"http://Bücher。example/é", "http://xn--bcher-kva.example/%C3%A9"},
      {"file:///C|/../x", "file:///C:/x"},
      {"mailto:a@example.org", "mailto:a@example.org"},
      {"x:/.//y", "x:/.//y"},
      {"http://", "failure"},
  };
  for (const auto& [input, expected] : cases) {
    EXPECT_EQ(serialized_url(input, "https://example.org/a/b?q"), expected) << input;
  }
}

TEST(Url, NamesItsValidationError) {
  const std::pair<const char*, const char*> cases[] = {
      {"https://example.org/é?a=%20#b", "valid"},
      {"https://example.org/a b", "a space has to be written as %20"},
      {"https://example.org/#a#b", "\"#\" has to be written as %23"},
      {"https://example.org/\n", "U+000A has to be written as %0A"},
      {"https://example.org/5%", "a \"%\" that starts no escape has to be written as %25"},
      {"https:/example.org", "exactly two slashes have to come before the host"},
      {"a.xhtml", "it has no scheme"},
      {"https://example.org\\a", "it has a backslash in place of a slash"},
      {"https://me@example.org", "it has a user name or password"},
      {"https://me@", "it has no host"},
      {"https://\xFF", "its host is no domain name"},
      {"https://exa mple.org", "a host cannot contain a space"},
      {"https://1.2.3.256", "its host is not four decimal numbers up to 255"},
      {"https://[1::2::3]", "its host is no IPv6 address"},
      {"https://example.org:65536", "its port is not a number up to 65535"},
      {"file://C:/a", "a drive letter is out of place"},
  };
  for (const auto& [input, expected] : cases) {
    const auto error = parse_url(input).error;
    EXPECT_EQ(error ? error->describe() : "valid", expected) << input;
  }
}

TEST(Url, PassesTheWebPlatformTests) {
  const char* const file = std::getenv("OCTAVO_URL_TEST_DATA");
  if (file == nullptr || !std::filesystem::exists(file)) {
    GTEST_SKIP() << "OCTAVO_URL_TEST_DATA does not name web-platform-tests' urltestdata.json";
  }
  for (const auto& entry : nlohmann::json::parse(test::read_file(file))) {
    if (!entry.is_object()) continue;
    const std::string input = entry["input"];
    const std::string base = entry["base"].is_null() ? "" : entry["base"];
    EXPECT_EQ(serialized_url(input, base), entry.value("href", "failure"))
        << input << " against " << base;
  }
}

}  // namespace
}  // namespace octavo
