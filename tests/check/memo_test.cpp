#include "check/memo.hpp"

#include <gmock/gmock.h>

#include "check/check.hpp"
#include "container/open_source.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class MemoOfDocuments : public testing::Test {
 protected:
  /// All files but `changed` are said to be the same as before.
  std::vector<std::string_view> rules_broken(const TestBook& book,
                                             const std::string& changed = "") {
    editions_.erase(changed);
    for (const auto& [path, bytes] : book.files()) editions_.emplace(path, std::make_shared<int>());
    memo_.set_editions(editions_);
    std::vector<std::string_view> names;
    for (const checker::Fault& fault :
         checker::inspect(container::open_source(Source::from_memory(book.zip()), {}), {},
                          checker::standard_families(), &memo_)
             .faults) {
      names.push_back(fault.rule->name);
    }
    return names;
  }

  StringMap<checker::Memo::Edition> editions_;
  checker::Memo memo_;
};

TEST_F(MemoOfDocuments, ReadsOnlyWhatHasChanged) {
  const TestBook faulty = minimal_book().body(R"(<x/><a href="c1.xhtml#no">a</a>)");
  EXPECT_THAT(rules_broken(faulty), ElementsAre("element-unknown", "fragment-not-found"));
  EXPECT_THAT(rules_broken(minimal_book()), ElementsAre("element-unknown", "fragment-not-found"));
  EXPECT_THAT(rules_broken(minimal_book(), "EPUB/c1.xhtml"), IsEmpty());
}

TEST_F(MemoOfDocuments, ReadsADocumentAgainWhoseLayoutHasChanged) {
  EXPECT_THAT(rules_broken(minimal_book()), IsEmpty());
  const TestBook fixed =
      minimal_book().metadata(R"(<meta property="rendition:layout">pre-paginated</meta>)");
  EXPECT_THAT(rules_broken(fixed), testing::SizeIs(1));
}

TEST_F(MemoOfDocuments, ReadsADocumentAgainWhoseImageHasAnotherType) {
  const auto book_with = [](std::string_view type) {
    return minimal_book()
        .item("a", "a.png", type, png())
        .body(R"(<object data="a.png" type="image/png">a</object>)");
  };
  EXPECT_THAT(rules_broken(book_with("image/png")), IsEmpty());
  EXPECT_THAT(rules_broken(book_with("image/gif")), testing::Contains("type-attribute-mismatch"));
}

}  // namespace
}  // namespace octavo::test
