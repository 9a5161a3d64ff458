#include "syntax/media_query.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "base/fail.hpp"
#include "base/strings.hpp"

namespace octavo::css {
namespace {

using MediaTokens = std::span<const Token>;

/// The three-valued logic of §3.1: "and" is the least of two, and "or" the greatest.
enum class Truth { no, unknown, yes };

Truth truth_of(bool value) { return value ? Truth::yes : Truth::no; }

Truth opposite(Truth truth) {
  return truth == Truth::unknown ? truth : truth_of(truth == Truth::no);
}

/// A token, or a block with what is inside it (CSS Syntax §5).
struct MediaComponent {
  Token token;
  std::vector<MediaComponent> inside;

  [[nodiscard]] bool is_word(std::string_view word) const {
    return token.is(TokenKind::ident, word);
  }
};
using MediaComponents = std::span<const MediaComponent>;

std::optional<TokenKind> media_block_end(TokenKind opener) {
  if (opener == TokenKind::open_square) return TokenKind::close_square;
  if (opener == TokenKind::open_curly) return TokenKind::close_curly;
  if (opener == TokenKind::open_paren || opener == TokenKind::function)
    return TokenKind::close_paren;
  return std::nullopt;
}

std::vector<MediaComponent> read_media_components(Tokenizer& tokenizer, TokenKind closer,
                                                  std::size_t depth, const Limits& limits) {
  if (depth > limits.nesting) refuse("a media query", "nesting", limits.nesting);
  std::vector<MediaComponent> components;
  for (Token token = tokenizer.next_significant();
       token.kind != closer && token.kind != TokenKind::end; token = tokenizer.next_significant()) {
    components.push_back({token});
    if (const std::optional<TokenKind> end = media_block_end(token.kind)) {
      components.back().inside = read_media_components(tokenizer, *end, depth + 1, limits);
    }
  }
  return components;
}

/// How the value of a feature has to stand to another.
struct MediaRelation {
  bool less = false;
  bool equal = false;
  bool greater = false;

  [[nodiscard]] MediaRelation mirrored() const { return {greater, equal, less}; }
  [[nodiscard]] bool holds(double actual, double wanted) const {
    constexpr double rounding = 1e-7;  // So that 2.54cm equals 1in.
    if (actual == wanted || std::abs(actual - wanted) < rounding) return equal;
    return actual < wanted ? less : greater;
  }
};

/// "a < b <= c" as three operands and two relations.
struct MediaRange {
  std::vector<MediaTokens> operands;
  std::vector<MediaRelation> relations;
};

MediaRange split_media_range(MediaTokens tokens) {
  MediaRange range;
  std::size_t begin = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    MediaRelation relation{token.is_delim('<'), token.is_delim('='), token.is_delim('>')};
    if (!relation.less && !relation.equal && !relation.greater) continue;
    range.operands.push_back(tokens.subspan(begin, i - begin));
    if (!relation.equal && i + 1 < tokens.size() && tokens[i + 1].is_delim('=') &&
        tokens[i + 1].span.begin == token.span.end) {
      relation.equal = true;
      ++i;
    }
    range.relations.push_back(relation);
    begin = i + 1;
  }
  range.operands.push_back(tokens.subspan(begin));
  return range;
}

const MediaFeature* media_feature_in(MediaTokens tokens) {
  const bool is_name = tokens.size() == 1 && tokens[0].kind == TokenKind::ident;
  return is_name ? find_media_feature(to_lower(tokens[0].value())) : nullptr;
}

/// Follows the grammar of §3, where no value stands for a syntax error.
class MediaEvaluator {
 public:
  /// A `hopeful` one gives each feature whatever value helps the query to be true.
  MediaEvaluator(const Device& device, bool hopeful) : device_(device), hopeful_(hopeful) {}

  bool matches(std::string_view text, const Limits& limits) {
    Tokenizer tokenizer(text);
    const auto list = read_media_components(tokenizer, TokenKind::end, 0, limits);
    bool matched = list.empty();
    for (auto begin = list.begin(); begin != list.end();) {
      const auto end = std::find_if(begin, list.end(), [](const MediaComponent& component) {
        return component.token.kind == TokenKind::comma;
      });
      matched = query({begin, end}) == Truth::yes || matched;
      begin = end == list.end() ? end : end + 1;
    }
    return matched;
  }

  /// Whether the queries turned on anything that is known of the device.
  [[nodiscard]] bool was_informed() const {
    return asked_stated_ || (!asked_ && !device_.is_blank());
  }

 private:
  std::optional<Truth> query(MediaComponents parts) {
    if (const auto truth = feature(parts, /*bare=*/true)) return truth;
    if (const auto truth = condition(parts, /*allows_or=*/true)) return truth;
    if (parts.empty()) return std::nullopt;
    if (parts[0].is_word("not")) return negated([&] { return typed_query(parts.subspan(1)); });
    return typed_query(parts.subspan(parts[0].is_word("only") ? 1 : 0));
  }

  std::optional<Truth> typed_query(MediaComponents parts) {
    if (parts.empty() || parts[0].token.kind != TokenKind::ident) return std::nullopt;
    const std::string type = to_lower(parts[0].token.value());
    if (is_one_of(type, {"only", "not", "and", "or", "layer"})) return std::nullopt;
    const Truth of_type = truth_of(type == "all" || type == "screen");
    if (parts.size() == 1) return of_type;
    if (!parts[1].is_word("and")) return std::nullopt;
    const std::optional<Truth> rest = condition(parts.subspan(2), /*allows_or=*/false);
    return rest ? std::min(of_type, *rest) : rest;
  }

