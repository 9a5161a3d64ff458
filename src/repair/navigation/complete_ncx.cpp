#include <algorithm>
#include <string>
#include <string_view>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "edit/dublin_core.hpp"
#include "repair/mending.hpp"
#include "repair/navigation/ncx_writer.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/href.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {
namespace {

/// The first target at or below `entry`, or empty.
std::string_view first_source_in(const xml::Element& entry) {
  if (entry.is(xml::Ns::ncx, "content")) return entry.value("src");
  for (const xml::Element& child : entry.children) {
    if (const std::string_view source = first_source_in(child); !source.empty()) return source;
  }
  return {};
}

class NcxCompleter {
 public:
  NcxCompleter(Mending& mending, const opf::Package& package, Page& ncx)
      : mending_(mending), package_(package), ncx_(ncx), splices_(ncx.splices()) {}

  void complete(const xml::Element& element) {
    const std::string_view name = element.name.local;
    if (name == "ncx") complete_root(element);
    if (name == "head") complete_head(element);
    if (is_one_of(name, {"navPoint", "pageTarget", "navTarget"})) complete_entry(element);
    if (is_one_of(name, {"docTitle", "docAuthor", "navLabel", "navInfo"})) complete_label(element);
    if (name == "navList" && lacks(element, "navLabel"))
      add(element, "<navLabel><text></text></navLabel>", "a label");
    if (name == "text" && !element.children.empty()) {
      splices_.set_text(element, element.all_text());
      mending_.note(ncx_.path(), "made plain text of a label");
    }
  }

 private:
  static bool lacks(const xml::Element& parent, std::string_view name) {
    return parent.child(xml::Ns::ncx, name) == nullptr;
  }

  void add(const xml::Element& parent, std::string_view markup, std::string_view what) {
    splices_.prepend_child(parent, markup);
    mending_.note(ncx_.path(), "gave a <{}> {}", parent.name.local, what);
  }

  void supply(const xml::Element& element, std::string_view attribute, std::string_view value) {
    if (element.has(attribute)) return;
    splices_.set_attribute(element, attribute, value);
    mending_.note(ncx_.path(), "gave a <{}> its {}", element.name.local, attribute);
  }

  void complete_root(const xml::Element& root) {
    supply(root, "version", "2005-1");
    const xml::Element* head = root.child(xml::Ns::ncx, "head");
    if (head == nullptr)
      add(root, fmt::format("<head>{}</head>", uid_meta_for(package_)), "a head");
    if (!lacks(root, "docTitle")) return;
    const std::string title =
        fmt::format("<docTitle>{}</docTitle>",
                    xml::text_element("text", {}, first_value(package_.metadata, "title")));
    head != nullptr ? splices_.insert_after(*head, title) : splices_.prepend_child(root, title);
    mending_.note(ncx_.path(), "added the book's title");
  }

  void complete_head(const xml::Element& head) {
    bool has_meta = false;
    for (const xml::Element& child : head.children) {
      if (child.is(xml::Ns::ncx, "meta") && child.has("name") && child.has("content")) {
        has_meta = true;
        continue;
      }
      splices_.remove(child);
      mending_.note(ncx_.path(), "removed a <{}> from the head, where nothing reads it",
                    child.name.qualified);
    }
    if (!has_meta) add(head, uid_meta_for(package_), "the book's identifier");
  }

  void complete_label(const xml::Element& label) {
    if (lacks(label, "text") || !is_blank(label.text) ||
        std::ranges::any_of(label.children,
                            [](const xml::Element& child) { return !is_blank(child.tail); })) {
      splices_.replace(
          label.outer(),
          fmt::format("<{0}>{1}</{0}>", label.name.qualified,
                      xml::text_element("text", {}, collapse_spaces(label.all_text()))));
      mending_.note(ncx_.path(), "put the words of a <{}> into a <text>", label.name.local);
    }
  }

  void complete_entry(const xml::Element& entry) {
    const std::string_view source = first_source_in(entry);
    if (source.empty()) return;
    if (entry.name.local == "pageTarget") supply(entry, "type", "normal");
    const auto labels = entry.children_named(xml::Ns::ncx, "navLabel");
    if (labels.empty()) {
      const std::string path = resolve_href(ncx_.path(), source).path;
      const auto [name, is_new] = names_.try_emplace(path);
      if (is_new) name->second = name_of_page(mending_.draft, path);
      splices_.prepend_child(entry, fmt::format("<navLabel>{}</navLabel>",
                                                xml::text_element("text", {}, name->second)));
      return mending_.note_for_review(ncx_.path(), R"(gave an entry the label "{}")", name->second);
    }
    const std::string content = xml::empty_element("content", {{"src", source}});
    const xml::Element* written = entry.child(xml::Ns::ncx, "content");
    if (written != nullptr && !written->value("src").empty() &&
        written->span.begin > labels.back()->span.begin)
      return;
    if (written != nullptr) splices_.remove(*written);
    splices_.insert_after(*labels.back(), content);
    mending_.note(ncx_.path(),
                  "put the target of an entry after its label, or gave it that of its first child");
  }

  Mending& mending_;
  const opf::Package& package_;
  Page& ncx_;
  xml::Splices& splices_;
  StringMap<std::string> names_;
};

void complete_ncx_files(FaultyPackage& opf) {
  Mending& mending = opf.mending;
  const opf::Item* item = opf.package.item_by_id(opf.package.spine.toc);
  if (item == nullptr || mending.faults_in(item->target.path).empty()) return;
  edit_pages(mending, {&item->target.path, 1}, [&](Page& ncx) {
    NcxCompleter completer(mending, opf.package, ncx);
    for (const xml::Element* element : ncx.elements()) {
      if (element->name.ns == xml::Ns::ncx && element->name.prefix().empty() &&
          !faults_within(mending.faults_in(ncx.path()), *element).empty())
        completer.complete(*element);
    }
  });
}

Prospect if_within_ncx(const Fault& fault) { return possible_if(is_in_ncx(fault)); }

}  // namespace

extern constexpr Repair complete_ncx{
    .name = "complete-ncx",
    .stage = Stage::ncx,
    .summary =
        "Supplies the parts that an NCX has to have from what the book says elsewhere, and makes "
        "plain text of its labels.",
    .bad = "<head/><navMap>",
    .good =
        R"(<head><meta name="dtb:uid" content="…"/></head><docTitle><text>Emma</text></docTitle><navMap>)",
    .answers = {{rule::element_incomplete, if_within_ncx},
                {rule::element_too_early, if_within_ncx},
                {rule::element_unknown, if_within_ncx},
                {rule::element_misplaced, if_within_ncx},
                {rule::text_misplaced, if_within_ncx},
                {rule::attribute_missing, if_within_ncx}},
    .apply = in_each_package<complete_ncx_files>};

}  // namespace octavo::repair
