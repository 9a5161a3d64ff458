#include "xml/parser.hpp"

#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "support/files.hpp"
#include "support/matchers.hpp"
#include "xml/tree.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;

std::optional<xml::SyntaxError> syntax_error_of(std::string_view text, const Limits& limits = {}) {
  xml::Handler indifferent;
  return xml::parse(text, indifferent, limits);
}

TEST(XmlParser, SaysWhatIsWrongAndWhere) {
  struct Case {
    std::string_view text;
    std::string_view from;  // the text at the start of the span
    std::string_view reason;
  };
  for (const auto& [text, from, reason] : std::initializer_list<Case>{
           {"", "", "empty"},
           {"<a><br></a>", "a>", "<br> is still open at </a>"},
           {"<a><b>", "", "before <b> is closed"},
           {"<a>R & D</a>", " D", "&amp;"},
           {"<a>1 < 2</a>", " 2", "&lt;"},
           {"<a>&eacute;</a>", "&eacute;", "&#233;"},
           {"<a>\f</a>", "\f", "U+000C"},
           {"<a>\xFF</a>", "\xFF", "not UTF-8"},
           {"<a>&#1;</a>", "&#1;", "does not allow"},
           {"<a b=c/>", "c/", "quotes"},
           {"<a b='c><d/>", "<d", "quote"},
           {"<a b='' b=''/>", "b=''/", R"("b" is given twice)"},
           {"<a xmlns:x='u' xmlns:y='u' x:b='' y:b=''/>", "<a", "given twice"},
           {"<a><!-- b", "<!--", "inside this comment"},
           {"<a><!-- b -- c --></a>", " c", R"("--")"},
           {"<a/><b/>", "<b", "after the root"},
           {" <?xml version='1.0'?><a/>", "<?xml", "before the XML declaration"},
           {"<x:a/>", "<x:a", "namespace prefix"},
           {"<a xmlns:x=''/>", "<a", "cannot be bound"},
       }) {
    const auto error = syntax_error_of(text);
    ASSERT_TRUE(error) << text;
    EXPECT_THAT(error->reason, HasSubstr(std::string(reason))) << text;
    EXPECT_TRUE(text.substr(error->span.begin).starts_with(from)) << text;
  }
}

