// The table of contents and the page list, against the places that they lead to.
#include <algorithm>
#include <charconv>
#include <compare>
#include <optional>
#include <set>
#include <unordered_map>
#include <utility>

#include "audit/book/conformance.hpp"
#include "audit/book/rules.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_book.hpp"
#include "syntax/href.hpp"

namespace octavo::auditor {
namespace {

struct Spot {
  std::size_t document = 0;  ///< In the reading order.
  std::uint32_t element = 0;

  friend auto operator<=>(const Spot&, const Spot&) = default;
};

std::optional<int> page_number(std::string_view label) {
  int number = 0;
  const auto [end, error] = std::from_chars(label.data(), label.data() + label.size(), number);
  const bool is_number = error == std::errc() && end == label.data() + label.size();
  return is_number ? std::optional(number) : std::nullopt;
}

/// EPUB 2 cannot say what a source is the source of, and EPUB Accessibility 1.0 did not ask.
bool any_source_will_do(const BookAudit& audit) {
  return audit.package().version == EpubVersion::epub2 ||
         std::ranges::any_of(
             audit.publication.metadata().accessibility.conforms_to, [](const std::string& value) {
               return read_conformance(value).value_or(ConformanceClaim()).epub_version == "1.0";
             });
}

bool names_page_source(const BookAudit& audit) {
  if (!audit.package().metadata.dc("source").empty() && any_source_will_do(audit)) return true;
  return !audit.stated("pageBreakSource").empty() ||
         std::ranges::any_of(audit.package().metadata.entries, [](const opf::Meta& meta) {
           return meta.is_property("source-of") && meta.value == "pagination";
         });
}

class NavigationRules {
 public:
  explicit NavigationRules(const BookAudit& audit) : audit_(audit) {
    for (std::size_t i = 0; i < audit.spine.size(); ++i) positions_[audit.spine[i].path] = i;
  }

  void run() {
    if (audit_.nav != nullptr) {
      audit_contents(*audit_.nav);
      audit_page_list(*audit_.nav);
    } else {
      for (const NavEntry& entry : audit_.publication.navigation().page_list) {
        if (entry.target) listed_.emplace(entry.target->path, entry.target->fragment);
      }
    }
    // With a fixed layout each document is a page, and needs no mark.
    if (audit_.is_fixed_layout()) return;
    for (const PageFacts& page : audit_.spine) audit_page_breaks(page);
  }

 private:
  struct Found {
    Spot spot;
    bool is_page = true;
  };

  [[nodiscard]] std::optional<Found> find(const Href& target) const {
    const std::size_t* document = target.is_local() ? lookup(positions_, target.path) : nullptr;
    if (document == nullptr) return std::nullopt;
    const PageFacts& page = audit_.spine[*document];
    const bool was_read = page.text_size > 0;
    if (!was_read || target.fragment.value_or("").empty()) return Found{{*document}};
    const Anchor* anchor = lookup(page.anchors, *target.fragment);
    if (anchor == nullptr) return std::nullopt;
    return Found{{*document, anchor->order}, anchor->is_page_break};
  }

  void audit_contents(const PageFacts& nav) const {
    const checker::Findings findings = audit_.findings.in(nav.path);
    Spot last;
    for (const NavLink& link : nav.toc) {
      const std::optional<Found> found = find(resolve_href(nav.path, link.url));
      if (!found) {
        findings.add(rule::contents_entry_outside_order, link.span, link.url);
      } else if (found->spot < std::exchange(last, found->spot)) {
        findings.add(rule::contents_out_of_order, link.span, link.url);
      }
    }
  }

  void audit_page_list(const PageFacts& nav) {
    const checker::Findings findings = audit_.findings.in(nav.path);
    const bool is_fixed = audit_.is_fixed_layout();
    if (!nav.page_list.empty() && !is_fixed && !names_page_source(audit_)) {
      audit_.findings.add(rule::page_source_missing, audit_.package().metadata.span);
    }
    Spot last;
    std::optional<int> last_number;
    for (const NavLink& link : nav.page_list) {
      const Href target = resolve_href(nav.path, link.url);
      const std::optional<Found> found = find(target);
      if (!found) {
        findings.add(rule::page_link_broken, link.span, link.url);
        continue;
      }
      listed_.emplace(target.path, target.fragment.value_or(""));
      if (!found->is_page && !is_fixed)
        findings.add(rule::page_link_to_no_break, link.span, link.url);
      const std::optional<int> number = page_number(link.label);
      const std::optional<int> before = std::exchange(last_number, number);
      if (found->spot < std::exchange(last, found->spot)) {
        findings.add(rule::page_list_out_of_order, link.span, link.label,
                     "leads to a place before that of the entry above it");
      } else if (number && before && *number <= *before &&
                 *number > 1) {  // a new volume starts at 1
        findings.add(rule::page_list_out_of_order, link.span, link.label,
                     "is no greater than the entry above it");
      }
    }
  }

  void audit_page_breaks(const PageFacts& page) const {
    if (page.page_breaks.empty()) return;
    const checker::Findings findings = audit_.findings.in(page.path);
    const std::optional<StringSet> narrated = narrated_page_breaks(page.path);
    for (const auto& [id, span] : page.page_breaks) {
      if (!listed_.contains({page.path, id})) findings.add(rule::page_break_not_listed, span, id);
      if (narrated && !narrated->contains(id))
        findings.add(rule::page_break_not_narrated, span, id);
    }
  }

  /// No value for a document without a media overlay.
  [[nodiscard]] std::optional<StringSet> narrated_page_breaks(const std::string& path) const {
    const std::vector<OverlayClip> clips = audit_.publication.overlay(path);
    if (clips.empty()) return std::nullopt;
    StringSet ids;
    for (const OverlayClip& clip : clips) {
      if (std::ranges::count(clip.skippable, "pagebreak") > 0) ids.insert(clip.text.fragment);
    }
    return ids;
  }

  const BookAudit& audit_;
  std::unordered_map<std::string_view, std::size_t> positions_;
  std::set<std::pair<std::string, std::string>> listed_;
};

}  // namespace

void audit_navigation(const BookAudit& audit) { NavigationRules(audit).run(); }

}  // namespace octavo::auditor
