#include "xml/parser.hpp"

#include <limits>

#include "base/fail.hpp"
#include "xml/dispatcher.hpp"
#include "xml/readers.hpp"

namespace octavo::xml {

std::optional<SyntaxError> parse(std::string_view text, std::span<Handler* const> handlers,
                                 const Limits& limits) {
  constexpr std::size_t most_expat_takes = std::numeric_limits<int>::max() / 2;
  if (text.size() > most_expat_takes) refuse("an XML document", "document-size", most_expat_takes);
  Dispatcher dispatcher(handlers, limits);
  try {
    if (const auto stop = scan(text, dispatcher)) read_with_expat(text, *stop, dispatcher, limits);
  } catch (const SyntaxError& error) {
    return error;
  }
  dispatcher.tell_all(&Handler::finish);
  return std::nullopt;
}

}  // namespace octavo::xml
