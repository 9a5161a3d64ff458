#include "check/markup/grammars.hpp"

#include <gtest/gtest.h>

namespace octavo::checker::markup {
namespace {

TEST(MarkupGrammars, HaveNoMistakeInTheirTables) {
  EXPECT_NO_THROW(advised_svg_grammar().verify());
  for (const DocumentKind kind : {DocumentKind::xhtml, DocumentKind::svg}) {
    EXPECT_NO_THROW(required_grammar(kind, EpubVersion::epub2, Spec::epub33).verify());
    EXPECT_NO_THROW(required_grammar(kind, EpubVersion::epub3, Spec::epub33).verify());
    EXPECT_NO_THROW(required_grammar(kind, EpubVersion::epub3, Spec::epub34).verify());
  }
}

}  // namespace
}  // namespace octavo::checker::markup
