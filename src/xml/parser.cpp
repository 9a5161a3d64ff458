#include "xml/parser.hpp"

#include <limits>

#include "base/fail.hpp"
#include "base/utf8_scan.hpp"
#include "xml/dispatcher.hpp"
#include "xml/readers.hpp"
#include "xml/valid_utf8.hpp"

namespace octavo::xml {
namespace {

std::optional<SyntaxError> read_document(std::string_view text, std::size_t valid_size,
                                         std::span<Handler* const> handlers, const Limits& limits) {
  constexpr std::size_t most_expat_takes = std::numeric_limits<int>::max() / 2;
  if (text.size() > most_expat_takes) refuse("an XML document", "document-size", most_expat_takes);
  Dispatcher dispatcher(handlers, limits);
  try {
    if (const auto stop = scan(text, valid_size, dispatcher))
      read_with_expat(text, *stop, dispatcher, limits);
  } catch (const SyntaxError& error) {
    return error;
  }
  dispatcher.tell_all(&Handler::finish);
  return std::nullopt;
}

}  // namespace

std::optional<SyntaxError> parse(std::string_view text, std::span<Handler* const> handlers,
                                 const Limits& limits) {
  return read_document(text, valid_utf8_length(text), handlers, limits);
}

std::optional<SyntaxError> parse_valid_utf8(std::string_view text,
                                            std::span<Handler* const> handlers,
                                            const Limits& limits) {
  return read_document(text, text.size(), handlers, limits);
}

}  // namespace octavo::xml
