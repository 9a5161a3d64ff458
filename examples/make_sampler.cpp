// Makes a new book of the first page of another, edits it, and throws it away again.

#include <cstdio>
#include <exception>
#include <filesystem>
#include <string>

#include <octavo/pack.hpp>
#include <octavo/publication.hpp>
#include <octavo/text.hpp>
#include <unistd.h>

namespace {

std::string page_with(const std::string& text) {
  std::string page = R"(<html xmlns="http://www.w3.org/1999/xhtml">
<head><title>Sample</title></head><body><h1>Sample</h1><pre>)";
  for (const char c : text) {
    page += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : std::string(1, c);
  }
  return page + "</pre></body></html>";
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2) {
    std::fputs("usage: make_sampler BOOK\n", stderr);
    return 2;
  }
  const auto book = octavo::Publication::open(argv[1]);
  const octavo::BookPlan plan{.metadata = {{"title", book.metadata().title + ": a sample"},
                                           {"language", book.metadata().language},
                                           {"source", book.metadata().identifier}}};
  const std::string text = octavo::plain_text(book, book.spine().at(0).path);
  const auto output =
      std::filesystem::temp_directory_path() / ("sample-" + std::to_string(getpid()) + ".epub");

  const octavo::PackResult result =
      octavo::build({{"sample.xhtml", page_with(text)}}, plan, {.output = output});
  octavo::edit_metadata(output, {.add = {{"subject", "Samples"}}}, {.in_place = true});
  std::printf("the sampler has %ju bytes\n", std::filesystem::file_size(output));
  std::filesystem::remove(output);
  return result.verdict->valid() ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
