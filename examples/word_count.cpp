// Counts the words of a book, on two threads that share it.
#include <cstddef>
#include <future>
#include <iostream>
#include <iterator>
#include <span>
#include <sstream>
#include <string>

#include <octavo/printable.hpp>
#include <octavo/text.hpp>

namespace {

std::ptrdiff_t count_words(const octavo::Publication& book,
                           std::span<const octavo::SpineItem> items) {
  std::ptrdiff_t count = 0;
  for (const octavo::SpineItem& item : items) {
    std::istringstream text(octavo::plain_text(book, item.path));
    count += std::distance(std::istream_iterator<std::string>(text), {});
  }
  return count;
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2) {
    std::cerr << "usage: word_count BOOK\n";
    return 2;
  }
  const auto book = octavo::Publication::open(argv[1]);
  const std::span spine(book.spine());
  const std::size_t half = spine.size() / 2;
  auto first_half = std::async(std::launch::async, count_words, book, spine.first(half));
  const std::ptrdiff_t second_half = count_words(book, spine.subspan(half));
  std::cout << first_half.get() + second_half << " words\n";
} catch (const std::exception& error) {
  std::cerr << octavo::printable(error.what()) << '\n';
  return 2;
}
