#include "edit/draft.hpp"

#include "base/encoding.hpp"
#include "container/zip_archive.hpp"
#include "support/matchers.hpp"
#include "support/raw_zip.hpp"

namespace octavo::edit {
namespace {

using testing::ElementsAre;

Draft draft_of_entries(const std::vector<test::RawEntry>& entries) {
  return Draft(container::open_zip(container::hold_bytes(test::raw_zip(entries)), {}));
}

TEST(Draft, IsUnchangedByTheBytesThatItHad) {
  Draft draft = draft_of_entries({{"a", "old"}});
  draft.put("a", "old");
  EXPECT_FALSE(draft.changed());
  draft.put("a", "new");
  EXPECT_TRUE(draft.changed());
  draft.put("a", "old");
  EXPECT_FALSE(draft.changed());
  draft.remove("a");
  EXPECT_TRUE(draft.changed());
}

TEST(Draft, KeepsTheOrderOfItsFiles) {
  Draft draft = draft_of_entries({{"a", "1"}, {"b", "2"}, {"c", "3"}});
  draft.copy("d", draft_of_entries({{"x", "4"}}), "x");
  draft.rename("a", "z");
  draft.remove("b");
  draft.put("c", "5");
  EXPECT_THAT(draft.paths(), ElementsAre("z", "c", "d"));
  EXPECT_EQ(draft.read("z") + draft.read("c") + draft.read("d"), "154");
  EXPECT_TRUE(
      test::fails_with(ErrorCode::invalid_argument, "exists", [&] { draft.rename("z", "c"); }));
  EXPECT_TRUE(test::fails_with(ErrorCode::not_found, "b", [&] { draft.remove("b"); }));
}

TEST(Draft, ShowsWhatWillBeSaved) {
  const Draft draft =
      draft_of_entries({{"full/", ""}, {"full/a", "1"}, {"empty/", ""}, {"mimetype", "wrong\n"}});
  const auto view = draft.view();
  std::vector<std::string> paths;
  for (const container::Entry& entry : view->entries()) paths.push_back(entry.path);
  EXPECT_THAT(paths, ElementsAre("mimetype", "full/", "full/a"));
  EXPECT_EQ(view->read("mimetype"), "application/epub+zip");
}

TEST(Draft, FindsAPathThatIsFreeInAnyCase) {
  Draft draft = draft_of_entries({{"NAV.xhtml", ""}, {"nav-2.xhtml", ""}});
  EXPECT_EQ(draft.unused_path("nav.xhtml"), "nav-3.xhtml");
  draft.remove("NAV.xhtml");
  EXPECT_EQ(draft.unused_path("nav.xhtml"), "nav.xhtml");
}

TEST(Draft, PutsTextBackInItsEncoding) {
  const auto utf16 = [](std::string_view text) {
    return *convert_encoding(text, "UTF-8", "UTF-16BE");
  };
  const std::string latin = R"(<?xml version="1.0" encoding="ISO-8859-1"?>)";
  Draft draft = draft_of_entries({{"wide", utf16("\uFEFF<a/>")}, {"latin", latin + "<a/>"}});
  draft.put_text("wide", draft.read_text("wide") + "<!--é-->");
  EXPECT_EQ(draft.read("wide"), utf16("\uFEFF<a/><!--é-->"));
  draft.put_text("latin", latin + "<a>é</a>");
  EXPECT_EQ(draft.read("latin"), latin + "<a>\xE9</a>");
  draft.put_text("latin", latin + "<a>猫</a>");
  EXPECT_EQ(draft.read("latin"), R"(<?xml version="1.0" encoding="UTF-8"?><a>猫</a>)");
}

}  // namespace
}  // namespace octavo::edit
