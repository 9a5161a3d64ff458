#include "repair/markup/stand_ins.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "edit/upgrade/restyler.hpp"
#include "publication/text/extractor.hpp"
#include "repair/markup/default_looks.hpp"
#include "syntax/path.hpp"

namespace octavo::repair::markup {
namespace {

using xml::Ns;

std::string_view words_of_input(const Node& input) {
  const std::string type = to_lower(input.value("type"));
  if (type == "checkbox") return input.has("checked") ? "☑" : "☐";
  if (type == "radio") return input.has("checked") ? "◉" : "○";
  if (type == "hidden" || type == "password") return {};
  if (type == "image") return input.value("alt");
  return input.value(input.value("value").empty() ? "placeholder" : "value");
}

}  // namespace

void retire(Revision& revision, Node& node, grammar::TableName stand_in) {
  const xml::Name old = node.name();
  node.rename(stand_in.ns, stand_in.local);
  if (const grammar::Definition* definition = revision.grammar().definition_of(node.name())) {
    const grammar::AttributeSet& allowed = *revision.grammar().model_of(*definition).attributes;
    const xml::Tag tag = node.tag();
    for (const xml::Attribute& attribute :
         std::vector(tag.attributes.begin(), tag.attributes.end())) {
      if (allowed.find(attribute.name) == nullptr) node.remove(attribute.name.qualified);
    }
  }
  const bool is_stand_in =
      is_one_of(old.local, {"div", "span"}) && contains(node.value("class"), class_for_retired(""));
  if (stand_in.ns == Ns::xhtml && node.source() != nullptr && !is_stand_in) {
    // The o:p of Word is not to get the style of a p.
    const xml::Name& first = node.source()->name;
    node.add_class(class_for_retired(
        first.ns == Ns::xhtml ? std::string(first.local) : replace_all(first.qualified, ":", "-")));
  }
  revision.note("made <{}> a <{}>", old.qualified, stand_in.local);
}

std::string_view plain_element_for(const Node& node) {
  const auto is_a_block = [](const Node* child) {
    return child->is_element() && is_block(child->name());
  };
  return is_block(node.name()) || std::ranges::any_of(node.children(), is_a_block) ? "div" : "span";
}

void spell_out(Revision& revision, Node& node) {
  const auto add = [&](std::string_view text) {
    if (!text.empty()) node.prepend(revision.tree().new_text(text));
  };
  if (node.is_html({"img"})) add(node.value("alt"));
  if (node.is_html({"input"})) add(words_of_input(node));
  if (node.is_html({"optgroup"})) add(node.value("label"));
  if (node.is_html({"q"})) {
    add("“");
    node.append(revision.tree().new_text("”"));
  }
  if (node.is_html({"applet", "audio", "button", "canvas", "details", "dialog", "form", "img",
                    "input", "meter", "object", "progress", "select", "textarea", "video"}))
    revision.note_for_review("<{}> cannot work here, and only its text is left",
                             node.name().qualified);
}

bool embed_as_object(Revision& revision, Node& node) {
  if (!node.is_html({"audio", "embed", "iframe", "video"})) return false;
  const Node* source = node.has("src") ? &node : node.child("source");
  const std::string_view url = source != nullptr ? source->value("src") : "";
  if (url.empty()) return false;
  node.set("data", url);
  if (source->has("type")) node.set("type", source->value("type"));
  // A reading system that cannot play the file has to have something to show.
  if (!node.has_words() && !node.is_html({"iframe"}))
    node.append(
        revision.tree().new_text(node.has("title") ? node.value("title") : file_name_of(url)));
  revision.note_for_review(
      "embedded the file of <{}> as an object, which not every reading system plays",
      node.name().qualified);
  retire(revision, node, {Ns::xhtml, "object"});
  return true;
}

Node& switch_for(Revision& revision, Node& math) {
  Tree& tree = revision.tree();
  Node& choice = tree.new_element(Ns::epub, "switch", *math.parent());
  Node& formula = tree.new_element(Ns::epub, "case", choice);
  Node& fallback = tree.new_element(Ns::epub, "default", choice);
  formula.set("required-namespace", xml::uri_of(Ns::mathml));
  formula.append(math);
  xml::Element holder;
  if (math.source() != nullptr) holder.children.push_back(*math.source());
  fallback.append(tree.new_text(text::line_of(holder, {})));
  choice.set_children({&formula, &fallback});
  revision.note_for_review(
      "put a formula in an epub:switch with its text, as EPUB 2 has no MathML");
  return choice;
}

void add_rule_for_switches(Revision& revision) {
  Node* head = revision.head();
  if (head == nullptr) return;
  Node& style = revision.tree().new_element(Ns::xhtml, "style", *head);
  style.set("type", "text/css");
  // Out of sight and not hidden, for what takes text from a page reads the default.
  style.set_text(
      "@supports (math-style: normal) { case + default { position: absolute; clip: rect(0, 0, 0, "
      "0) } }");
  head->append(style);
}

}  // namespace octavo::repair::markup
