#include "content/references.hpp"

#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>

#include "content/id_references.hpp"
#include "octavo/error.hpp"
#include "xml/tree.hpp"

namespace octavo::content {
namespace {

using Targets = std::vector<std::pair<Use, std::string>>;

std::string page_around(const std::string& markup) {
  return "<html xmlns='http://www.w3.org/1999/xhtml' xmlns:s='http://www.w3.org/2000/svg' "
         "xmlns:m='http://www.w3.org/1998/Math/MathML'>" +
         markup + "</html>";
}

Targets targets_in(const std::string& text, std::string_view path = "d/p") {
  Targets found;
  const auto note = [&](const UrlReference& each) {
    found.emplace_back(each.use, each.target().path);
  };
  EXPECT_TRUE(walk_references({path, text, path.ends_with(".css")}, {}, note));
  return found;
}

std::optional<std::string> with_old_renamed(const std::string& text, const std::string& url,
                                            bool is_css = false) {
  return rewrite_references({"p", text, is_css}, {}, [&](const UrlReference& each) {
    return each.url == "old" ? std::optional(url) : std::nullopt;
  });
}

TEST(ReferenceWalk, FindsEveryCarrierOfAPage) {
  EXPECT_EQ(targets_in("<?xml-stylesheet href='a'?>" +
                       page_around("<style>@import 'b'; p { x: url(c) }</style>"
                                   "<p style='x: url(d)' background='e'/><m:math altimg='f'/>"
                                   "<s:g filter='url(g#1)' fill='url(h#1) red'/>")),
            (Targets{{Use::stylesheet, "d/a"},
                     {Use::stylesheet, "d/b"},
                     {Use::generic, "d/c"},
                     {Use::related, "d/e"},
                     {Use::generic, "d/d"},
                     {Use::image, "d/f"},
                     {Use::related, "d/g"},
                     {Use::related, "d/h"}}));
}

TEST(ReferenceWalk, TellsTheUsesInASheetApart) {
  EXPECT_EQ(targets_in("@namespace url(n); @font-face { src: url(a) } "
                       "p { x: image-set('b' 1x type('image/png'), url('c') 2x); content: 'd' }",
                       "s.css"),
            (Targets{{Use::font, "a"}, {Use::related, "b"}, {Use::generic, "c"}}));
}

TEST(ReferenceWalk, KnowsTheOtherFilesOfABook) {
  EXPECT_EQ(targets_in("<smil xmlns='http://www.w3.org/ns/SMIL' "
                       "xmlns:e='http://www.idpf.org/2007/ops'><seq e:textref='a'>"
                       "<audio src='b'/></seq></smil>"),
            (Targets{{Use::overlay_text, "d/a"}, {Use::audio, "d/b"}}));
  EXPECT_EQ(targets_in("<content xmlns='http://www.daisy.org/z3986/2005/ncx/' src='a'/>"),
            (Targets{{Use::hyperlink, "d/a"}}));
  EXPECT_EQ(targets_in("<img xmlns='http://www.daisy.org/z3986/2005/dtbook/' src='a'/>"),
            (Targets{{Use::image, "d/a"}}));
  EXPECT_EQ(targets_in("<item xmlns='http://www.idpf.org/2007/opf' href='a'/>"),
            (Targets{{Use::listed, "d/a"}}));
  EXPECT_EQ(targets_in("<CipherReference xmlns='http://www.w3.org/2001/04/xmlenc#' URI='a'/>",
                       "META-INF/encryption.xml"),
            (Targets{{Use::listed, "a"}}));
}

TEST(ReferenceWalk, ScopesBases) {
  EXPECT_EQ(targets_in(page_around("<base href='x/'/><p xml:base='y/'><a href='a'/></p>"
                                   "<a href='b' style='x: url(#c)'/>")),
            (Targets{{Use::base, "d/x/"},
                     {Use::base, "d/x/y/"},
                     {Use::hyperlink, "d/x/y/a"},
                     {Use::hyperlink, "d/x/b"},
                     {Use::generic, "d/p"}}));
}

TEST(ReferenceWalk, RefusesManyUrlsUnderALongBase) {
  std::string markup = "<base href='" + std::string(1000, 'x') + "/'/>";
  for (int i = 0; i < 20; ++i) markup += "<a href='a'/>";
  Limits limits;
  limits.document_size = 10'000;
  EXPECT_THROW(walk_references({"p", page_around(markup)}, limits, [](const UrlReference&) {}),
               Error);
}

TEST(ReferenceRewriting, EscapesForEachCarrierAndKeepsTheRest) {
  EXPECT_EQ(with_old_renamed("<?xml-stylesheet\r\n type='text/css'\r\n href='old'?>" +
                                 page_around("<style>\r\n<![CDATA[a>b{x:url(old)}]]></style>"
                                             "<img  srcset='old 1x, k 2x, old 3x' "
                                             "style='x:url(old)'/>"),
                             "a&(b"),
            "<?xml-stylesheet\r\n type='text/css'\r\n href='a&(b'?>" +
                page_around("<style>\r\n<![CDATA[a>b{x:url(a\\26 \\28 b)}]]></style>"
                            "<img  srcset='a&amp;(b 1x, k 2x, a&amp;(b 3x' "
                            "style='x:url(a&amp;\\28 b)'/>"));
  EXPECT_EQ(with_old_renamed("@import 'old';", "a'", true), "@import 'a\\27 ';");
}

TEST(ReferenceRewriting, LeavesAloneWhatItCannotEditExactly) {
  EXPECT_EQ(with_old_renamed(page_around("<a href='k'/>"), "new"), std::nullopt);
  EXPECT_EQ(with_old_renamed(page_around("<a href='old'>"), "new"), std::nullopt);
  EXPECT_THROW(with_old_renamed("<!DOCTYPE html [<!ENTITY e 'a{x:url(old)}'>]>" +
                                    page_around("<style>&e;</style>"),
                                "new"),
               Error);
}

TEST(IdRewriting, FollowsEachFormOfAttribute) {
  const auto renamed = [](const std::string& markup) {
    const auto document = xml::Document::parse(page_around(markup), {});
    const xml::Element& tag = document.root().children.at(0);
    return rewrite_ids(tag, tag.attributes[0], [](std::string_view id) {
      return id == "a" ? std::optional<std::string>("z") : std::nullopt;
    });
  };
  EXPECT_EQ(renamed("<td headers='a  b a'/>"), "z  b z");
  EXPECT_EQ(renamed("<img usemap='#a'/>"), "#z");
  EXPECT_EQ(renamed("<meta content='a' name='cover' xmlns=''/>"), "z");
  EXPECT_EQ(renamed("<meta content='a' name='cover'/>"), std::nullopt);
  EXPECT_EQ(renamed("<p title='a'/>"), std::nullopt);
}

}  // namespace
}  // namespace octavo::content
