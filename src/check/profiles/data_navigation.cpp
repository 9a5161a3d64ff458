#include <cstddef>
#include <string_view>

#include "check/catalogue/profiles.hpp"
#include "check/profiles/structure.hpp"
#include "publication/element_meaning.hpp"

namespace octavo::checker::profiles {
namespace {

class DataNavigationRules {
 public:
  DataNavigationRules(const RenditionContext& rendition, std::string_view path)
      : package_(rendition.package),
        fixed_layout_(rendition.fixed_layout),
        path_(path),
        findings_(rendition.findings.in(path)) {}

  void visit(const xml::Element& element, bool in_regions) const {
    const std::string_view name = html_name(element);
    if (name == "nav") {
      if (!element.attribute(xml::Ns::epub, "type")) {
        findings_.add(rule::data_nav_without_type, element.span);
      }
      if (has_epub_type(element, "region-based")) {
        in_regions = true;
        require(element, element.children.size() == 1 && is_child(element, 0, "ol"),
                RegionModel::of_nav);
      }
    }
    if (in_regions && name == "li") check_region(element);
    if (in_regions && name == "a") check_link(element);
    if (in_regions && name == "span") {
      require(
          element,
          element.children.size() == 2 && is_child(element, 0, "a") && is_child(element, 1, "a"),
          RegionModel::of_spread);
    }
    for (const xml::Element& child : element.children) visit(child, in_regions);
  }

 private:
  static bool is_child(const xml::Element& parent, std::size_t index, std::string_view name) {
    return index < parent.children.size() && html_name(parent.children[index]) == name;
  }

  void require(const xml::Element& element, bool satisfied, RegionModel contents) const {
    if (!satisfied) {
      findings_.add(rule::region_list_malformed, element.span, element.name.local, contents);
    }
  }

  void check_region(const xml::Element& item) const {
    const std::size_t count = item.children.size();
    require(item,
            (is_child(item, 0, "a") || is_child(item, 0, "span")) &&
                (count == 1 || (count == 2 && is_child(item, 1, "ol"))),
            RegionModel::of_item);
  }

  void check_link(const xml::Element& link) const {
    if (!is_blank(link.all_text())) findings_.add(rule::region_with_label, link.span);
    const Href target = resolve_href(path_, link.value("href"));
    if (!link.has("href") || !target.is_local()) return;
    const opf::Item* item = package_.item_by_path(target.path);
    if (item == nullptr || !fixed_layout_.covers(*item)) {
      findings_.add(rule::region_in_reflowable_document, link.span, target.path);
    }
  }

  const opf::Package& package_;
  const FixedLayout& fixed_layout_;
  std::string_view path_;
  Findings findings_;
};

}  // namespace

void check_data_navigation(const xml::Element& root, const RenditionContext& rendition,
                           std::string_view path) {
  DataNavigationRules(rendition, path).visit(root, false);
}

}  // namespace octavo::checker::profiles
