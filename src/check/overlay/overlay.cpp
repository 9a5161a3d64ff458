#include "check/overlay/overlay.hpp"

#include <array>
#include <chrono>
#include <cstddef>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/datatypes.hpp"
#include "check/catalogue/overlay.hpp"
#include "check/content/semantics.hpp"
#include "check/musts/musts.hpp"
#include "check/prefixes.hpp"
#include "check/xml_file.hpp"

namespace octavo::checker {
namespace {

using xml::Ns;

constexpr grammar::Element overlay_elements[] = {
    {"smil", "+version=3.0 id=<ncname> epub:prefix", "head?, body"},
    {"head", "", "metadata?"},
    {"metadata", "", "anything*"},
    {"anything", "*", "(#text | anything)*", "*"},
    {"body", "%container epub:textref=<uri>", "(seq | par)+"},
    {"seq", "%container +epub:textref=<uri>", "(seq | par)+"},
    {"par", "%container", "text, audio?"},
    {"text", "id=<ncname> +src=<uri>", ""},
    {"audio", "id=<ncname> +src=<uri> clipBegin=<clock> clipEnd=<clock>", ""},
};

constexpr grammar::Group overlay_groups[] = {{"container", "id=<ncname> epub:type=(<nmtoken>)+"}};

constexpr grammar::Datatype overlay_datatypes[] = {
    {"clock", described::clock,
     [](std::string_view value) { return parse_clock_value(trim(value)).has_value(); }},
};

class OverlayRules final : public xml::Handler {
 public:
  OverlayRules(const ResourceContext& resource, Facts& facts)
      : resource_(resource), facts_(facts) {}

  void start(const xml::Tag& tag) override {
    if (tag.has("id")) check_id(tag);
    if (tag.name.ns != Ns::smil) return check_xinclude(tag, resource_.findings);
    if (const auto prefix = tag.attribute(Ns::epub, "prefix"); prefix && tag.name.local == "smil") {
      prefixes_.declare(*prefix, tag.span, resource_.findings);
    }
    if (const auto types = tag.attribute(Ns::epub, "type")) {
      check_semantics(resource_, prefixes_, *types, tag.span);
    }
    const auto text =
        tag.name.local == "text" ? tag.attribute("src") : tag.attribute(Ns::epub, "textref");
    if (text) add_reference(resource_, facts_, Use::overlay_text, *text, tag.span);
    if (tag.name.local == "par") ++pars_;
    if (tag.name.local == "audio") check_clip(tag);
  }

  void finish() override {
    facts_.of<OverlayFacts>().fully_timed = facts_.of<OverlayFacts>().clips.size() == pars_;
  }

 private:
  void check_id(const xml::Tag& tag) {
    const std::string_view id = tag.value("id");
    if (const auto first = facts_.ids.find(id)) {
      resource_.findings.add(rule::duplicate_overlay_id, id_tags_[first->order], id);
      resource_.findings.add(rule::duplicate_overlay_id, tag.span, id);
    } else {
      facts_.ids.add(id, IdKind::element);
      id_tags_.push_back(tag.span);
    }
  }

  void check_clip(const xml::Tag& audio) {
    const Findings& findings = resource_.findings;
    const auto src = audio.attribute("src");
    const auto target =
        src ? add_reference(resource_, facts_, Use::audio, *src, audio.span) : std::nullopt;
    if (target && target->fragment) findings.add(rule::clip_url_with_fragment, audio.span, *src);

    const auto begin = parse_clock_value(trim(audio.attribute("clipBegin").value_or("0")));
    const auto end = parse_clock_value(audio.value("clipEnd"));
    if (!begin || (!end && audio.has("clipEnd"))) return;
    // Reading systems count in milliseconds.
    const auto in_ms = [](ClockTime time) {
      return std::chrono::round<std::chrono::milliseconds>(time);
    };
    if (end && in_ms(*begin) == in_ms(*end)) {
      findings.add(rule::clip_without_length, audio.span, Moment{*end});
    } else if (end && *begin > *end) {
      findings.add(rule::clip_ends_before_start, audio.span, Moment{*begin}, Moment{*end});
    } else if (target) {
      facts_.of<OverlayFacts>().clips.push_back({facts_.references.size() - 1, *begin, end});
    }
  }

  const ResourceContext& resource_;
  Facts& facts_;
  Prefixes prefixes_{Prefixes::Host::overlay};
  std::vector<Span> id_tags_;  ///< Parallel to Facts::ids.
  std::size_t pars_ = 0;
};

}  // namespace

const grammar::Grammar& overlay_grammar() {
  static const grammar::Grammar grammar(
      "smil", {{Ns::smil, overlay_elements, overlay_groups, overlay_datatypes}});
  return grammar;
}

void check_overlay(const ResourceContext& resource, const DecodedText& source, Facts& facts) {
  if (!resource.is_epub3()) return;
  const auto validator = overlay_grammar().validator(resource.findings);
  OverlayRules rules(resource, facts);
  check_xml(resource, source, std::array<xml::Handler*, 2>{validator.get(), &rules});
}

}  // namespace octavo::checker
