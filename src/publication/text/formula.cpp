#include "publication/text/formula.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.hpp"

namespace octavo::text {
namespace {

constexpr auto notations = std::to_array<Formula::Notation>({
    {"mfrac", "", "/", "/", "", true},
    {"msup", "", "^", "^", "", true},
    {"mover", "", "^", "^", "", true},
    {"msub", "", "_", "_", "", true},
    {"munder", "", "_", "_", "", true},
    {"msubsup", "", "_", "^", "", true},
    {"munderover", "", "_", "^", "", true},
    {"mmultiscripts", "scripts(", "; ", ", ", ")"},
    {"mroot", "", "^(1/", "", ")", true},
    {"msqrt", "√(", "", "", ")"},
    {"mfenced", "(", ", ", ", ", ")"},
    {"mtable", "", "; ", "; ", ""},
    {"mtr", "", ", ", ", ", ""},
    {"mlabeledtr", "", ": ", ", ", ""},
    {"apply", "", "(", ", ", ")"},
});

const Formula::Notation* notation_of(std::string_view name) {
  const auto found = std::ranges::find(notations, name, &Formula::Notation::name);
  return found == notations.end() ? nullptr : &*found;
}

/// Function application, and the invisible times, separator and plus.
bool is_invisible_operator(std::string_view text) {
  return is_one_of(text, {"\u2061", "\u2062", "\u2063", "\u2064"});
}

}  // namespace

void Formula::start(const xml::Tag& tag) {
  Open element{.notation = notation_of(tag.name.local), .is_operator = tag.name.local == "mo"};
  join_to_parent(element);
  in_token_ = false;
  element.begin = text_.size();
  element.parts_before = parts_;
  if (element.bracketed) put("(");
  if (element.notation != nullptr) {
    parts_ += 2;  // never just a token
    if (after_operand_) put(" ");
    const bool is_fenced = tag.name.local == "mfenced";
    const std::string_view opening = element.notation->opening;
    const std::string_view closing = element.notation->closing;
    put(is_fenced ? tag.attribute("open").value_or(opening) : opening);
    element.closing = is_fenced ? tag.attribute("close").value_or(closing) : closing;
  }
  // Content markup names an operation by an empty element, such as <plus/>.
  if (element.is_function && element.notation == nullptr &&
      !is_one_of(tag.name.local, {"ci", "csymbol"})) {
    put(tag.name.local);
  }
  open_.push_back(std::move(element));
}

void Formula::join_to_parent(Open& child) {
  if (open_.empty() || open_.back().notation == nullptr) return;
  Open& parent = open_.back();
  const Notation& notation = *parent.notation;
  if (parent.children > 0) put(parent.children == 1 ? notation.after_first : notation.after_others);
  child.bracketed = notation.brackets_children;
  child.is_function = notation.name == "apply" && parent.children == 0;
  ++parent.children;
}

void Formula::write(std::string_view text) {
  const std::string_view token = trim(text);
  if (token.empty() || is_invisible_operator(token)) {
    if (in_token_) text_ += ' ';
    return;
  }
  // An operator that is a word, such as "mod", needs room as an operand does.
  const bool is_operand = !open_.back().is_operator || is_alpha(token.front());
  if (!in_token_) {
    ++parts_;
    if (is_operand && after_operand_) text_ += ' ';
  }
  text_ += in_token_ ? text : text.substr(text.find(token));
  after_operand_ = is_operand;
  in_token_ = true;
}

void Formula::end() {
  const Open& element = open_.back();
  if (std::exchange(in_token_, false)) {
    while (is_space(text_.back())) text_.pop_back();
  }
  text_ += element.closing;
  if (element.bracketed && parts_ - element.parts_before <= 1) {
    text_.erase(element.begin, 1);
  } else if (element.bracketed) {
    text_ += ')';
  }
  if (element.notation != nullptr) after_operand_ = true;
  open_.pop_back();
}

std::string Formula::take() {
  after_operand_ = false;
  return std::exchange(text_, {});
}

void Formula::put(std::string_view sign) {
  text_ += sign;
  if (!sign.empty()) after_operand_ = false;
}

}  // namespace octavo::text
