#include "repair/style/css_text.hpp"

#include <optional>
#include <utility>

#include "base/strings.hpp"
#include "check/context.hpp"
#include "edit/upgrade/style_sheets.hpp"
#include "publication/media_types.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair::style {
namespace {

void edit_in_page(markup::Revision& revision, const std::function<void(CssText&)>& edit) {
  StringSet sound;  // most style attributes are one of a few
  const auto edited = [&](std::string text, CssForm form) -> std::optional<std::string> {
    if (form == CssForm::attribute && sound.contains(text)) return std::nullopt;
    CssText css{std::move(text), form, revision.mending().draft.limits()};
    edit(css);
    for (Change& change : css.notes)
      revision.add_note(std::move(change.description), change.review);
    if (!css.notes.empty()) return std::move(css.text);
    if (form == CssForm::attribute) sound.insert(std::move(css.text));
    return std::nullopt;
  };
  for (markup::Node* node : revision.tree().sources()) {
    if (node->name().local == "style") {
      if (const auto css = edited(node->all_text(), CssForm::style_sheet)) node->set_text(*css);
    }
    if (node->html_name().empty() || !node->has("style")) continue;
    const auto css = edited(std::string(node->value("style")), CssForm::attribute);
    if (css && is_blank(*css)) node->remove("style");
    if (css && !is_blank(*css)) node->set("style", trim(*css));
  }
}

}  // namespace

std::vector<Fault> CssText::faults() const {
  const CheckOptions options{.limits = limits};
  checker::FaultLog log(options);
  const checker::ResourceContext resource{.options = options,
                                          .version = EpubVersion::epub3,
                                          .media_type = media_type::css,
                                          .findings = checker::Findings(log)};
  checker::Facts facts;
  checker::check_css(resource, facts, text, form, std::identity());
  return log.take_sorted();
}

void remove_directions(CssText& css) {
  Directions taken;
  std::string rest = css.form == CssForm::attribute
                         ? taken.take_from_declarations(css.text, css.limits)
                         : taken.take_from_sheet(css.text, css.limits);
  if (rest != css.text) css.note("removed direction and unicode-bidi, which EPUB 3 forbids");
  css.text = std::move(rest);
}

void edit_css(Mending& mending, const std::function<void(CssText&)>& edit) {
  const std::vector<std::string> listed = paths_of_types(mending.draft, {media_type::css});
  const StringSet sheets(listed.begin(), listed.end());
  std::vector<std::string> pages;
  for (const std::string& path : mending.faulty_paths()) {
    if (!sheets.contains(path)) {
      pages.push_back(path);
      continue;
    }
    CssText css{mending.draft.read_text(path), CssForm::style_sheet, mending.draft.limits()};
    const std::string before = css.text;
    edit(css);
    if (css.text == before) continue;
    mending.draft.put_text(path, std::move(css.text));
    for (Change& change : css.notes) {
      change.path = path;
      mending.changes.add(change);
    }
  }
  markup::revise_files(mending, pages, markup::Looks::as_meant,
                       [&](markup::Revision& revision) { edit_in_page(revision, edit); });
}

}  // namespace octavo::repair::style
