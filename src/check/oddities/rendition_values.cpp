#include "check/oddities/rendition_values.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "check/grammar/datatypes.hpp"
#include "syntax/css_tokens.hpp"

namespace octavo::checker::oddities {
namespace {

using css::TokenKind;

/// Media Queries Level 3 §3, with no media type but "all". It does not look into an
/// expression, except to refuse the ">" of a range.
class Level3Syntax {
 public:
  explicit Level3Syntax(std::string_view text)
      : tokenizer_(text), next_(tokenizer_.next_significant()) {}

  bool query_list() {
    while (query()) {
      if (!take(",")) return next_.kind == TokenKind::end;
    }
    return false;
  }

 private:
  bool query() {
    const bool needs_type = take("only") || take("not");
    bool valid = take("all") || (!needs_type && expression());
    while (valid && take("and")) valid = expression();
    return valid;
  }

  bool expression() {
    if (!take("(") || take(")")) return false;
    while (next_.kind != TokenKind::end && !is_one_of(next_.text, {")", ">"})) take(next_.text);
    return take(")");
  }

  bool take(std::string_view text) {
    if (next_.text != text) return false;
    next_ = tokenizer_.next_significant();
    return true;
  }

  css::Tokenizer tokenizer_;
  css::Token next_;
};

}  // namespace

bool is_rendition_value_to_epubcheck(const renditions::Attribute& attribute,
                                     std::string_view value) {
  if (attribute.value == &RenditionAttributes::language) return grammar::is_xsd_language(value);
  if (attribute.value == &RenditionAttributes::media) return Level3Syntax(value).query_list();
  if (attribute.value == &RenditionAttributes::layout)
    return is_one_of(value, {"reflowable", "pre-paginated"});
  if (attribute.value == &RenditionAttributes::access_mode)
    return !is_blank(value) && std::ranges::all_of(words(value), renditions::is_access_mode);
  return true;
}

}  // namespace octavo::checker::oddities
