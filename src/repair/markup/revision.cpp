#include "repair/markup/revision.hpp"

#include <algorithm>
#include <utility>

#include "base/strings.hpp"
#include "check/grammar/expected.hpp"
#include "check/markup/grammars.hpp"
#include "repair/markup/look_keeper.hpp"
#include "repair/markup/tree_writer.hpp"

namespace octavo::repair::markup {
namespace {

/// It is no page at all. So a repair can count on a parent for any element of a page's content.
bool is_fragment(const xml::Name& root) {
  return root.ns == xml::Ns::mathml ||
         (root.ns == xml::Ns::xhtml && !equals_ignoring_case(root.local, "html"));
}

}  // namespace

Revision::Revision(Mending& mending, BookStyles& styles, std::string path, xml::Document document)
    : mending_(mending), styles_(styles), path_(std::move(path)), tree_(std::move(document)) {}

Node* Revision::head() {
  if (!head_) head_ = tree_.root().child("head");
  return *head_;
}

checker::grammar::Automaton& Revision::grammar() {
  using checker::markup::DocumentKind;
  if (grammar_ != nullptr) return *grammar_;
  for (const Fault& fault : faults()) {
    if (const auto* grounds = fault.details.find(key::grounds))
      return *(grammar_ = grounds->automaton);
  }
  const auto kind =
      tree_.root().name().ns == xml::Ns::svg ? DocumentKind::svg : DocumentKind::xhtml;
  grammar_ = &checker::markup::required_grammar(kind, styles_.version(), Spec::epub33).automaton();
  return *grammar_;
}

bool Revision::is_read(const xml::Attribute& attribute) {
  if (!own_mentions_) {
    Mentions& own = own_mentions_.emplace();
    for (const Node* node : tree_.sources()) {
      if (node->name().local == "style") own.add_css(node->all_text());
      if (node->name().local != "script") continue;
      own.add_script(node->all_text());
      has_scripts_ = true;
    }
  }
  const auto is_in = [&](const Mentions& mentions) {
    if (attribute.name.qualified != "class") return mentions.has_attribute(attribute.name.local);
    return std::ranges::any_of(words(attribute.value),
                               [&](std::string_view name) { return mentions.has_class(name); });
  };
  return is_in(*own_mentions_) || is_in(styles_.mentions()) ||
         (has_scripts_ && is_in(styles_.scripts()));
}

void Revision::add_note(std::string description, bool review) {
  notes_.add({.path = path_, .description = std::move(description), .review = review});
}

void Revision::commit(Looks looks) {
  if (notes_.all().empty()) return;
  if (looks == Looks::kept) keep_looks(*this);
  std::string text = write(tree_);
  if (text == tree_.source().text()) return;
  mending_.draft.put_text(path_, std::move(text));
  for (const Change& change : notes_.all()) mending_.changes.add(change);
}

void revise_files(Mending& mending, std::span<const std::string> paths, Looks looks,
                  const ReviseFile& revise) {
  BookStyles styles(mending);
  for (const std::string& path : paths) {
    auto document = xml::Document::parse(mending.draft.read_text(path), mending.draft.limits());
    if (document.error() || is_fragment(document.root().name)) continue;
    Revision revision(mending, styles, path, std::move(document));
    revise(revision);
    revision.commit(looks);
  }
}

void revise_files(Mending& mending, Looks looks, const ReviseFile& revise) {
  revise_files(mending, mending.faulty_paths(), looks, revise);
}

void revise_elements(Mending& mending, Looks looks, const ReviseElement& revise) {
  revise_files(mending, looks, [&](Revision& revision) {
    for (const Fault& fault : revision.faults()) {
      if (Node* element = revision.tree().element_at(fault.span)) revise(revision, *element, fault);
    }
  });
}

}  // namespace octavo::repair::markup
