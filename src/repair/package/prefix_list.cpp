#include "repair/package/prefix_list.hpp"

#include <algorithm>
#include <functional>
#include <string>
#include <string_view>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "repair/mending.hpp"
#include "syntax/prefixes.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {

PrefixAttribute::PrefixAttribute(Page& page) : page_(page) {
  const xml::Element& root = page.document().root();
  if (root.name.local == "package") {
    name_ = "prefix";
    written_ = root.value(name_);
    return;
  }
  const auto binding =
      std::ranges::find(root.bindings, xml::uri_of(xml::Ns::epub), &xml::Binding::uri);
  needs_namespace_ = binding == root.bindings.end();
  name_ = xml::qualify(needs_namespace_ ? "epub" : binding->prefix, "prefix");
  written_ = root.value(xml::Ns::epub, "prefix");
}

void PrefixAttribute::set(std::string_view value) {
  const xml::Element& root = page_.document().root();
  if (value.empty()) return page_.splices().remove_attribute(root, name_);
  if (needs_namespace_)
    page_.splices().set_attribute(root, "xmlns:epub", xml::uri_of(xml::Ns::epub));
  page_.splices().set_attribute(root, name_, value);
}

void declare_prefixes(
    Mending& mending, bool is_guess,
    const std::function<std::string(const Page&, std::string_view prefix)>& url_of) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    PrefixAttribute attribute(page);
    StringSet seen;
    for (const PrefixMapping& mapping : parse_prefixes(attribute.written()).mappings)
      seen.emplace(mapping.prefix);
    std::string added;
    for (const Fault& fault : mending.faults_in(page.path())) {
      const std::string& prefix = fault[key::prefix];
      const std::string url = seen.insert(prefix).second ? url_of(page, prefix) : "";
      if (url.empty()) continue;
      added += fmt::format(" {}: {}", prefix, url);
      mending.changes.add(
          {.path = page.path(),
           .description = fmt::format(R"(declared the prefix "{}" as {})", prefix, url),
           .review = is_guess});
    }
    if (!added.empty()) attribute.set(trim(std::string(attribute.written()) + added));
  });
}

}  // namespace octavo::repair
