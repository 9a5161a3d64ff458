#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "base/strings.hpp"
#include "octavo/cfi.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

std::size_t any_below(std::size_t limit) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::size_t>(0, limit));
}

/// A random body, and every place in it, counted while it is written and not by the library.
class RandomBody {
 public:
  struct KnownPlace {
    Place place;
    std::string text_before;
  };

  RandomBody() { fill({4}); }

  [[nodiscard]] Publication book(const std::string& inserted = "") const {
    const std::string html = R"(<html xmlns="http://www.w3.org/1999/xhtml"><head/><body>)";
    return Publication::from_memory(
        minimal_book().put("EPUB/c1.xhtml", html + inserted + markup_ + "</body></html>").zip());
  }
  [[nodiscard]] std::size_t pick() const { return any_below(places.size()); }

  std::vector<KnownPlace> places;  // in document order

 private:
  struct Piece {
    std::string markup;
    std::string text;
    std::uint32_t units;
  };

  void note(const std::vector<std::uint32_t>& steps, std::optional<std::uint32_t> offset) {
    places.push_back({{"EPUB/c1.xhtml", steps, offset}, text_});
  }

  void write_run(const std::vector<std::uint32_t>& steps) {
    const std::vector<Piece> pieces = {
        {"a", "a", 1},       {"é", "é", 1},      {"😀", "😀", 2},
        {"&amp;", "&", 1},   {" ", " ", 1},      {"\r\n", " ", 1},
        {"<!--c-->", "", 0}, {"<?p i?>", "", 0}, {"<![CDATA[<]]>", "<", 1}};
    std::uint32_t offset = 0;
    note(steps, offset);
    for (std::size_t count = any_below(4); count > 0; --count) {
      const Piece& piece = pieces[any_below(pieces.size())];
      markup_ += piece.markup;
      if (piece.text != " " || !text_.ends_with(' ')) text_ += piece.text;
      offset += piece.units;
      if (piece.units > 0) note(steps, offset);
    }
  }

  void fill(std::vector<std::uint32_t> steps) {
    const std::size_t children = steps.size() > 3 ? 0 : any_below(4);
    steps.push_back(1);
    write_run(steps);
    for (std::size_t child = 0; child < children; ++child) {
      ++steps.back();
      note(steps, std::nullopt);
      markup_ += *rc::gen::arbitrary<bool>() ? "<b id='[^,;]" + std::to_string(places.size()) + "'>"
                                             : "<b>";
      fill(steps);
      markup_ += "</b>";
      ++steps.back();
      write_run(steps);
    }
  }

  std::string markup_;
  std::string text_;
};

TEST(CfiProperty, MakingAndResolvingReturnsToTheSamePlace) {
  EXPECT_TRUE(rc::check([] {
    const RandomBody body;
    const Publication book = body.book();
    const auto& [place, text_before] = body.places[body.pick()];
    const Cfi cfi = make_cfi(book, place);
    const ResolvedLocation found = resolve_location(book, cfi.str());
    RC_ASSERT(found.start == place);
    RC_ASSERT(found.cfi.str() == cfi.str());
    RC_ASSERT(text_before.ends_with(found.before));
    RC_ASSERT(found.before == text_before || found.before.size() >= 200U);
  }));
}

TEST(CfiProperty, OrderAndRangesFollowTheDocument) {
  EXPECT_TRUE(rc::check([] {
    const RandomBody body;
    const Publication book = body.book();
    const auto [first, last] = std::minmax({body.pick(), body.pick()});
    const auto& start = body.places[first];
    const auto& end = body.places[last];
    RC_ASSERT((make_cfi(book, start.place) < make_cfi(book, end.place)) == (first < last));
    const ResolvedLocation range =
        resolve_location(book, make_cfi(book, start.place, end.place).str());
    RC_ASSERT(range.start == start.place && range.end == end.place);
    RC_ASSERT(start.text_before + range.text == end.text_before);
  }));
}

TEST(CfiProperty, AnIdLeadsToTheSameTextAfterAnInsertion) {
  EXPECT_TRUE(rc::check([] {
    const RandomBody body;
    const std::string cfi = make_cfi(body.book(), body.places[body.pick()].place).str();
    RC_PRE(contains(cfi, "["));
    const ResolvedLocation moved = resolve_location(body.book("<hr/>"), cfi);
    RC_ASSERT(moved.corrected);
    RC_ASSERT(moved.after == resolve_location(body.book(), cfi).after);
  }));
}

}  // namespace
}  // namespace octavo::test
