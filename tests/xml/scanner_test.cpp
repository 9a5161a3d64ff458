// The fast path reads ordinary documents whole, and never differs from Expat.

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <fmt/core.h>
#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "base/strings.hpp"
#include "support/xml_events.hpp"
#include "xml/parser.hpp"
#include "xml/readers.hpp"

namespace octavo::test {
namespace {

using Pieces = std::vector<std::string>;

std::optional<std::size_t> where_the_scanner_stops(std::string_view text) {
  const Limits limits;
  xml::Dispatcher dispatcher({}, limits);
  return xml::scan(text, text.size(), dispatcher);
}

const Pieces usual_prologs{
    "", "\xEF\xBB\xBF<?xml version='1.0'?>",
    R"(<?xml version = "1.0" encoding="utf-8" standalone='no' ?><!-- c --><!DOCTYPE html >)",
    "<!DOCTYPE html PUBLIC '-//W3C//DTD XHTML 1.1//EN'\r\n\"http://a/x.dtd\">\n<?p d?>",
    "<?xml version='1.0' standalone='yes'?><!DOCTYPE html SYSTEM 'xhtml1.dtd'>"};

const Pieces usual_content{
    "word",
    " ",
    "\n",
    "\r\n",
    "\r",
    "\t",
    "]",
    "] ]",
    "é，😀\uFFFD",
    "a line that is longer than one or two vectors are",
    "&amp;",
    "&lt;",
    "&#233;",
    "&#x1F600;",
    "&#13;",
    "<br/>",
    "<br />",
    "<b>x</b\n>",
    "<!---->",
    "<!-- - -->",
    "<?p?>",
    "<?p  d ?>",
    "<![CDATA[]]>",
    "<![CDATA[<\r\n&\r]]]>",
    "<i a='1' b = \"'>\"/>",
    "<i a=' x\r\n\ty\r&#10;&quot;'\nxml:lang='é'/>",
    "<m:a xmlns:m='u' m:a=''><m:a xmlns:m='http://www.w3.org/2000/svg'/></m:a>",
    "<a-name-of-more_than.16 xmlns=''></a-name-of-more_than.16>"};

const Pieces odd_pieces{"<",
                        ">",
                        "/",
                        "&",
                        ";",
                        "'",
                        "\"",
                        "=",
                        " ",
                        "\r",
                        "]]>",
                        "--",
                        "?>",
                        ":",
                        "1",
                        "#",
                        "x",
                        "X",
                        "[",
                        "é",
                        "\xC3",
                        "\x01",
                        "\uFFFE",
                        "\uFFFF",
                        "&nbsp;",
                        "&#0;",
                        "&#xD800;",
                        "&#99999999999;",
                        "&e;",
                        " a='2'",
                        "</b>",
                        "<b>",
                        "<?xml?>",
                        "<![CDATA[",
                        "<!DOCTYPE a>",
                        " [<!ENTITY e '<b>e</b>\n'>]",
                        std::string(1, '\0')};

std::string in_root(const Pieces& content) {
  return "<html xmlns='http://www.w3.org/1999/xhtml'><body>" + join(content, "") +
         "</body></html>\r\n";
}

Pieces some_of(const Pieces& pieces) {
  return *rc::gen::scale(0.3, rc::gen::container<Pieces>(rc::gen::elementOf(pieces)));
}

/// With an odd piece put in, or in the place of a byte.
std::string spoilt(std::string text, std::size_t at, const std::string& piece, bool replaces) {
  return text.replace(at, replaces ? 1 : 0, piece);
}

TEST(XmlScanner, ReadsOrdinaryDocumentsWhole) {
  EXPECT_TRUE(rc::check([] {
    const std::string text = *rc::gen::elementOf(usual_prologs) + in_root(some_of(usual_content));
    RC_ASSERT(!where_the_scanner_stops(text));
    RC_ASSERT(events_of(text) == events_by_expat_alone(text));
  }));
}

TEST(XmlScanner, AgreesWithExpatOnEverySlip) {
  Pieces documents;
  for (const std::string& prolog : usual_prologs) documents.push_back(prolog + "<a>&nbsp;</a> ");
  for (const std::string& content : usual_content) documents.push_back("<a>" + content + "</a>");
  for (const std::string& document : documents) {
    for (std::size_t at = 0; at <= document.size(); ++at) {
      Pieces slips{document.substr(0, at), spoilt(document, at, "", true)};
      for (const std::string& piece : odd_pieces)
        slips.push_back(spoilt(document, at, piece, false));
      for (const std::string& text : slips) {
        ASSERT_EQ(events_of(text), events_by_expat_alone(text)) << text;
      }
    }
  }
}

TEST(XmlScanner, AgreesWithExpatOnSpoiltDocuments) {
  EXPECT_TRUE(rc::check([] {
    std::string text = *rc::gen::elementOf(usual_prologs) + in_root(some_of(usual_content));
    for (int left = *rc::gen::inRange(1, 4); left > 0; --left) {
      text = spoilt(text, *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, text.size())),
                    *rc::gen::elementOf(odd_pieces), *rc::gen::arbitrary<bool>());
    }
    RC_ASSERT(events_of(text) == events_by_expat_alone(text));
  }));
}