  std::optional<Truth> condition(MediaComponents parts, bool allows_or) {
    if (parts.size() == 2 && parts[0].is_word("not")) {
      return negated([&] { return in_parentheses(parts[1]); });
    }
    if (parts.size() % 2 == 0) return std::nullopt;
    const bool is_or = allows_or && parts.size() > 1 && parts[1].is_word("or");
    std::optional<Truth> truth = in_parentheses(parts[0]);
    for (std::size_t i = 1; truth && i < parts.size(); i += 2) {
      const std::optional<Truth> next = in_parentheses(parts[i + 1]);
      if (!next || !parts[i].is_word(is_or ? "or" : "and")) return std::nullopt;
      truth = is_or ? std::max(*truth, *next) : std::min(*truth, *next);
    }
    return truth;
  }

  std::optional<Truth> in_parentheses(const MediaComponent& part) {
    if (part.token.kind == TokenKind::function) return Truth::unknown;
    if (part.token.kind != TokenKind::open_paren) return std::nullopt;
    if (const auto truth = condition(part.inside, /*allows_or=*/true)) return truth;
    return feature(part.inside, /*bare=*/false).value_or(Truth::unknown);
  }

  template <typename Evaluate>
  std::optional<Truth> negated(const Evaluate& evaluate) {
    under_negation_ = !under_negation_;
    const std::optional<Truth> truth = evaluate();
    under_negation_ = !under_negation_;
    return truth ? opposite(*truth) : truth;
  }

  std::optional<Truth> feature(MediaComponents parts, bool bare) {
    std::vector<Token> tokens;
    for (const MediaComponent& part : parts) tokens.push_back(part.token);
    if (const MediaFeature* alone = media_feature_in(tokens)) {
      return test(*alone, [&](double actual) { return alone->is_true(actual); });
    }
    if (tokens.size() > 2 && tokens[0].kind == TokenKind::ident &&
        tokens[1].kind == TokenKind::colon) {
      return plain_feature(to_lower(tokens[0].value()), std::span(tokens).subspan(2), bare);
    }
    return bare ? std::nullopt : range_feature(split_media_range(tokens));
  }

  std::optional<Truth> plain_feature(std::string_view name, MediaTokens value, bool bare) {
    const MediaRelation relation{name.starts_with("max-"), true, name.starts_with("min-")};
    const bool is_bound = relation.less || relation.greater;
    const MediaFeature* named = find_media_feature(name.substr(is_bound ? 4 : 0));
    if (named == nullptr || (is_bound && !named->is_range())) return std::nullopt;
    return compare(*named, relation, value, bare);
  }

  std::optional<Truth> range_feature(const MediaRange& range) {
    const auto& [operands, relations] = range;
    if (relations.empty() || relations.size() > 2) return std::nullopt;
    const bool name_first = relations.size() == 1 && media_feature_in(operands[0]) != nullptr;
    const MediaFeature* named = media_feature_in(operands[name_first ? 0 : 1]);
    if (named == nullptr || !named->is_range()) return std::nullopt;
    if (name_first) return compare(*named, relations[0], operands[1], false);
    const std::optional<Truth> left = compare(*named, relations[0].mirrored(), operands[0], false);
    if (relations.size() == 1) return left;
    const std::optional<Truth> right = compare(*named, relations[1], operands[2], false);
    const bool one_way =
        (relations[0].less && relations[1].less) || (relations[0].greater && relations[1].greater);
    return left && right && one_way ? std::min(left, right) : std::nullopt;
  }

  std::optional<Truth> compare(const MediaFeature& named, MediaRelation relation, MediaTokens value,
                               bool bare) {
    const std::optional<double> wanted = device_.read(named, value, bare);
    if (!wanted) return std::nullopt;
    // §6.4: a gamut covers those that are narrower.
    relation.greater = relation.greater || named.name == "color-gamut";
    return test(named, [&](double actual) { return relation.holds(actual, *wanted); });
  }

  template <typename Predicate>
  Truth test(const MediaFeature& named, const Predicate& holds) {
    if (hopeful_) return truth_of(!under_negation_);
    const std::optional<double> stated = device_.stated(named.name);
    asked_ = true;
    asked_stated_ = asked_stated_ || stated.has_value();
    const std::optional<double> actual = stated ? stated : named.usual;
    return actual ? truth_of(holds(*actual)) : Truth::unknown;
  }

  const Device& device_;
  bool hopeful_;
  bool under_negation_ = false;
  bool asked_ = false;
  bool asked_stated_ = false;
};

}  // namespace

std::optional<bool> matches_media(std::string_view queries, const Device& device,
                                  const Limits& limits) {
  if (!could_match_media(queries, limits)) return false;
  MediaEvaluator evaluator(device, /*hopeful=*/false);
  const bool matched = evaluator.matches(queries, limits);
  return evaluator.was_informed() ? std::optional(matched) : std::nullopt;
}

bool could_match_media(std::string_view queries, const Limits& limits) {
  const Device any;
  return MediaEvaluator(any, /*hopeful=*/true).matches(queries, limits);
}

}  // namespace octavo::css
