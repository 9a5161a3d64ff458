#include "content/style/style_sheets.hpp"

#include <algorithm>
#include <utility>

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "content/links.hpp"
#include "syntax/href.hpp"

namespace octavo::content {
namespace {

class SheetFinder {
 public:
  SheetFinder(std::string_view path, const Limits& limits) : path_(path), limits_(limits) {}

  std::vector<SheetSource> find(const xml::Document& document) && {
    if (!document.root().span.placed()) return {};
    read_prolog(document.text().substr(0, document.root().span.begin));
    visit(document.root());
    return std::move(sources_);
  }

 private:
  void read_prolog(std::string_view prolog) {
    constexpr std::string_view start = "<?xml-stylesheet";
    for (auto at = prolog.find(start); at != std::string_view::npos; at = prolog.find(start)) {
      prolog.remove_prefix(at + start.size());
      const std::string_view data = prolog.substr(0, prolog.find("?>"));
      prolog.remove_prefix(data.size());
      const auto value = [&](std::string_view name) {
        return pseudo_attribute(data, name).value_or("");
      };
      if (value("alternate") != "yes" && applies(value("type"), value("media"), value("title"))) {
        link(value("href"));
      }
    }
  }

  void visit(const xml::Element& element) {
    const bool is_style = element.is(xml::Ns::xhtml, "style") || element.is(xml::Ns::svg, "style");
    if (is_style || (element.is(xml::Ns::xhtml, "link") && is_sheet_link(element))) {
      if (!applies(element.value("type"), element.value("media"), element.value("title"))) return;
      if (is_style) sources_.push_back({.text = std::string(element.text)});
      if (!is_style) link(element.value("href"));
    }
    for (const xml::Element& child : element.children) visit(child);
  }

  static bool is_sheet_link(const xml::Element& link) {
    const std::string relations = to_lower(link.value("rel"));
    return has_word(relations, "stylesheet") && !has_word(relations, "alternate");
  }

  /// CSSOM §6.2: of the sheets that have a title, those with the first title apply.
  bool applies(std::string_view type, std::string_view media, std::string_view title) {
    if (!type.empty() && !starts_with_ignoring_case(type, "text/css")) return false;
    if (preferred_title_.empty()) preferred_title_ = title;
    return (title.empty() || title == preferred_title_) && applies_to_screen(media, limits_);
  }

  void link(std::string_view url) {
    Href target = resolve_href(path_, url);
    if (target.is_local() && !url.empty()) sources_.push_back({.path = std::move(target.path)});
  }

  std::string_view path_;
  const Limits& limits_;
  std::string_view preferred_title_;
  std::vector<SheetSource> sources_;
};

}  // namespace

StyleSheets::StyleSheets(Reader read, StyleScope scope, const Limits& limits)
    : read_(std::move(read)), scope_(scope), limits_(limits) {}

SheetList StyleSheets::used_by(const xml::Document& document, std::string_view path) const {
  return reached_from(SheetFinder(path, limits_).find(document), path);
}

// Of a sheet that comes twice only the last counts. So they are taken from the end, and each once,
// which also ends a circle of imports.
SheetList StyleSheets::reached_from(std::vector<SheetSource> pending, std::string_view path) const {
  SheetList sheets;
  StringSet seen;
  while (!pending.empty()) {
    const SheetSource source = std::move(pending.back());
    pending.pop_back();
    const bool is_file = !source.path.empty();
    if (is_file && !seen.insert(source.path).second) continue;
    std::shared_ptr<const Sheet> sheet =
        is_file ? load(source.path)
                : std::make_shared<const Sheet>(parse_sheet(source.text, scope_, limits_));
    if (!sheet) continue;
    for (const std::string& url : sheet->imports) {
      Href target = resolve_href(is_file ? source.path : path, url);
      if (target.is_local()) pending.push_back({.path = std::move(target.path)});
    }
    if (!sheet->rules.empty()) sheets.push_back(std::move(sheet));
  }
  std::ranges::reverse(sheets);
  return sheets;
}

std::shared_ptr<const Sheet> StyleSheets::load(const std::string& path) const {
  const std::scoped_lock lock(mutex_);
  if (const auto* known = lookup(loaded_, path)) return *known;
  std::shared_ptr<const Sheet> sheet;
  if (std::optional<std::string> bytes = read_(path)) {
    const std::string text = decode_text(std::move(*bytes)).text;
    sheet = std::make_shared<const Sheet>(parse_sheet(text, scope_, limits_));
  }
  return loaded_[path] = sheet;
}

}  // namespace octavo::content
