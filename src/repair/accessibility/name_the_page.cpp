#include <memory>
#include <string>
#include <vector>

#include "audit/model/text.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_pages.hpp"
#include "publication/reading/book.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

void gather_first_labels(const std::vector<NavEntry>& entries, StringMap<std::string>& labels) {
  for (const NavEntry& entry : entries) {
    if (entry.target && !entry.label.empty()) labels.try_emplace(entry.target->path, entry.label);
    gather_first_labels(entry.children, labels);
  }
}

std::string first_heading_of(const Page& page) {
  for (const xml::Element* element : page.elements()) {
    if (!is_one_of(element->name.local, {"h1", "h2", "h3", "h4", "h5", "h6"})) continue;
    if (std::string text = auditor::spoken(element->all_text()); !text.empty()) return text;
  }
  return {};
}

void set_page_titles(Mending& mending) {
  const Publication book =
      reading::Book::publish(std::make_shared<reading::Book>(archive_of(mending.draft), ""));
  StringMap<std::string> labels;
  gather_first_labels(book.navigation().toc, labels);
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    const xml::Element* head = page.document().root().child(xml::Ns::xhtml, "head");
    std::string title = auditor::spoken(labels[page.path()]);
    if (title.empty() || auditor::looks_like_file_name(title)) title = first_heading_of(page);
    if (title.empty()) title = auditor::spoken(book.metadata().title);
    if (head == nullptr || title.empty()) return;
    if (const xml::Element* element = head->child(xml::Ns::xhtml, "title")) {
      page.splices().set_text(*element, title);
    } else {
      page.splices().prepend_child(
          *head, xml::text_element(xml::qualify(head->name.prefix(), "title"), {}, title));
    }
    mending.note(page.path(), "set the title to \"{}\"", title);
  });
}

}  // namespace

extern constexpr Repair name_the_page{.name = "name-the-page",
                                      .safety = Safety::accessibility,
                                      .summary =
                                          "Gives a document the title that the table of contents "
                                          "has for it, else its first heading, else the book's.",
                                      .bad = "<title></title>",
                                      .good = "<title>Chapter 1</title>",
                                      .answers = {{rule::page_without_title, perhaps}},
                                      .apply = set_page_titles};

}  // namespace octavo::repair
