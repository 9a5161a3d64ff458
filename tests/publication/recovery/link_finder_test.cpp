#include "publication/recovery/link_finder.hpp"

#include <gtest/gtest.h>

#include "container/zip_archive.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

struct WrongLink {
  std::string url;
  std::vector<std::string> files;
  std::string meant;  // empty for none
};

TEST(LinkFinder, FindsTheOneFileThatALinkMeans) {
  const std::vector<WrongLink> cases{
      {"A.XHTML#x", {"B/T/a.xhtml"}, "B/T/a.xhtml#x"},
      {"a%20b", {"B/T/a%20b"}, "B/T/a%20b"},
      {"a%2520b", {"B/T/a b"}, "B/T/a b"},
      {"a b", {"B/T/a%20b"}, "B/T/a%20b"},
      {"a+b", {"B/T/a b"}, "B/T/a b"},
      {"caf%E9", {"B/T/café"}, "B/T/café"},
      {"e\xCC\x81", {"B/T/é", "B/T/É"}, "B/T/é"},
      {"no#1.x", {"B/T/no#1.x"}, "B/T/no#1.x"},
      {"no#1.x#top", {"B/T/no#1.x"}, "B/T/no#1.x#top"},
      {"why?.x", {"B/T/why?.x"}, "B/T/why?.x"},
      {"a:b.x", {"B/T/a:b.x"}, "B/T/a:b.x"},
      {"part:one.x", {"B/T/part:one.x"}, "B/T/part:one.x"},
      {"..\\I\\a", {"B/I/a"}, "B/I/a"},
      {"I/a", {"B/I/a", "B/J/a"}, "B/I/a"},
      {"B/T/a", {"B/T/a"}, "B/T/a"},
      {"../../../I/a", {"B/X/I/a", "B/J/a"}, "B/X/I/a"},
      {"C:\\drafts\\a", {"B/I/a"}, "B/I/a"},
      {"file:///home/a", {"B/I/a"}, "B/I/a"},
      {"ab", {"B/T/Ab", "B/T/aB"}, ""},
      {"a", {"B/I/a", "B/J/a"}, ""},
      {"a", {"B/a", "a"}, ""},
      {"https://example.org/a", {"B/T/a"}, ""},
  };
  for (const auto& [url, files, meant] : cases) {
    TestBook book;
    for (const std::string& file : files) book.put(file, "");
    const auto zip = container::open_zip(container::hold_bytes(book.zip()), {});
    const auto found = recovery::LinkFinder(*zip).find("B/T/from.xhtml", url, "B/package.opf");
    EXPECT_EQ(found ? found->entry->path + (found->fragment ? '#' + *found->fragment : "") : "",
              meant)
        << url;
    EXPECT_FALSE(found && found->exact) << url;
  }
}

}  // namespace
}  // namespace octavo::test
