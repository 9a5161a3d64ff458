#include <cstdint>
#include <set>
#include <string>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/navigation.hpp"
#include "repair/mending.hpp"
#include "repair/navigation/ncx_writer.hpp"
#include "syntax/href.hpp"

namespace octavo::repair {
namespace {

class NavLabeller {
 public:
  NavLabeller(Mending& mending, Page& page) : mending_(mending), page_(page) {}

  void label(const xml::Element& element) {
    const bool is_link = element.name.local == "a" && element.has("href");
    if (element.span.begin < done_) return;
    done_ = element.end_tag.end;
    const bool is_entry = is_link || leads_an_entry(element);
    if (!is_entry && element.children.empty() && !element.has("id")) {
      page_.splices().erase(element.outer());
      return mending_.note(page_.path(), "removed an empty <{}>", element.name.local);
    }
    std::string name(element.value("title"));
    if (name.empty())
      name = is_link ? name_of(resolve_href(page_.path(), element.value("href")).path) : "…";
    // Only where a menu would show a blank does the page get words that it did not have.
    if (is_entry && element.descendants_named(xml::Ns::xhtml, "img").empty()) {
      page_.splices().set_text(element, name);
    } else {
      page_.splices().set_attribute(element, "aria-label", name);
    }
    mending_.note_for_review(page_.path(), R"(gave a <{}> without words the label "{}")",
                             element.name.local, name);
  }

 private:
  bool leads_an_entry(const xml::Element& element) {
    if (leaders_.empty()) {
      for (const xml::Element* each : page_.elements()) {
        if (each->name.local == "li" && !each->children.empty())
          leaders_.insert(each->children.data());
      }
    }
    return leaders_.contains(&element);
  }

  const std::string& name_of(const std::string& path) {
    const auto [name, is_new] = names_.try_emplace(path);
    if (is_new) name->second = name_of_page(mending_.draft, path);
    return name->second;
  }

  Mending& mending_;
  Page& page_;
  std::uint32_t done_ = 0;  // what lies inside a label goes with it
  std::set<const xml::Element*> leaders_;
  StringMap<std::string> names_;
};

void label_nav_entries(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    NavLabeller labeller(mending, page);
    for (const Fault& fault : mending.faults_in(page.path())) {
      if (const xml::Element* element = page.element_at(fault.span)) labeller.label(*element);
    }
  });
}

Prospect sure_if_link(const Fault& fault) {
  return fault[key::element] == "a" ? Prospect::certain : Prospect::possible;
}

}  // namespace

extern constexpr Repair label_nav_entry{.name = "label-nav-entry",
                                        .stage = Stage::navigation,
                                        .summary =
                                            "Labels an entry without words by the heading or the "
                                            "title of its page. An empty heading or span goes.",
                                        .bad = R"(<li><a href="c1.xhtml"/></li>)",
                                        .good = R"(<li><a href="c1.xhtml">Chapter One</a></li>)",
                                        .answers = {{rule::empty_nav_label, sure_if_link}},
                                        .apply = label_nav_entries};

}  // namespace octavo::repair