TEST(XmlScanner, LeadsToTheSameFindingsAsExpat) {
  Pieces content = usual_content;
  content.insert(content.end(),
                 {"<ul>", "</ul>", "<p id='a'/>", "<style>a{\r\nb:</style>", "<img src='x'/>"});
  EXPECT_TRUE(rc::check([&content] {
    const std::string chapter = in_root(some_of(content));
    RC_ASSERT(findings_with_chapter(minimal_book(), chapter, false) ==
              findings_with_chapter(minimal_book(), chapter, true));
  }));
  EXPECT_FALSE(where_the_scanner_stops("<?ee?><a/>"));
  EXPECT_EQ(where_the_scanner_stops("<?é?><a/>"), 0U);
}

TEST(XmlScanner, HandsOverToExpatInTheMiddleOfADocument) {
  const std::string text = "<a>1\n2<b/><é/>3\n4</a>";
  EXPECT_EQ(where_the_scanner_stops(text), text.find("<é"));
  EXPECT_EQ(events_of(text),
            "0-3 start a\n3-6 text 1\n2\n6-10 start b\n6-10 end b\n10-15 start é\n10-15 end é\n"
            "15-18 text 3\n4\n18-22 end a\n");
}

TEST(XmlNames, KeepTheirMeaningHoweverManyThereAre) {
  struct Indexes final : xml::Handler {
    void start(const xml::Tag& tag) override {
      const std::string name = fmt::format("{} {}", tag.name.uri, tag.name.local);
      names.push_back(name);
      if (tag.name.index == 0) return;
      EXPECT_EQ(by_index.try_emplace(tag.name.index, name).first->second, name);
    }
    Pieces names;
    std::map<int, std::string> by_index;
  } indexes;
  std::string text = "<r xmlns:p='u'>";
  Pieces expected{" r"};
  for (int i = 0; i < 1000; ++i) {
    const std::string name = fmt::format("same-start-{:03}-and-same-end", i / 2 % 300);
    text += fmt::format("<p:{0}/><p:{0} xmlns:p='http://www.w3.org/2000/svg'/><n{1}/>", name, i);
    expected.insert(expected.end(),
                    {"u " + name, "http://www.w3.org/2000/svg " + name, fmt::format(" n{}", i)});
  }
  EXPECT_FALSE(xml::parse(text + "</r>", indexes, {}));
  EXPECT_EQ(indexes.names, expected);
  EXPECT_GT(indexes.by_index.size(), 200U);
}

TEST(XmlHandler, GetsWhatItIsInterestedIn) {
  struct Choosy final : xml::Handler {
    [[nodiscard]] xml::Interest interest_in(const xml::Name& element) const override {
      if (element.local == "all") return xml::Interest::content;
      return element.local == "tags" ? xml::Interest::tags : xml::Interest::none;
    }
    [[nodiscard]] bool wants_attribute(const xml::Name& name) const override {
      return name.local == "id";
    }
    void start(const xml::Tag& tag) override { seen += fmt::format("<{}>", tag.name.local); }
    void end(const xml::Name& name, Span /*span*/) override {
      seen += fmt::format("</{}>", name.local);
    }
    void text(std::string_view text, Span /*span*/) override { seen += text; }
    std::string seen;
  } choosy;
  xml::parse(
      "<r>1<a b=''><tags>2<c/></tags><all>3<c>4</c></all>5<d id=''>6</d><e xmlns='u'/></a></r>",
      choosy, {});
  EXPECT_EQ(choosy.seen, "<r><tags></tags><all>3<c>4</c></all><d></d><e></e></r>");
}

}  // namespace
}  // namespace octavo::test
