#include "check/content/dtbook.hpp"

#include <array>

#include "base/strings.hpp"
#include "check/catalogue/urls.hpp"
#include "check/content/written_url.hpp"

namespace octavo::checker {
namespace {

constexpr auto dtbook_groups = std::to_array<grammar::Group>({
    {"language", "xml:lang=<nmtoken> dir=ltr|rtl"},
    {"core", "id=<ncname> class title xml:space=default|preserve"},
    {"common", "%core %language smilref showin=xxx|xxp|xlx|xlp|bxx|bxp|blx|blp"},
    {"identified", "%common +id=<ncname>"},
    {"rendered", "%common +render=required|optional"},
    {"aligned",
     "%common align=left|center|right|justify|char char charoff "
     "valign=top|middle|bottom|baseline"},

    {"phrase", "em | strong | dfn | code | samp | kbd | cite | abbr | acronym"},
    {"special", "img | imggroup | br | q | sub | sup | span | bdo"},
    {"apparatus", "pagenum | prodnote | annoref | noteref"},
    {"inline-in-word", "#text | %phrase | a | %special"},
    {"inline-in-sentence", "%inline-in-word | w | %apparatus"},
    {"inline", "%inline-in-sentence | sent"},
    {"inline-in-link", "#text | %phrase | %special | sent | w | %apparatus"},
    {"text-block",
     "p | list | dl | div | blockquote | table | address | line | author | prodnote | "
     "sidebar | note | annotation | epigraph | byline | dateline | linegroup | poem"},
    {"block", "%text-block | img | imggroup | a | cite | samp | kbd | pagenum"},
    {"division", "doctitle | docauthor | covertitle | bridgehead | %block"},
    {"flow", "%inline | %text-block"},
    {"flow-in-cell", "%inline-in-word | sent | w | annoref | noteref | %text-block"},
});

constexpr auto dtbook_elements = std::to_array<grammar::Element>({
    {"dtbook", "version=2005-2 %language", "head, book"},
    {"head", "%language profile", "(meta | link)*"},
    {"meta", "%language http-equiv name +content scheme", ""},
    {"link", "%common charset href hreflang type rel rev media", ""},
    {"book", "%common", "frontmatter?, bodymatter?, rearmatter?"},
    {"frontmatter", "%common", "doctitle, covertitle?, docauthor*, (level | level1)*"},
    {"bodymatter rearmatter", "%common", "(level | level1)+"},

    {"level", "%common depth", "hd? & (%division | level)+"},
    {"level1", "%common", "h1? & (%division | level2)+"},
    {"level2", "%common", "h2? & (%division | level3)+"},
    {"level3", "%common", "h3? & (%division | level4)+"},
    {"level4", "%common", "h4? & (%division | level5)+"},
    {"level5", "%common", "h5? & (%division | level6)+"},
    {"level6", "%common", "h6? & (%division)+"},
    {"h1 h2 h3 h4 h5 h6 hd bridgehead doctitle docauthor covertitle title author byline dateline",
     "%common", "(%inline)*"},

    {"p", "%common", "(%inline | list | dl)*"},
    {"div", "%common", "(%division)+"},
    {"blockquote", "%common cite", "(%text-block | img | imggroup | pagenum)*"},
    {"address", "%common", "(%inline | line)*"},
    {"epigraph", "%common", "(%flow)*"},
    {"prodnote", "%rendered imgref", "(%flow)*"},
    {"sidebar", "%rendered", "(%flow | hd)*"},
    {"note annotation", "%identified", "(%block)+"},
    {"poem", "%common",
     "(title | author | hd | dateline | epigraph | byline | linegroup | line | pagenum | img | "
     "imggroup | sidebar)*"},
    {"linegroup", "%common",
     "(hd | dateline | epigraph | byline | linegroup | line | pagenum | prodnote | noteref | "
     "annoref | note | annotation | p | blockquote | img | imggroup)*"},
    {"line", "%common", "(%inline | linenum)*"},
    {"linenum", "%common", "#text"},

    {"list", "%common +type=ol|ul|pl depth enum=1|a|A|i|I start",
     "(hd | prodnote | li | pagenum)+"},
    {"li", "%common", "(%flow | lic)*"},
    {"dl", "%common", "(dt | dd | pagenum)+"},
    {"dd", "%common", "(%flow)*"},

    {"img", "%common +src +alt longdesc height width", ""},
    {"imggroup", "%common", "(prodnote | img | caption)+"},
    {"caption", "%common imgref", "(%flow)*"},

    {"table",
     "%common summary width border cellspacing cellpadding rules=none|groups|rows|cols|all "
     "frame=void|above|below|hsides|lhs|rhs|vsides|box|border",
     "caption?, (col* | colgroup*), thead?, tfoot?, (tbody+ | tr+)"},
    {"thead tfoot tbody", "%aligned", "tr+"},
    {"colgroup", "%aligned span width", "col*"},
    {"col", "%aligned span width", ""},
    {"tr", "%aligned", "(th | td)+"},
    {"th td", "%aligned abbr axis headers scope=row|col|rowgroup|colgroup rowspan colspan",
     "(%flow-in-cell)*"},

    {"em strong dfn code samp kbd abbr sub sup span dt lic", "%common", "(%inline)*"},
    {"cite", "%common", "(%inline | title | author)*"},
    {"acronym", "%common pronounce=yes|no", "(%inline)*"},
    {"q", "%common cite", "(%inline)*"},
    {"bdo", "%common +dir=ltr|rtl", "(%inline)*"},
    {"a", "%common type href hreflang rel rev accesskey tabindex external=true|false",
     "(%inline-in-link)*"},
    {"sent", "%common", "(%inline-in-sentence)*"},
    {"w", "%common", "(%inline-in-word)*"},
    {"br", "%core", ""},
    {"pagenum", "%identified page=front|normal|special", "#text"},
    {"noteref annoref", "%common +idref type", "#text"},
});

class DtbookLinkCollector final : public xml::Handler {
 public:
  DtbookLinkCollector(const ResourceContext& resource, Facts& facts)
      : findings_(resource.findings), facts_(facts), urls_(resource) {}

  void start(const xml::Tag& tag) override {
    const std::string_view name = tag.name.local;
    if (tag.name.ns != xml::Ns::dtbook || !is_one_of(name, {"a", "img", "link"})) return;
    const auto url = tag.attribute(name == "img" ? "src" : "href");
    const auto target = url ? urls_.check(*url, tag.span) : std::nullopt;
    if (!target) return;
    if (target->is_local() || tag.value("external") != "true") {
      // EPUBCheck takes a link for the embedding of its target, too.
      add_reference(facts_, name == "img" ? Use::image : Use::generic, *target, tag.span);
    } else if (!is_registered_scheme(target->scheme)) {
      findings_.add(rule::unregistered_scheme_in_dtbook, tag.span, *url, target->scheme);
    }
  }

 private:
  const Findings& findings_;
  Facts& facts_;
  UrlChecker urls_;
};

}  // namespace

const grammar::Grammar& dtbook_grammar() {
  static const grammar::Grammar dtbook("dtbook",
                                       {{xml::Ns::dtbook, dtbook_elements, dtbook_groups}});
  return dtbook;
}

std::unique_ptr<xml::Handler> dtbook_validator(const ResourceContext& resource, Facts& /*facts*/) {
  return dtbook_grammar().validator(resource.findings);
}

std::unique_ptr<xml::Handler> dtbook_link_collector(const ResourceContext& resource, Facts& facts) {
  return std::make_unique<DtbookLinkCollector>(resource, facts);
}

}  // namespace octavo::checker
