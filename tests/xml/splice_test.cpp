#include "xml/splice.hpp"

#include <functional>
#include <stdexcept>
#include <tuple>
#include <utility>

#include "support/matchers.hpp"
#include "xml/compose.hpp"

namespace octavo::xml {
namespace {

std::string spliced(std::string text, const std::function<void(Splices&, const Element&)>& edit) {
  const Document document = Document::parse(std::move(text), {});
  Splices splices(document.text());
  edit(splices, document.root());
  return splices.apply();
}

TEST(Splices, ComeInAnyOrder) {
  Splices splices("0123456789");
  splices.replace({7, 9}, "b");
  splices.insert(2, "x");
  splices.erase({2, 4});
  splices.insert(2, "y");
  EXPECT_EQ(splices.apply(), "01xy456b9");
}

TEST(Splices, LetTheOuterAndTheLaterWin) {
  Splices splices("0123456789");
  splices.replace({3, 4}, "inner");
  splices.replace({2, 6}, "first");
  splices.replace({2, 6}, "-");
  splices.insert(5, "inside");
  EXPECT_EQ(splices.apply(), "01-6789");
}

TEST(Splices, RefuseToOverlapInPart) {
  Splices splices("0123456789");
  splices.erase({2, 6});
  splices.erase({4, 8});
  EXPECT_THROW(std::ignore = splices.apply(), std::logic_error);
  EXPECT_THROW(splices.erase({4, 11}), std::logic_error);
}

TEST(Splices, EditAttributesAndLeaveTheRest) {
  EXPECT_EQ(spliced("<a  b = '>\"' c=\"2\"\n d='3' />",
                    [](Splices& splices, const Element& a) {
                      splices.set_attribute(a, "b", "it's");
                      splices.remove_attribute(a, "c");
                      splices.rename_attribute(a, "d", "x");
                      splices.set_attribute(a, "e", "1");
                      splices.set_attribute(a, "e", "<");
                      splices.remove_attribute(a, "absent");
                    }),
            "<a  b = 'it&#39;s'\n x='3' e=\"&lt;\" />");
}

TEST(Splices, KeepIndentationAndLineEnds) {
  EXPECT_EQ(spliced("<a>\r\n\t<b/>\r\n\t<c/>\r\n</a>",
                    [](Splices& splices, const Element& a) {
                      splices.remove(a.children[0]);
                      splices.prepend_child(a, "<first/>");
                      splices.insert_after(a.children[1], "<after/>");
                      splices.append_child(a, "<d/>\n<e/>");
                    }),
            "<a>\r\n\t<first/>\r\n\t<c/>\r\n\t<after/>\r\n\t<d/>\r\n\t<e/>\r\n</a>");
}

TEST(Splices, AddNoLinesToADocumentOfOne) {
  EXPECT_EQ(spliced("<a><b/> <c/></a>",
                    [](Splices& splices, const Element& a) {
                      splices.remove(a.children[1]);
                      splices.append_child(a, "<d/>");
                    }),
            "<a><b/> <d/></a>");
}

TEST(Splices, OpenAnEmptyElementTag) {
  EXPECT_EQ(spliced("<a/>",
                    [](Splices& splices, const Element& a) {
                      splices.append_child(a, "<b></b>");
                      splices.rename(a, "z");
                      splices.append_child(a, "<c/>");
                      splices.set_attribute(a, "k", "v");
                    }),
            R"(<z k="v"><b></b><c/></z>)");
}

TEST(Splices, SetTextAsText) {
  EXPECT_EQ(spliced("<a>old<b/></a>",
                    [](Splices& splices, const Element& a) { splices.set_text(a, "Q&A's <b>"); }),
            "<a>Q&amp;A's &lt;b&gt;</a>");
}

TEST(Splices, RefuseAnElementFromAnEntity) {
  EXPECT_TRUE(test::fails_with(ErrorCode::damaged, "entity", [] {
    spliced("<!DOCTYPE a [<!ENTITY e '<b/>'>]><a>&e;</a>",
            [](Splices& splices, const Element& a) { splices.rename(a.children.at(0), "c"); });
  }));
}

TEST(Compose, EscapesAndLeavesOutWhatIsEmpty) {
  EXPECT_EQ(empty_element("a", {{"b", "\""}, {"c", ""}}), R"(<a b="&quot;"/>)");
  EXPECT_EQ(text_element("a", {}, "1\n<2"), "<a>1&#10;&lt;2</a>");
}

}  // namespace
}  // namespace octavo::xml