TEST(XmlParser, RefusesDeepNesting) {
  std::string deep;
  for (int i = 0; i < 100'000; ++i) deep += "<a>";
  EXPECT_TRUE(
      fails_with(ErrorCode::limit_exceeded, "nesting=1000", [&] { syntax_error_of(deep); }));
  EXPECT_FALSE(syntax_error_of("<a><a/></a>", {.nesting = 2}));
}

TEST(XmlParser, RefusesEntitiesThatGrowWithoutEnd) {
  std::string text = "<!DOCTYPE a [<!ENTITY e0 'laughlaughlaughlaugh'>";
  for (int i = 0; i < 12; ++i)
    text += fmt::format("<!ENTITY e{1} '&e{0};&e{0};&e{0};&e{0};&e{0};&e{0};'>", i, i + 1);
  EXPECT_TRUE(fails_with(ErrorCode::limit_exceeded, "entity-growth",
                         [&] { syntax_error_of(text + "]><a>&e12;</a>"); }));
  EXPECT_FALSE(syntax_error_of(text + "]><a>&e2;</a>"));
}

/// Entities of which each is defined as the one before, declared in either order.
std::string entity_chain(std::string_view form, int count, bool backwards) {
  std::string declarations;
  for (int i = 1; i <= count; ++i) {
    const int number = backwards ? count + 1 - i : i;
    declarations += fmt::format(fmt::runtime(form), number, number - 1);
  }
  return declarations;
}

TEST(XmlParser, RefusesAChainOfEntitiesThatWouldOverflowTheStack) {
  for (const bool backwards : {false, true}) {
    const auto documents = [backwards](int count) {
      const std::string general = entity_chain("<!ENTITY e{} '&e{};'>", count, backwards);
      const std::string parameter = entity_chain("<!ENTITY % e{} '&#37;e{};'>", count, backwards);
      return std::vector{
          fmt::format("<!DOCTYPE a [{}<!ENTITY e0 'x'>]><a>&e{};</a>", general, count),
          fmt::format("<!DOCTYPE a [{}<!ENTITY e0 'x'>]><a b='&e{};'/>", general, count),
          fmt::format("<!DOCTYPE a [{}<!ENTITY e0 'x'><!ATTLIST a b CDATA '&e{};'>]><a/>", general,
                      count),
          fmt::format("<!DOCTYPE a [{}<!ENTITY % e0 ''>%e{};]><a/>", parameter, count)};
    };
    for (const std::string& text : documents(40'000)) {
      EXPECT_TRUE(
          fails_with(ErrorCode::limit_exceeded, "nesting=1000", [&] { syntax_error_of(text); }));
    }
    for (const std::string& text : documents(990)) EXPECT_FALSE(syntax_error_of(text));
  }
}

TEST(XmlParser, TakesManyEntitiesThatAreNotDeep) {
  EXPECT_FALSE(syntax_error_of("<!DOCTYPE a [<!ENTITY x 'x'>" +
                               entity_chain("<!ENTITY e{} '&x;'>", 5000, false) + "]><a>&e1;</a>"));
}

TEST(XmlParser, LetsASmallDocumentGrowOnlyALittle) {
  const std::string tenfold = entity_chain(
      "<!ENTITY e{0} '&e{1};&e{1};&e{1};&e{1};&e{1};&e{1};&e{1};&e{1};&e{1};&e{1};'>", 5, false);
  for (const std::string_view rest :
       {"<!ENTITY e0 'words'>]><a>&e5;</a>", "<!ENTITY e0 '<b/>'>]><a>&e4;</a>"}) {
    EXPECT_TRUE(fails_with(ErrorCode::limit_exceeded, "entity-growth", [&] {
      syntax_error_of("<!DOCTYPE a [" + tenfold + std::string(rest));
    }));
  }
}

TEST(XmlParser, ReadsNothingOutsideTheText) {
  const TempFolder folder;
  write_file(folder / "outside.txt", "outside");
  write_file(folder / "outside.dtd", "<!ENTITY b 'outside'>");
  const auto document =
      xml::Document::parse(fmt::format("<!DOCTYPE r SYSTEM '{0}/outside.dtd' [<!ENTITY a SYSTEM "
                                       "'{0}/outside.txt'>]><r>(&a;&b;)</r>",
                                       folder.path().string()),
                           {});
  EXPECT_EQ(document.root().text, "()");
}

TEST(XmlParser, BringsTheEntitiesOfXhtmlWithItsDoctype) {
  const auto document = xml::Document::parse(
      "<!DOCTYPE a PUBLIC '-//W3C//DTD XHTML 1.1//EN' 'x'><a b='&eacute;'>&euro;</a>", {});
  EXPECT_EQ(document.root().value("b"), "\u00E9");
  EXPECT_EQ(document.root().text, "\u20AC");
}

TEST(XmlTree, KeepsNamespacesTextAndSpans) {
  const std::string text =
      "<r xmlns='urn:a'>1<d:t xmlns:d='http://purl.org/dc/elements/1.1/' "
      "xml:lang='en'>2&amp;<![CDATA[<]]></d:t>3<e xmlns=''/><f/></r>";
  const auto document = xml::Document::parse(text, {});
  const xml::Element& root = document.root();
  ASSERT_EQ(root.children.size(), 3U);
  const xml::Element& title = root.children[0];
  EXPECT_TRUE(title.is(xml::Ns::dc, "t"));
  EXPECT_EQ(title.value(xml::Ns::xml, "lang"), "en");
  EXPECT_EQ(title.inner().in(text), "2&amp;<![CDATA[<]]>");
  EXPECT_EQ(root.all_text(), "12&<3");
  EXPECT_EQ(root.children[1].name.ns, xml::Ns::none);
  EXPECT_EQ(root.children[2].name.uri, "urn:a");
  EXPECT_TRUE(root.children[2].self_closing());
}

TEST(XmlTree, HoldsWhatCameBeforeAnError) {
  const auto document = xml::Document::parse("<r><a/><b></r>", {});
  EXPECT_TRUE(document.error());
  ASSERT_EQ(document.root().children.size(), 2U);
  EXPECT_FALSE(document.root().children[1].end_tag.placed());
}

TEST(XmlTree, RefusesMoreAttributesThanMemoryShouldHold) {
  std::string tag = "<a";
  for (char c = 'a'; c <= 'h'; ++c) tag += fmt::format(" {}=''", c);
  std::string text = "<r>";
  for (int i = 0; i < 263'000; ++i) text += tag + "/>";
  EXPECT_TRUE(
      fails_with(ErrorCode::limit_exceeded, "attributes", [&] { xml::Document::parse(text, {}); }));
}

TEST(XmlTree, RefusesMoreElementsThanMemoryShouldHold) {
  std::string row = "<b>";
  for (int i = 0; i < 1024; ++i) row += "<a/>";
  std::string text = "<r>";
  for (int i = 0; i < 1024; ++i) text += row + "</b>";
  EXPECT_TRUE(fails_with(ErrorCode::limit_exceeded, "document-size",
                         [&] { xml::Document::parse(text, {}); }));
}

}  // namespace
}  // namespace octavo::test
