#include "edit/pack/html_pages.hpp"

#include <fmt/core.h>

#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "publication/recovery/mend_xml.hpp"
#include "xml/compose.hpp"

namespace octavo::edit {
namespace {

/// HTML may leave it out. Its title comes later, with the rest of the upgrade.
std::string with_a_head(const xml::Document& page) {
  const xml::Element& html = page.root();
  xml::Splices splices(page.text());
  if (html.is(xml::Ns::xhtml, "html") && html.child(xml::Ns::xhtml, "head") == nullptr) {
    splices.prepend_child(html,
                          fmt::format("<{0}></{0}>", xml::qualify(html.name.prefix(), "head")));
  }
  return splices.apply();
}

}  // namespace

StringSet take_in_html_pages(Draft& draft, std::string_view language,
                             std::vector<std::string>& warnings) {
  StringSet converted;
  for (const std::string& path : draft.paths()) {
    if (media_type::by_extension(path) != media_type::xhtml) continue;
    recovery::Log log;
    const xml::Document page =
        recovery::mend_xml(draft.read(path), path, draft.limits(), log, language);
    const bool has_old_doctype =
        page.doctype() &&
        page.doctype()->system_id.value_or("about:legacy-compat") != "about:legacy-compat";
    if (log.list().empty() && !has_old_doctype) continue;
    draft.put(path, with_a_head(page));
    converted.insert(path);
    warnings.push_back(fmt::format("{}: made into the XHTML of EPUB 3", path));
  }
  return converted;
}

}  // namespace octavo::edit
