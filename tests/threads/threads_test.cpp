// All that the library does on several threads, in one small program for ThreadSanitizer.

#include <optional>
#include <string>
#include <vector>

#include <fmt/core.h>
#include <gtest/gtest.h>

#include "octavo/batch.hpp"
#include "octavo/cfi.hpp"
#include "octavo/pack.hpp"
#include "octavo/publication_json.hpp"
#include "octavo/report.hpp"
#include "octavo/text.hpp"
#include "platform/parallel.hpp"
#include "support/files.hpp"
#include "support/opened.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

constexpr unsigned threads = 4;
constexpr std::size_t chapters = 8;

/// Large enough to be worth threads, with faults in each chapter.
TestBook long_book() {
  TestBook book = minimal_book();
  const std::string body = R"(<p id="p" role="x" style="a">&nbsp;</p>)";
  const std::string markup = R"(<a href="gone.xhtml"><time datetime="x"/></a><blink/>
    <svg xmlns="http://www.w3.org/2000/svg"><g/></svg>
    <math xmlns="http://www.w3.org/1998/Math/MathML"><mi>x</mi></math>)";
  for (std::size_t i = 0; i < chapters; ++i) {
    const std::string id = fmt::format("t{}", i);
    const std::string text = "<p>" + std::string(100'000, 'a') + "</p>";
    book.item(id, id + ".xhtml", "application/xhtml+xml",
              xhtml(markup + text + (i % 2 == 0 ? body : "")))
        .spine(fmt::format(R"(<itemref idref="{}"/>)", id));
  }
  return book;
}

// The threads go first in each test, so that it is they who build the tables that are made lazily.

TEST(Threads, CheckOneBookAsOneThreadDoes) {
  const CheckResult shared = check(long_book(), {.jobs = threads});
  EXPECT_GT(shared.findings.size(), chapters);
  EXPECT_EQ(to_json(shared), to_json(check(long_book(), {.jobs = 1})));
}

TEST(Threads, DeliverABatchInOrder) {
  const TempFolder folder;
  std::vector<std::string> inputs(chapters);
  for (std::size_t i = 0; i < chapters; ++i) {
    inputs[i] = minimal_epub2().save_zip(folder / fmt::format("{}.epub", i));
  }
  std::size_t given = 0;
  std::vector<std::string> delivered;
  check_each([&] { return given < inputs.size() ? std::optional(inputs[given++]) : std::nullopt; },
             {.jobs = threads},
             [&](const CheckOutcome& outcome) {
               delivered.push_back(std::get<CheckResult>(outcome).input);
             });
  EXPECT_EQ(delivered, inputs);
}

TEST(Threads, ShareAPublication) {
  const auto read_all = [](const Publication& book) {
    std::string all = readium_manifest(book) + readium_positions(book);
    for (const SpineItem& item : book.spine()) all += plain_text(book, item.path);
    return all + resolve_location(book, "EPUB/t0.xhtml#p").cfi.str();
  };
  const Publication book = opened(long_book());
  std::vector<std::string> readings(threads);
  platform::parallel_for(threads, threads, [&](std::size_t i) { readings[i] = read_all(book); });
  EXPECT_TRUE(readings == std::vector(threads, read_all(opened(long_book()))));
}

TEST(Threads, PackTheBytesThatOneThreadDoes) {
  const TempFolder folder;
  long_book().save_folder(folder / "book");
  pack(folder / "book", {.output = folder / "many.epub"}, {.check = false, .jobs = threads});
  pack(folder / "book", {.output = folder / "one.epub"}, {.check = false, .jobs = 1});
  EXPECT_EQ(read_file(folder / "many.epub"), read_file(folder / "one.epub"));
}

}  // namespace
}  // namespace octavo::test
