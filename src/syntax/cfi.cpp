#include "syntax/cfi.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <span>
#include <tuple>

#include "base/strings.hpp"

namespace octavo::cfi {
namespace {

void print_escaped(std::string& out, std::string_view value) {
  for (const char c : value) {
    if (contains("^[](),;=", {&c, 1})) out += '^';
    out += c;
  }
}

void print_assertion(std::string& out, const Assertion& assertion) {
  if (assertion == Assertion{}) return;
  out += '[';
  print_escaped(out, assertion.first);
  if (!assertion.second.empty()) out += ',';
  print_escaped(out, assertion.second);
  out.append(assertion.parameters) += ']';
}

/// The fewest digits that read back as `number`, and no exponent.
void print_number(std::string& out, char before, double number) {
  std::array<char, 400> digits{};  // Enough for any double.
  char* const first = digits.data();
  out += before;
  out.append(first,
             std::to_chars(first, first + digits.size(), number, std::chars_format::fixed).ptr);
}

void print_steps(std::string& out, std::span<const Step> steps) {
  for (const Step& step : steps) {
    out.append(step.indirect ? "!/" : "/").append(std::to_string(step.index));
    print_assertion(out, step.assertion);
  }
}

void print_path(std::string& out, const Path& path, std::size_t first_step) {
  print_steps(out, std::span(path.steps).subspan(first_step));
  if (!path.offset) return;
  const Offset& offset = *path.offset;
  if (offset.indirect) out += '!';
  if (offset.character) out.append(":").append(std::to_string(*offset.character));
  if (offset.seconds) print_number(out, '~', *offset.seconds);
  if (offset.point) {
    print_number(out, '@', offset.point->x);
    print_number(out, ':', offset.point->y);
  }
  print_assertion(out, offset.assertion);
}

/// Sorting rule 9, with the end of a path before all that could follow it.
enum class PartKind { end, character, child, temporal_spatial };

/// What the part of `path` at `index` sorts by: a '!', its kind, then its numbers by importance.
/// What is omitted counts as -1.
std::tuple<bool, PartKind, double, double, double> sort_key(const Path& path, std::size_t index) {
  if (index < path.steps.size()) {
    return {path.steps[index].indirect, PartKind::child, path.steps[index].index, 0, 0};
  }
  if (!path.offset) {
    const bool implies_zero = index > 0 && path.steps.back().index % 2 == 1;
    return {false, implies_zero ? PartKind::character : PartKind::end, 0, 0, 0};
  }
  const Offset& offset = *path.offset;
  if (offset.character) return {offset.indirect, PartKind::character, *offset.character, 0, 0};
  const Point point = offset.point.value_or(Point{-1, -1});
  return {offset.indirect, PartKind::temporal_spatial, offset.seconds.value_or(-1), point.y,
          point.x};
}

}  // namespace

std::string to_string(const Expression& expression) {
  std::string out = "epubcfi(";
  const std::vector<Step>& steps = expression.start.steps;
  if (expression.end) {
    const std::span parent(steps.begin(), std::ranges::mismatch(steps, expression.end->steps).in1);
    print_steps(out, parent);
    print_path(out += ',', expression.start, parent.size());
    print_path(out += ',', *expression.end, parent.size());
  } else {
    print_path(out, expression.start, 0);
  }
  return out + ')';
}

std::weak_ordering compare(const Path& a, const Path& b) {
  for (std::size_t index = 0; index <= std::min(a.steps.size(), b.steps.size()); ++index) {
    const auto left = sort_key(a, index);
    const auto right = sort_key(b, index);
    if (left != right) return left < right ? std::weak_ordering::less : std::weak_ordering::greater;
  }
  return std::weak_ordering::equivalent;
}

std::weak_ordering compare(const Expression& a, const Expression& b) {
  const std::weak_ordering by_start = compare(a.start, b.start);
  if (std::is_neq(by_start)) return by_start;
  return compare(a.end ? *a.end : a.start, b.end ? *b.end : b.start);
}

std::optional<Side> side_bias(const Path& path) {
  if (path.offset && path.offset->point) return std::nullopt;
  const Assertion& last = path.offset ? path.offset->assertion : path.steps.back().assertion;
  for (const std::string_view parameter : split(last.parameters, ';')) {
    if (parameter == "s=b") return Side::before;
    if (parameter == "s=a") return Side::after;
  }
  return std::nullopt;
}

}  // namespace octavo::cfi
